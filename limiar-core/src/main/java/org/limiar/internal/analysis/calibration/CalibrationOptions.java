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
 * What a calibration's options ask: the unknowns, and the targets with their data.
 *
 * @param warnings about the data
 */
record CalibrationOptions(
    List<FittedParameter> unknowns, List<Target> targets, List<Problem> warnings) {

  /** Reports what is wrong without opening any data file. */
  static void check(Subject subject, Field options) {
    read(subject, options, target -> !target.has("file"));
  }

  static CalibrationOptions read(Subject subject, Field options) {
    return read(subject, options, target -> true);
  }

  private static CalibrationOptions read(
      Subject subject, Field options, Predicate<Field> withData) {
    Problems problems = options.problems();
    FittedParameters unknowns = new FittedParameters(subject.model(), options.get("fit"));
    List<Target> targets = new ArrayList<>();
    for (Field target : withFile(options.get("targets").entries(), options.get("data"))) {
      problems.check(
          () -> {
            TargetReader reader = new TargetReader(subject, target, unknowns);
            if (withData.test(target) && !problems.hasErrors()) {
              targets.add(reader.read());
            }
          });
    }
    return new CalibrationOptions(unknowns.all(), List.copyOf(targets), problems.warnings());
  }

  /** The targets, with {@code data} in place of the one file that they read. */
  private static List<Field> withFile(List<Field> targets, Field data) {
    if (!data.isPresent()) {
      return targets;
    }
    long files =
        targets.stream()
            .filter(t -> t.has("file"))
            .map(t -> t.get("file").text())
            .distinct()
            .count();
    if (files != 1) {
      data.reject(CalibrationCodes.SEVERAL_FILES, files);
    }
    Position at = data.valueAt();
    Yaml.Entry file = new Yaml.Entry("file", at, new Yaml.Scalar(path(data), at));
    Yaml.Mapping other = new Yaml.Mapping(List.of(file), at);
    return targets.stream()
        .map(
            t ->
                t.has("file") && t.value() instanceof Yaml.Mapping own
                    ? t.holding(own.overriddenBy(other))
                    : t)
        .toList();
  }

  /** A path that is typed starts where the user is; one that is written, beside the model. */
  private static String path(Field data) {
    String path = data.name();
    boolean typed = data.valueAt().source().name().startsWith("--") && !path.contains("://");
    return typed ? new File(path).getAbsolutePath() : path;
  }
}
