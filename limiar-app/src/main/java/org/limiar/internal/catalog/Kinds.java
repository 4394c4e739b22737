package org.limiar.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import org.limiar.internal.model.Analysis;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.study.ModelFile;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.view.budget.BudgetKind;
import org.limiar.internal.view.calibration.CalibrateKind;
import org.limiar.internal.view.chain.ChainKind;
import org.limiar.internal.view.patients.HistoriesKind;
import org.limiar.internal.view.places.PlacesKind;
import org.limiar.internal.view.psa.PsaKind;
import org.limiar.internal.view.psa.VoiKind;
import org.limiar.internal.view.run.RunKind;
import org.limiar.internal.view.sensitivity.ScenariosKind;
import org.limiar.internal.view.sensitivity.SubgroupsKind;
import org.limiar.internal.view.sensitivity.SweepKind;
import org.limiar.internal.view.sensitivity.ThresholdKind;
import org.limiar.internal.view.sensitivity.TornadoKind;
import org.limiar.internal.view.sensitivity.TwoWayKind;
import org.limiar.internal.view.transmission.HerdKind;

/** Every analysis that Limiar offers, in the order of its help. */
public final class Kinds {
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

  private Kinds() {}

  public static AnalysisKind named(String name, Position askedAt) {
    List<String> names = ALL.stream().map(AnalysisKind::name).toList();
    if (!names.contains(name)) {
      throw Problem.error("C101", askedAt, name, String.join(", ", names))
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
    for (Analysis analysis : file.model().study().analyses()) {
      problems.check(() -> plan(file, analysis));
    }
    problems.throwIfErrors();
    return file;
  }

  public static AnalysisKind.Plan plan(ModelFile file, Analysis analysis) {
    return file.plan(named(analysis.kind(), analysis.position()), analysis.options());
  }
}
