package org.limiar.internal.app.cli;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.chain.Chain;
import org.limiar.internal.analysis.chain.ChainOptions;
import org.limiar.internal.analysis.chain.ChainResult;
import org.limiar.internal.analysis.chain.MatrixFile;
import org.limiar.internal.app.analysis.chain.ChainView;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Text;

/** {@code limiar chain} on a plain matrix. */
final class ChainOfTable extends ModelOrTableCommand {
  ChainOfTable() {
    super(Analyses.CHAIN, "FILE");
  }

  @Override
  List<Option> tableOptions() {
    return ChainOptions.OPTIONS;
  }

  @Override
  Output runOnTable(Invocation call) {
    DataTable table = MatrixFile.open(call.path(0), TableFlags.options(call));
    Chain chain = MatrixFile.read(table);
    ChainOptions questions =
        call.read(tableOptions(), given -> ChainOptions.read(given, chain, Optional.empty()));
    ChainView view =
        new ChainView(ChainResult.of(chain, questions, Optional.empty(), table.warnings()));
    return new Output(
        new Document(Text.of(table.source().name()), Text.EMPTY, view.sections()), view.json());
  }
}
