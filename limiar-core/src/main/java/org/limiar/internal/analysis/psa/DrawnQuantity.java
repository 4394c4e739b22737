package org.limiar.internal.analysis.psa;

import java.util.Objects;
import java.util.function.Supplier;
import org.limiar.internal.compile.Scope;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.Parameter;

/**
 * A quantity that is drawn.
 *
 * @param name the parameter's, followed by a strategy's in brackets if only that strategy sees it
 * @param scope in which its distribution's arguments are worked out
 * @param input stands for its value in the scopes of the others
 */
record DrawnQuantity(String name, Parameter parameter, Supplier<Scope> scope, Node input) {
  DistributionFormula distribution() {
    return Objects.requireNonNull(parameter.distribution());
  }
}
