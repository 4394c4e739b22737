package org.limiar.internal.app.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Text;

/**
 * An analysis as users meet it: a command, an entry of {@code analyses}, a part of the report and
 * of the workbench. Its bundle has {@code NAME.title}, {@code NAME.help} and the options' help.
 */
public interface AnalysisKind {
  String name();

  /** Besides {@link ModelFile#VARIANT_OPTIONS}, which every analysis takes. */
  List<Option> options();

  /** Whether it works through draws, which a cluster can share and a checkpoint can keep. */
  default boolean draws() {
    return options().stream().anyMatch(option -> option.key().equals("draws"));
  }

  /**
   * Reads the options, and does no more: plans are made whenever a file is opened, to find its
   * errors. Unknown keys are already refused, and the plan is dropped if a field is wrong.
   */
  Plan plan(Subject subject, Field options);

  default AnalysisView<Output> adapted(Placement placement, String... needs) {
    return AnalysisView.of(
        new Analysis<Output>(
            name(),
            options(),
            List.of(needs),
            draws(),
            (subject, options) -> plan(subject, options)::run),
        (subject, output) -> new Untyped(output),
        placement);
  }

  /** Reads the headline and the seed back from an output. */
  record Untyped(Output output) implements ResultView {
    @Override
    public List<Section> sections() {
      return output.document().sections();
    }

    @Override
    public Map<String, Object> json() {
      return output.json();
    }

    @Override
    public Optional<Text> headline() {
      return output
          .document()
          .blocks()
          .flatMap(
              block ->
                  block instanceof Block.Paragraph p && p.tone() == Block.Tone.VERDICT
                      ? Stream.of(p.text())
                      : Stream.empty())
          .findFirst();
    }

    @Override
    public OptionalLong seed() {
      return json().get("seed") instanceof Number seed
          ? OptionalLong.of(seed.longValue())
          : OptionalLong.empty();
    }
  }

  /** An analysis that is ready to run. */
  @FunctionalInterface
  interface Plan {
    Output run(Work work);
  }
}
