package org.limiar.internal.structure.markov;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Structure;

/** A structure of another kind, from which people may go on into a Markov model. */
public interface EntersMarkov extends Structure {
  @Nullable Markov markov();

  Structure withMarkov(Markov other);

  /** The states that people enter under a strategy, each once. */
  List<String> entries(String strategy);

  /** With a payment, at time 0, by all whom it puts in a state. */
  Structure payingOnEntry(String state, String outcome, Formula amount);
}
