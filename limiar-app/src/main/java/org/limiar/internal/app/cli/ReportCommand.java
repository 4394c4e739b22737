package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.report.StudyReport;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;

/** Writes the whole study into a folder, and prints its summary. */
final class ReportCommand extends Command {
  ReportCommand() {
    super("report", "MODEL");
  }

  @Override
  List<Option> options() {
    return joined(ModelFile.VARIANT_OPTIONS, Invocation.SHOWING, Runners.OPTIONS);
  }

  @Override
  int run(Invocation call) {
    if (!call.has("out") && !call.has("json")) {
      throw CommandCodes.MISSING_ARGUMENT.exception(
          Position.ofFile("--out"), "--out DIR", "limiar report --help");
    }
    ModelFile file = Analyses.open(call.path(0));
    call.show(StudyReport.of(file, call.options(ModelFile.VARIANT_OPTIONS), call.work()));
    return DONE;
  }
}
