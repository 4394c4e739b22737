package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;

/** Formulas that are evaluated together, for the patients who need them. */
final class FormulaGroup {
  final List<Node> outputs;
  final Node slack;
  final ValidityChecks checks;
  final Program program;

  /** The indexes of the {@link PatientModel#variables} that it reads. */
  final int[] reads;

  FormulaGroup(
      PatientModel model, CompileContext context, Function<CompileContext, List<Node>> compile) {
    Graph graph = context.graph();
    checks = new ValidityChecks(graph);
    outputs = compile.apply(context.checkedBy(checks));
    slack = checks.slack();
    List<Node> all = new ArrayList<>(outputs);
    all.add(slack);
    program = new Program(graph, all, List.of());
    List<Node> inputs = model.variables();
    reads = IntStream.range(0, inputs.size()).filter(v -> program.needs(inputs.get(v))).toArray();
  }

  boolean isZero() {
    return outputs.stream().allMatch(output -> output.is(0));
  }

  boolean readsStay() {
    return reads.length > 0 && reads[0] == PatientModel.STAY;
  }
}
