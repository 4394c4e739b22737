package org.limiar.internal.structure.markov.patient;

import java.util.Objects;
import org.limiar.internal.distribution.Parameterisation;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.distribution.Sampler;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.structure.markov.Patients;

/** Gives patients their attributes. */
record AttributeSampler(PatientModel model, ArmFormulas arm, FormulaCalculator calculator) {

  /** In the file's order, since a distribution may depend on the attributes above it. */
  void draw(long[] keys, PatientGroup all) {
    int[] rows = rows(keys, all.size);
    for (Patients.Attribute attribute : model.patients().attributes()) {
      double[] values = calculator.variables[model.variable(attribute.name())];
      DistributionFormula distribution = attribute.distribution();
      if (distribution == null) {
        for (int p = 0; p < all.size; p++) {
          values[p] = attribute.column()[rows[p]];
        }
      } else {
        draw(attribute.name(), distribution, keys, all, values);
      }
    }
  }

  private void draw(
      String name, DistributionFormula distribution, long[] keys, PatientGroup all, double[] into) {
    FormulaGroup formulas = Objects.requireNonNull(arm.distributions().get(name));
    double[][] arguments = calculator.evaluate(formulas, 0, all);
    long use = RandomStream.key(0, name);
    Parameterisation form = distribution.form();
    double[] own = new double[distribution.values().size()];
    RandomStream generator = new RandomStream();
    Sampler sampler = null;
    for (int p = 0; p < all.size; p++) {
      boolean changed = false;
      for (int i = 0; i < own.length; i++) {
        changed |= own[i] != arguments[i][p];
        own[i] = arguments[i][p];
      }
      if (sampler == null || changed) {
        sampler = form.distribution(own).orElseThrow().sampler();
      }
      into[p] = sampler.draw(generator.at(keys[p], use));
    }
  }

  /** A row of the file for each patient, drawn by weight and with replacement. */
  private int[] rows(long[] keys, int count) {
    double[] upTo = model.patients().rowWeights();
    int[] rows = new int[upTo.length == 0 ? 0 : count];
    for (int p = 0; p < rows.length; p++) {
      double point =
          PatientRandomNumbers.uniform(keys[p], PatientRandomNumbers.ROW) * upTo[upTo.length - 1];
      int high = upTo.length - 1;
      while (rows[p] < high) {
        int middle = (rows[p] + high) >>> 1;
        if (point < upTo[middle]) {
          high = middle;
        } else {
          rows[p] = middle + 1;
        }
      }
    }
    return rows;
  }
}
