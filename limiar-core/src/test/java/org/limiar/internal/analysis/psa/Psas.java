package org.limiar.internal.analysis.psa;

import java.util.List;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;

/** Runs small closed-form models, whose results show the draws. */
final class Psas {
  private Psas() {}

  /** The text after its outcomes, {@code cost} and {@code qaly}. */
  static Model model(String yaml) {
    return Models.of(yaml + "\noutcomes: {cost: {role: cost}, qaly: {role: effect}}");
  }

  static Psa run(String yaml, int draws) {
    return run(model(yaml), draws);
  }

  static Psa run(Model model, int draws) {
    return Psa.of(model, request(draws, false), Work.quiet());
  }

  static Psa.Request request(int draws, boolean dropImpossible) {
    return new Psa.Request(draws, 7, List.of(100.0), dropImpossible);
  }

  static double[] drawn(Psa psa, String name) {
    DrawnValues values = new DrawnValues(psa);
    int column = values.columns().stream().map(DrawnValues.Column::name).toList().indexOf(name);
    return values.kept(psa.sample().draws())[column];
  }
}
