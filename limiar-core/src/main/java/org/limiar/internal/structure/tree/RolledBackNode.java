package org.limiar.internal.structure.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limiar.internal.engine.StrategyRun;

/**
 * A node of a strategy's tree with its numbers. Arrays are by outcome.
 *
 * @param probability given the parent: under a choice, 1 for the chosen branch and 0 for the others
 * @param pay at this node; at a leaf that enters a Markov model, with what that model gives
 * @param expected from this node on, its own payments included
 */
public record RolledBackNode(
    Tree.Node node,
    double probability,
    double[] pay,
    double[] expected,
    List<RolledBackNode> branches)
    implements StrategyRun.Detail {

  /** One way from the root to a leaf, with everything paid along it. */
  public record Route(List<String> branches, double probability, double[] payoff) {}

  /** Every path, those behind a choice not taken included. */
  public List<Route> routes() {
    if (branches.isEmpty()) {
      return List.of(new Route(List.of(), 1, pay));
    }
    List<Route> routes = new ArrayList<>();
    for (RolledBackNode branch : branches) {
      for (Route tail : branch.routes()) {
        List<String> names = new ArrayList<>(List.of(branch.node.name()));
        names.addAll(tail.branches);
        double[] payoff = new double[pay.length];
        Arrays.setAll(payoff, o -> pay[o] + tail.payoff[o]);
        routes.add(new Route(names, branch.probability * tail.probability, payoff));
      }
    }
    return routes;
  }
}
