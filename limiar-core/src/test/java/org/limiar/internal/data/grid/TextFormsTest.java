package org.limiar.internal.data.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Position;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/** Quoted fields as RFC 4180 has them, stray quotes, and fixed-width records. */
class TextFormsTest {
  @Test
  void aLongQuotedFieldIsOneCell() {
    assertThat(Tables.summary(readFixture("rfc.csv")))
        .isEqualTo("Value | a, \"x\" 1.5 | bb 2.5 | cc 3.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"w, ", "line 1\r\n", "a;1;2\n", "a,1\n", "\"\"x\"\",\n\n"})
  void whatAQuotedFieldHoldsDoesNotMatter(String piece) {
    String text = "Name,Note,Value\naa,\"" + piece.repeat(120_000) + "\",1.5\nbb,ok,2.5\n";
    assertThat(Tables.summary(Tables.read(text))).isEqualTo("Value | aa 1.5 | bb 2.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 3000})
  void strayQuotesSwallowNoRows(int count) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < count; i++) {
      rows.append("Town ").append(i).append(";1\n");
    }
    String inNotes = "\"Deaths by town\nTown;Cases\n" + rows + "Source: see \"notes\"\n";
    String unpaired = "\"Deaths by town\nTown;Cases\n" + rows + "Source: notes\"\n";
    String inRows = "Town;Cases\n\"First;1\n" + rows + "Last\";1\n";
    assertThat(Tables.read(inNotes).dataRows()).hasSize(count);
    assertThat(Tables.read(unpaired).dataRows()).hasSize(count);
    assertThat(Tables.read(inRows).dataRows()).hasSize(count + 2);
  }

  @Test
  void namesAFixedWidthFile() {
    assertThat(Tables.error(() -> readFixture("fixed-width.txt"))).isEqualTo("I107@0");
    assertThat(Tables.error(() -> Tables.read("41152001202400012345\n41262502202400000678\n")))
        .isEqualTo("I107@0");
    assertThat(
            Tables.error(
                () -> Tables.read("411520MARINGA      409657\n412625SAO JOSE SUL1118455\n")))
        .isEqualTo("I107@0");
  }

  @Test
  void alignedTextIsStillRead() {
    assertThat(Tables.summary(Tables.read("411520Maringa   409657\n412625Sarandi   118455\n")))
        .isEqualTo("1 | 411520Maringa 409657 | 412625Sarandi 118455");
  }

  private static DataTable readFixture(String name) {
    Path file = Project.ROOT.resolve("limiar-core/src/test/resources/tables/" + name);
    return TableReader.read(file, TableOptions.DETECT, Position.NOWHERE);
  }
}
