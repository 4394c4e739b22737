package org.limiar.internal.analysis.calibration;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * What to fit, and to what data.
 *
 * @param draws the size of the sample
 * @param runs about the most parameter sets to try
 * @param warnings about the data
 */
public record CalibrationOptions(
    List<FittedParameter> parameters,
    List<Target> targets,
    int draws,
    int runs,
    long seed,
    List<Problem> warnings) {
  private static final int USUAL_DRAWS = 1_000;
  private static final int MOST_DRAWS = 20_000;
  private static final int USUAL_RUNS = 500_000;
  private static final int FEWEST_RUNS = 2_000;

  /** Unless it {@code opensFiles}, it leaves out the targets whose data are in a file. */
  static CalibrationOptions read(Subject subject, Field options, boolean opensFiles) {
    int draws = options.get("draws").whole(100, MOST_DRAWS, USUAL_DRAWS);
    int runs = options.get("runs").whole(FEWEST_RUNS, 1_000_000_000, USUAL_RUNS);
    int seed = options.get("seed").whole(0, Integer.MAX_VALUE, 1);
    Problems problems = options.problems();
    FittedParameters parameters = new FittedParameters(subject.model(), options.get("fit"));
    List<Target> targets = new ArrayList<>();
    for (Field target : withFile(options.get("targets").entries(), options.get("data"))) {
      problems.check(
          () -> {
            TargetReader reader = new TargetReader(subject, target, parameters);
            if ((opensFiles || !target.has("file")) && !problems.hasErrors()) {
              targets.add(reader.read());
            }
          });
    }
    return new CalibrationOptions(
        parameters.all(), List.copyOf(targets), draws, runs, seed, problems.warnings());
  }

  public List<String> names() {
    return parameters.stream().map(FittedParameter::name).toList();
  }

  public int observations() {
    return targets.stream().mapToInt(target -> target.observations().size()).sum();
  }

  /** The targets, with {@code data} in place of the one file that they read. */
  private static List<Field> withFile(List<Field> targets, Field data) {
    if (!data.isPresent()) {
      return targets;
    }
    Predicate<Field> hasFile = target -> target.has("file");
    long files = targets.stream().filter(hasFile).map(t -> t.get("file").text()).distinct().count();
    if (files != 1) {
      data.reject(CalibrationCodes.SEVERAL_FILES, files);
    }
    Position at = data.valueAt();
    // A path that is typed starts in the user's folder; one that is written, in the model's.
    boolean typed = at.source().name().startsWith("--") && !data.name().contains("://");
    Yaml path = new Yaml.Scalar(typed ? new File(data.name()).getAbsolutePath() : data.name(), at);
    Yaml.Mapping file = new Yaml.Mapping(List.of(new Yaml.Entry("file", at, path)), at);
    List<Field> changed = new ArrayList<>();
    for (Field target : targets) {
      changed.add(
          hasFile.test(target) && target.value() instanceof Yaml.Mapping own
              ? target.withValue(own.overriddenBy(file))
              : target);
    }
    return changed;
  }
}
