package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Estimate;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.model.Model;

/** A PSA's draws and curves as CSV files, whose rows are worked out only while they are written. */
record PsaData(Psa psa) {
  private static final int BATCH = 4096;

  /** All the draws in one table, and as the two matrices that R's BCEA, dampack and voi take. */
  List<Dataset> datasets(Optional<AcceptabilityCurves> curves) {
    List<String> names = psa.model().strategyNames();
    DrawnValues values = new DrawnValues(psa);
    List<String> columns = new ArrayList<>(List.of("draw"));
    values.columns().forEach(column -> columns.add(column.name()));
    for (String outcome : psa.model().outcomeNames()) {
      names.forEach(name -> columns.add(outcome + "." + name));
    }
    List<Dataset> all = new ArrayList<>();
    all.add(Dataset.of("draws", columns, out -> write(values, out)));
    all.add(Dataset.of("draws-cost", names, out -> write(psa.sample().costs(), out)));
    all.add(Dataset.of("draws-effect", names, out -> write(psa.sample().gains(), out)));
    List<String> ofCurves =
        List.of("threshold", "strategy", "probability", "expected_loss", "best");
    curves.ifPresent(own -> all.add(Dataset.of("acceptability", ofCurves, out -> write(own, out))));
    if (!psa.subgroups().isEmpty()) {
      List<String> ofMeans =
          List.of("subgroup", "draws", "strategy", "outcome", "mean", "se", "low", "high");
      all.add(
          Dataset.of(
              "subgroup-means", ofMeans, out -> psa.subgroups().forEach(g -> write(g, out))));
    }
    return all;
  }

  private void write(AcceptabilityCurves curves, Dataset.Sink out) {
    List<String> names = psa.model().strategyNames();
    for (int k = 0; k < curves.thresholds().length; k++) {
      for (int s = 0; s < names.size(); s++) {
        double probability = curves.probability()[s][k];
        boolean best = curves.best(k) == s;
        out.row(curves.thresholds()[k], names.get(s), probability, curves.loss()[s][k], best);
      }
    }
  }

  private void write(Psa.Group group, Dataset.Sink out) {
    Model model = psa.model();
    for (int s = 0; s < model.strategies().size(); s++) {
      for (int o = 0; o < model.outcomes().size(); o++) {
        Estimate total = group.summary().totals().get(s).get(o);
        out.row(
            group.name(),
            group.summary().draws(),
            model.strategies().get(s).name(),
            model.outcomes().get(o).name(),
            total.mean(),
            total.se(),
            total.low(),
            total.high());
      }
    }
  }

  private void write(DrawnValues values, Dataset.Sink out) {
    double[][][] totals = psa.sample().totals();
    double[][] batch = {};
    for (int draw = 0, kept = 0; draw < psa.job().draws(); draw++) {
      batch = draw % BATCH == 0 ? values.between(draw, BATCH) : batch;
      if (psa.dropped().get(draw)) {
        continue;
      }
      List<Object> cells = new ArrayList<>(List.of(draw + 1));
      for (double[] column : batch) {
        cells.add(column[draw % BATCH]);
      }
      for (int o = 0; o < totals[0].length; o++) {
        for (double[][] strategy : totals) {
          cells.add(strategy[o][kept]);
        }
      }
      out.row(cells.toArray());
      kept++;
    }
  }

  private static void write(double[][] byStrategy, Dataset.Sink out) {
    Object[] cells = new Object[byStrategy.length];
    for (int draw = 0; draw < byStrategy[0].length; draw++) {
      for (int s = 0; s < cells.length; s++) {
        cells[s] = byStrategy[s][draw];
      }
      out.row(cells);
    }
  }
}
