package org.limiar.internal.structure.markov.patient;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;

/** Formulas that are worked out together, for the patients who need them. */
final class FormulaGroup {
  final List<Node> outputs;
  final Node slack;
  final ValidityChecks checks;
  final Program program;

  /** The indexes of the {@link SimulationContext#variables} that it reads. */
  final int[] reads;

  FormulaGroup(
      SimulationContext stage,
      CompileContext context,
      Function<CompileContext, List<Node>> compile) {
    Graph graph = context.graph();
    checks = new ValidityChecks(graph);
    outputs = compile.apply(context.checkedBy(checks));
    slack = checks.slack();
    List<Node> all = new ArrayList<>(outputs);
    all.add(slack);
    program = new Program(graph, all, List.of());
    Set<Node> reached = reachedFrom(all);
    reads =
        IntStream.range(0, stage.variables().size())
            .filter(v -> reached.contains(stage.variables().get(v)))
            .toArray();
  }

  boolean isZero() {
    return outputs.stream().allMatch(output -> output.is(0));
  }

  boolean readsStay() {
    return reads.length > 0 && reads[0] == SimulationContext.STAY;
  }

  private static Set<Node> reachedFrom(List<Node> roots) {
    Set<Node> reached = new HashSet<>();
    Deque<Node> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (reached.add(node)) {
        waiting.addAll(node.arguments());
      }
    }
    return reached;
  }
}
