package org.limiar.internal.analysis.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * States that can all reach one another.
 *
 * @param recurrent whether the chain can never leave it
 * @param period the greatest common divisor of the times of return; 0 if there is no return
 */
public record CommunicatingClass(List<Integer> states, boolean recurrent, int period) {
  /** In canonical order: the transient classes, then the recurrent ones. */
  static List<CommunicatingClass> of(Chain chain) {
    BitSet[] reach = reach(chain);
    List<CommunicatingClass> classes = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int i = 0; i < chain.size(); i = placed.nextClearBit(i)) {
      int first = i;
      List<Integer> states = reach[i].stream().filter(j -> reach[j].get(first)).boxed().toList();
      states.forEach(placed::set);
      classes.add(
          new CommunicatingClass(
              states, states.size() == reach[i].cardinality(), period(chain, states)));
    }
    classes.sort(Comparator.comparing(CommunicatingClass::recurrent));
    return List.copyOf(classes);
  }

  public boolean isAbsorbing() {
    return recurrent && states.size() == 1;
  }

  /**
   * The stationary distribution of a recurrent class, over all the chain's states. It comes from
   * the elimination of Grassmann, Taksar and Heyman, which never subtracts and so loses no digits.
   */
  double[] stationary(Chain chain) {
    int n = states.size();
    double[][] a = new double[n][];
    Arrays.setAll(a, i -> states.stream().mapToDouble(j -> chain.p()[states.get(i)][j]).toArray());
    for (int last = n - 1; last > 0; last--) {
      double leaving = Arrays.stream(a[last], 0, last).sum();
      for (int i = 0; i < last; i++) {
        a[i][last] /= leaving;
        for (int j = 0; j < last; j++) {
          a[i][j] += a[i][last] * a[last][j];
        }
      }
    }
    double[] weights = new double[n];
    weights[0] = 1;
    for (int j = 1; j < n; j++) {
      for (int i = 0; i < j; i++) {
        weights[j] += weights[i] * a[i][j];
      }
    }
    double total = Arrays.stream(weights).sum();
    double[] shares = new double[chain.size()];
    for (int i = 0; i < n; i++) {
      shares[states.get(i)] = weights[i] / total;
    }
    return shares;
  }

  /** Warshall's closure; every state reaches itself. */
  private static BitSet[] reach(Chain chain) {
    BitSet[] reach = new BitSet[chain.size()];
    for (int i = 0; i < reach.length; i++) {
      reach[i] = new BitSet();
      for (int j = 0; j < reach.length; j++) {
        reach[i].set(j, i == j || chain.leads(i, j));
      }
    }
    for (int via = 0; via < reach.length; via++) {
      for (BitSet row : reach) {
        if (row.get(via)) {
          row.or(reach[via]);
        }
      }
    }
    return reach;
  }

  /** Every move closes a cycle with the breadth-first tree, and the period divides them all. */
  private static int period(Chain chain, List<Integer> states) {
    Map<Integer, Integer> depth = new HashMap<>(Map.of(states.get(0), 0));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(states.get(0)));
    int period = 0;
    while (!waiting.isEmpty()) {
      int from = waiting.remove();
      int next = depth.getOrDefault(from, 0) + 1;
      for (int to : states) {
        if (chain.leads(from, to)) {
          Integer seen = depth.putIfAbsent(to, next);
          if (seen == null) {
            waiting.add(to);
          } else {
            period = ArithmeticUtils.gcd(period, next - seen);
          }
        }
      }
    }
    return period;
  }
}
