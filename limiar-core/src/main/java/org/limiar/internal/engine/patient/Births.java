package org.limiar.internal.engine.patient;

import java.util.Objects;
import org.limiar.internal.distribution.Form;
import org.limiar.internal.distribution.Generator;
import org.limiar.internal.distribution.Sampler;
import org.limiar.internal.model.Distribution;
import org.limiar.internal.model.Patients;

/** Gives patients their attributes. */
final class Births {
  private final Stage stage;
  private final ArmPlan plan;
  private final Calculator calculator;
  private final Generator generator = new Generator();

  Births(Stage stage, ArmPlan plan, Calculator calculator) {
    this.stage = stage;
    this.plan = plan;
    this.calculator = calculator;
  }

  /** In the file's order, since a distribution may rest on the attributes above it. */
  void draw(long[] keys, Group all) {
    int[] rows = rows(keys, all.size);
    for (Patients.Attribute attribute : stage.patients().attributes()) {
      double[] values = calculator.variables[stage.variable(attribute.name())];
      Distribution distribution = attribute.distribution();
      if (distribution == null) {
        for (int p = 0; p < all.size; p++) {
          values[p] = attribute.column()[rows[p]];
        }
      } else {
        draw(attribute.name(), distribution, keys, all, values);
      }
    }
  }

  private void draw(String name, Distribution distribution, long[] keys, Group all, double[] into) {
    Calculation law = Objects.requireNonNull(plan.laws().get(name));
    double[][] arguments = calculator.evaluate(law, 0, all);
    long use = Generator.key(0, name);
    Form form = distribution.form();
    double[] own = new double[distribution.values().size()];
    Sampler sampler = null;
    for (int p = 0; p < all.size; p++) {
      boolean changed = false;
      for (int i = 0; i < own.length; i++) {
        changed |= own[i] != arguments[i][p];
        own[i] = arguments[i][p];
      }
      if (sampler == null || changed) {
        sampler = form.law(own).orElseThrow().sampler();
      }
      into[p] = sampler.draw(generator.at(keys[p], use));
    }
  }

  /** A row of the file for each patient, drawn by weight and with replacement. */
  private int[] rows(long[] keys, int count) {
    double[] upTo = stage.patients().rowWeights();
    int[] rows = new int[upTo.length == 0 ? 0 : count];
    for (int p = 0; p < rows.length; p++) {
      double point = Chance.uniform(keys[p], Chance.ROW) * upTo[upTo.length - 1];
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
