package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Stops a simulation at something that the model cannot take. */
final class SimulationFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Function<Probe, List<Problem>> find;

  /** {@code find} says what is wrong, given a probe of the parameter set. */
  SimulationFault(Function<Probe, List<Problem>> find) {
    super(null, null, false, false);
    this.find = find;
  }

  /** Formulas have failed for a patient with these variables; cycle 0 is before the first. */
  static SimulationFault in(
      PatientModel model, FormulaGroup formulas, int cycle, double[] variables) {
    return new SimulationFault(
        probe -> {
          model.clock().tick(Math.max(1, cycle), probe::set);
          List<Text> context = new ArrayList<>();
          if (cycle > 0) {
            context.add(Message.of("text.in_cycle", cycle));
          }
          for (int v : formulas.reads) {
            probe.set(model.variables().get(v), variables[v]);
            String name =
                v >= PatientModel.FIRST_TRAIT
                    ? model.patients().names().get(v - PatientModel.FIRST_TRAIT)
                    : v == PatientModel.STAY ? Cycles.STAY : Cycles.TIME;
            context.add(Message.of("model.equals", name, variables[v]));
          }
          List<Problem> found = new ArrayList<>();
          formulas.checks.search().at(probe, found::add);
          context.forEach(circumstance -> found.replaceAll(p -> p.within(circumstance)));
          return found;
        });
  }

  List<Problem> explain(Probe probe) {
    return find.apply(probe);
  }
}
