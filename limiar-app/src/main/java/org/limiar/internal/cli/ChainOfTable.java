package org.limiar.internal.cli;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.chain.Chain;
import org.limiar.internal.data.DataTable;
import org.limiar.internal.present.Block;
import org.limiar.internal.present.Document;
import org.limiar.internal.present.Output;
import org.limiar.internal.present.Section;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Text;
import org.limiar.internal.view.chain.ChainView;
import org.limiar.internal.view.chain.MatrixFile;
import org.limiar.internal.view.chain.Questions;

/** {@code limiar chain} on a plain matrix. */
final class ChainOfTable implements ModelOrTableCommand.OnTable {
  @Override
  public List<Option> options() {
    return Questions.OPTIONS;
  }

  @Override
  public Output run(Call call) {
    DataTable table = MatrixFile.open(call.path(0), TableFlags.options(call));
    Chain chain = MatrixFile.read(table);
    Questions questions =
        call.read(options(), given -> Questions.read(given, chain, Optional.empty()));
    ChainView view = new ChainView(chain, questions, Optional.empty());
    Section section = view.section().with(Block.problems(table.warnings()));
    return new Output(
        Document.of(Text.of(table.source().name()), section), view.json(table.warnings()));
  }
}
