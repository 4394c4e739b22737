package org.limiar.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limiar.internal.chain.Chain;
import org.limiar.internal.data.DataTable;
import org.limiar.internal.present.Block;
import org.limiar.internal.present.Document;
import org.limiar.internal.present.Output;
import org.limiar.internal.study.ModelFile;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Text;
import org.limiar.internal.view.chain.ChainView;
import org.limiar.internal.view.chain.MatrixFile;
import org.limiar.internal.view.chain.Questions;

/** {@code limiar chain}, which takes a plain matrix as well as a model. */
record ChainCommand(AnalysisCommand onModel) implements Command {
  @Override
  public String name() {
    return onModel.name();
  }

  @Override
  public List<String> arguments() {
    return List.of("FILE");
  }

  @Override
  public List<Option> options() {
    return Stream.concat(onModel.options().stream(), TableFlags.ALL.stream()).toList();
  }

  @Override
  public int run(Call call) {
    if (ModelFile.isNamedLikeOne(call.path(0))) {
      call.refuseAllBut(options(), onModel.options());
      return onModel.run(call);
    }
    call.refuseAllBut(
        options(),
        Stream.of(Questions.OPTIONS, TableFlags.ALL, Call.SHOWING).flatMap(List::stream).toList());
    DataTable table = MatrixFile.open(call.path(0), TableFlags.options(call));
    Chain chain = MatrixFile.read(table);
    Questions questions =
        call.read(Questions.OPTIONS, given -> Questions.read(given, chain, Optional.empty()));
    ChainView view = new ChainView(chain, questions, Optional.empty());
    Document document =
        Document.of(
            Text.of(table.source().name()), view.section().with(Block.problems(table.warnings())));
    call.show(new Output(document, view.json()));
    return DONE;
  }
}
