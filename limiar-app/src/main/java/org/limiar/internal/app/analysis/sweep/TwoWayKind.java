package org.limiar.internal.app.analysis.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sweep.Dimension;
import org.limiar.internal.analysis.sweep.Sweep;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.NamedOptions;
import org.limiar.internal.text.code.SensitivityCodes;

/** The best strategy over two parameters: {@code limiar two-way}. */
public final class TwoWayKind implements AnalysisKind {
  private static final int POINTS = 61;
  private static final int MOST_CELLS = 201 * 201;

  @Override
  public String name() {
    return "two-way";
  }

  @Override
  public List<Option> options() {
    return List.of(VaryOption.OPTION, ComparisonOptions.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    ComparisonOptions terms = ComparisonOptions.read(subject.model(), options, options());
    Model model = terms.applied(subject.model());
    ComparisonOptions.needChoice(model, options);
    Field field = options.need("vary");
    List<Supplier<Dimension>> vary = VaryOption.read(model, field, POINTS);
    if (!vary.isEmpty() && NamedOptions.of(field).size() != 2) {
      field.reject(SensitivityCodes.NOT_TWO, NamedOptions.of(field).size());
    }
    if (terms.lacksThreshold(model)) {
      options.reading().problems().add(SensitivityCodes.NO_THRESHOLD.error(options.position()));
    }
    return work -> {
      List<Dimension> dimensions = vary.stream().map(d -> rising(d.get(), field)).toList();
      Sweep.refuseOver(Sweep.size(dimensions), MOST_CELLS, field.valueAt());
      Sweep sweep = Sweep.of(model, dimensions, work);
      List<Panels.Panel> panels =
          sweep.panels().stream()
              .map(panel -> new TwoWayView(sweep, panel, terms).panel())
              .toList();
      return Panels.output(subject, name(), panels, sweep.warnings());
    };
  }

  private static Dimension rising(Dimension dimension, Field field) {
    double[] values = Arrays.stream(dimension.values()).sorted().distinct().toArray();
    if (values.length < 2) {
      throw SensitivityCodes.SINGLE_VALUE.exception(field.valueAt(), dimension.name());
    }
    return new Dimension(dimension.name(), values);
  }
}
