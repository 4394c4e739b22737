package org.limiar.internal.app.catalog;

import java.nio.file.Path;
import java.util.List;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.analysis.budget.BudgetKind;
import org.limiar.internal.app.analysis.calibration.CalibrateKind;
import org.limiar.internal.app.analysis.chain.ChainKind;
import org.limiar.internal.app.analysis.herd.HerdKind;
import org.limiar.internal.app.analysis.histories.HistoriesKind;
import org.limiar.internal.app.analysis.places.PlacesKind;
import org.limiar.internal.app.analysis.psa.PsaKind;
import org.limiar.internal.app.analysis.run.RunKind;
import org.limiar.internal.app.analysis.scenarios.ScenariosKind;
import org.limiar.internal.app.analysis.scenarios.SubgroupsKind;
import org.limiar.internal.app.analysis.sweep.SweepKind;
import org.limiar.internal.app.analysis.sweep.TwoWayKind;
import org.limiar.internal.app.analysis.threshold.ThresholdKind;
import org.limiar.internal.app.analysis.tornado.TornadoKind;
import org.limiar.internal.app.analysis.voi.VoiKind;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.model.AnalysisEntry;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;

/** Every analysis that Limiar offers, in the order of its help. */
public final class Analyses {
  public static final List<AnalysisKind> ALL =
      List.of(
          // The base case comes first.
          new RunKind(),
          new TornadoKind(),
          new ThresholdKind(),
          new SweepKind(),
          new TwoWayKind(),
          new ScenariosKind(),
          new SubgroupsKind(),
          new PlacesKind(),
          new BudgetKind(),
          new PsaKind(),
          new VoiKind(),
          new CalibrateKind(),
          new HerdKind(),
          new HistoriesKind(),
          new ChainKind());

  private Analyses() {}

  public static AnalysisKind named(String name, Position askedAt) {
    List<String> names = ALL.stream().map(AnalysisKind::name).toList();
    if (!names.contains(name)) {
      throw CommandCodes.UNKNOWN_ANALYSIS
          .error(askedAt, name, String.join(", ", names))
          .suggesting(name, names)
          .exception();
    }
    return ALL.get(names.indexOf(name));
  }

  /** Opens a model file, and checks its analyses too. */
  public static ModelFile open(Path path) {
    return checked(ModelFile.open(path));
  }

  /** Throws the errors of the file's analyses. */
  public static ModelFile checked(ModelFile file) {
    Problems problems = new Problems();
    for (AnalysisEntry analysis : file.model().study().analyses()) {
      problems.check(() -> plan(file, analysis));
    }
    problems.throwIfErrors();
    return file;
  }

  public static AnalysisKind.Plan plan(ModelFile file, AnalysisEntry analysis) {
    return file.plan(named(analysis.kind(), analysis.position()), analysis.options());
  }
}
