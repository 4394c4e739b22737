package org.limiar.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.catalog.Kinds;
import org.limiar.internal.report.StudyReport;
import org.limiar.internal.study.ModelFile;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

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
    return Stream.of(ModelFile.VARIANT_OPTIONS, Call.SHOWING, Runners.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public int run(Call call) {
    if (!call.has("out") && !call.has("json")) {
      throw Problem.error("C105", Position.ofFile("--out"), "--out DIR", "limiar report --help")
          .exception();
    }
    ModelFile file = Kinds.open(call.path(0));
    call.show(StudyReport.of(file, call.options(ModelFile.VARIANT_OPTIONS), call.work()));
    return DONE;
  }
}
