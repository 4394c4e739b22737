package org.limiar.internal.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.report.StudyReport;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;

/** Writes the whole study into a folder, and prints its summary. */
final class ReportCommand implements Command {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public List<String> arguments() {
    return List.of("MODEL");
  }

  @Override
  public List<Option> options() {
    return Stream.of(ModelFile.VARIANT_OPTIONS, Invocation.SHOWING, Runners.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public int run(Invocation call) {
    if (!call.has("out") && !call.has("json")) {
      throw CommandCodes.MISSING_ARGUMENT.exception(
          Position.ofFile("--out"), "--out DIR", "limiar report --help");
    }
    ModelFile file = Analyses.open(call.path(0));
    call.show(StudyReport.of(file, call.options(ModelFile.VARIANT_OPTIONS), call.work()));
    return DONE;
  }
}
