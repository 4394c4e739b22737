package org.limiar.internal.analysis.budget;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.BudgetCodes;

/**
 * The shares of the strategies among those who enter in each year.
 *
 * @param shares strategy to a share for each year; one strategy's may be {@code rest}
 */
record MarketShares(Position position, Map<Integer, List<Formula>> shares) {
  /** Everybody on one strategy. */
  static MarketShares of(int strategy, int years) {
    return new MarketShares(
        Position.NOWHERE,
        Map.of(strategy, Collections.nCopies(years, Formula.of(1, Position.NOWHERE))));
  }

  /**
   * By strategy, in a year counted from 0. What the named strategies leave is divided among the
   * others in the proportions that they have in {@code otherwise}.
   */
  double[] in(int year, Model model, double[] otherwise) {
    double[] mix = new double[otherwise.length];
    double[] takers = otherwise.clone();
    int rest = -1;
    for (Map.Entry<Integer, List<Formula>> named : shares.entrySet()) {
      Formula share = named.getValue().get(year);
      takers[named.getKey()] = 0;
      if (share.isRest() && rest >= 0) {
        throw BudgetCodes.SECOND_REST.exception(share.position());
      } else if (share.isRest()) {
        rest = named.getKey();
      } else {
        mix[named.getKey()] = value(share, model);
      }
    }
    if (rest >= 0) {
      Arrays.fill(takers, 0);
      takers[rest] = 1;
    }
    double sum = Arrays.stream(mix).sum();
    double taking = Arrays.stream(takers).sum();
    if (sum > 1 + Shares.SUM_TOLERANCE || (sum < 1 - Shares.SUM_TOLERANCE && taking == 0)) {
      throw BudgetCodes.SHARES_SUM.exception(position, year + 1, Figure.percent(sum));
    }
    for (int s = 0; s < mix.length && taking > 0; s++) {
      mix[s] += Math.max(0, 1 - sum) * takers[s] / taking;
    }
    return mix;
  }

  private static double value(Formula share, Model model) {
    double value = Inputs.value(model.definitions(), share);
    if (value < 0 || value > 1) {
      throw BudgetCodes.SHARE_OUT_OF_RANGE.exception(share.position(), value);
    }
    return value;
  }
}
