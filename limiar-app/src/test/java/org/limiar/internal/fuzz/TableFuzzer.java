package org.limiar.internal.fuzz;

import org.limiar.internal.app.analysis.table.DataTableView;
import org.limiar.internal.app.render.Terminal;
import org.limiar.internal.app.render.TranslatedDocument;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;

/** Reads any bytes as a table and shows it. Run by {@code .ci/fuzz table}. */
public final class TableFuzzer {
  private TableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      DataTable table =
          TableReader.read("table", bytes, TableOptions.DETECT.forBrowsing(), Position.NOWHERE);
      Terminal.render(
          new TranslatedDocument(new DataTableView(table).output().document(), Language.PT));
      Wordings.ofAll(table.warnings());
      table.valueColumns().forEach(table::numbers);
    } catch (ProblemException e) {
      Wordings.ofAll(e.problems());
    }
  }
}
