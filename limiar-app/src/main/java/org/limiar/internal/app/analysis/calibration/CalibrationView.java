package org.limiar.internal.app.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.calibration.Calibration;
import org.limiar.internal.analysis.calibration.CalibrationWarnings;
import org.limiar.internal.analysis.calibration.FitDiagnostics;
import org.limiar.internal.analysis.calibration.TargetFit;
import org.limiar.internal.analysis.calibration.read.CalibrationOptions;
import org.limiar.internal.analysis.calibration.read.TargetData;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.comparison.ComparisonView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.VerdictText;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Everything that {@code limiar calibrate} shows. */
final class CalibrationView {
  private final Subject subject;
  private final Calibration calibration;
  private final Optional<BaseCase> base;
  private final List<Problem> warnings;
  private final EstimatesView estimates;
  private final List<TargetView> targets = new ArrayList<>();

  CalibrationView(
      Subject subject, CalibrationOptions question, Calibration calibration, FitDiagnostics after) {
    this.subject = subject;
    this.calibration = calibration;
    base = after.base();
    warnings = Stream.concat(question.warnings().stream(), after.warnings().stream()).toList();
    estimates = new EstimatesView(subject.model(), calibration);
    for (TargetData evidence : question.evidence()) {
      targets.add(new TargetView(evidence, calibration.fits().get(targets.size())));
    }
  }

  Output output() {
    return new Output(
        SubjectView.document(
            subject,
            Section.of(
                Text.EMPTY,
                Block.verdict(summary()),
                Block.problems(warnings),
                estimates.table(),
                Block.note(search())),
            Section.of(Message.of("calibrate.fit"), fit()),
            Section.of(Message.of("calibrate.correlations"), estimates.correlations()),
            Section.of(Message.of("calibrate.at_fit"), base.map(this::verdict).orElse(List.of())),
            Section.of(Message.of("calibrate.next"), next())),
        json());
  }

  static Figure figure(double value) {
    return Figure.significant(value, 4);
  }

  static Text interval(double low, double high) {
    return Message.of("calibrate.to", figure(low), figure(high));
  }

  private Text summary() {
    int covered = calibration.fits().stream().mapToInt(TargetFit::covered).sum();
    Text summary =
        Message.of(
            "calibrate.summary",
            calibration.estimates().size(),
            calibration.request().observations(),
            covered);
    return CalibrationWarnings.of(calibration).isEmpty()
        ? summary
        : Message.of("calibrate.in_doubt", summary);
  }

  private Text search() {
    double effective =
        calibration.estimates().stream().mapToDouble(e -> e.mixing().effective()).min().orElse(0);
    return Message.of(
        calibration.hasConverged() ? "calibrate.converged" : "calibrate.not_converged",
        calibration.runs(),
        Long.toString(calibration.request().seed()),
        Figure.significant(effective, 2),
        Figure.fixed(calibration.logLikelihood(), 2),
        Figure.fixed(calibration.aic(), 2));
  }

  private List<Block> fit() {
    Table.Builder table =
        Table.builder("targets", Message.of("calibrate.targets"))
            .columns(
                Message.of("calibrate.target"),
                Message.of("calibrate.data"),
                Message.of("calibrate.likelihood"),
                Message.of("calibrate.covered"));
    List<Block> charts = new ArrayList<>();
    for (TargetView view : targets) {
      table.row(
          Text.of(view.name()), view.data(), view.likelihood(), Figure.of(view.fit().covered()));
      if (view.evidence().isSeries()) {
        charts.addAll(view.charts("fit_" + (targets.indexOf(view) + 1)));
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(table.build()));
    blocks.addAll(charts);
    blocks.addAll(
        TargetView.singles(targets.stream().filter(v -> !v.evidence().isSeries()).toList()));
    targets.stream()
        .flatMap(view -> view.evidence().file().stream())
        .distinct()
        .forEach(f -> blocks.add(Block.note(Message.of("calibrate.file", f.name(), f.sha256()))));
    blocks.add(
        Dataset.of(
            "fit",
            List.of("target", "label", "observed", "of", "fitted", "low", "high", "residual"),
            out -> targets.forEach(view -> view.write(out))));
    return blocks;
  }

  private List<Block> verdict(BaseCase fitted) {
    LabelledComparison comparison = LabelledComparison.of(fitted);
    Valuation valuation = fitted.model().valuation();
    return valuation.hasCost() || valuation.hasEffect()
        ? List.of(
            Block.paragraph(VerdictText.of(comparison)),
            new ComparisonView(comparison).results(Message.of("calibrate.strategies")))
        : List.of();
  }

  private List<Block> next() {
    String names =
        calibration.ofModel().stream()
            .map(e -> e.unknown().name())
            .collect(Collectors.joining(", "));
    String joint = "joint: {calibrated: {parameters: [" + names + "], file: calibrated.csv}}";
    return List.of(
        Block.paragraph(Message.of("calibrate.use", calibration.sample().count())),
        Block.paragraph(Text.of(joint)),
        estimates.sample());
  }

  private Map<String, Object> json() {
    return Json.object(
        "parameters", estimates.json(),
        "targets", targets.stream().map(TargetView::json).toList(),
        "log_likelihood", calibration.logLikelihood(),
        "aic", calibration.aic(),
        "converged", calibration.hasConverged(),
        "runs", calibration.runs(),
        "draws", calibration.sample().count(),
        "seed", calibration.request().seed(),
        "strategies", base.map(CalibrationView::strategies).orElse(List.of()),
        "warnings", warnings);
  }

  private static List<Object> strategies(BaseCase base) {
    ComparisonView view = new ComparisonView(LabelledComparison.of(base));
    List<Object> all = new ArrayList<>();
    for (String name : base.model().strategyNames()) {
      double[] totals = base.totals(all.size());
      Map<String, Object> own =
          Json.object(
              "name", name, "totals", Json.byName(base.model().outcomeNames(), o -> totals[o]));
      own.putAll(view.json(all.size()));
      all.add(own);
    }
    return all;
  }
}
