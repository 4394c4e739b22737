package org.limiar.internal.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;

class TerminalTest {
  @Test
  void alignsFiguresRightAndSaysHowManyRowsAreLeftOut() {
    Table table =
        Table.builder("t", Text.EMPTY)
            .columns(Text.of("Estratégia"), Text.of("Custo"))
            .row(Text.of("Vacina"), Figure.money(1234.5, "BRL"))
            .row(Text.of("Nada"), Figure.money(7, "BRL"))
            .row(Text.of("Outra"), Text.EMPTY)
            .terminalRows(2)
            .build();
    assertThat(shown(table))
        .isEqualTo(
            """
        Estratégia        Custo
        ──────────  ───────────
        Vacina      R$ 1.234,50
        Nada            R$ 7,00
        … e mais 1 linha.
        """);
  }

  @Test
  void aWideTableContinuesBelowWithEveryFigureWhole() {
    Table table = Gallery.table("wide", 20, 2);
    String text = shown(table);
    assertThat(text.lines()).allMatch(line -> line.length() <= 120);
    assertThat(text)
        .contains(table.rows().get(1).cells().stream().map(cell -> cell.in(Language.PT)).toList());
  }

  @Test
  void wrapsProseWithoutPartingACurrencyFromItsAmount() {
    assertThat(shown(Block.paragraph(Text.of("a".repeat(96) + " R$ 5 b"))))
        .isEqualTo("a".repeat(96) + "\nR$ 5 b\n");
  }

  @Test
  void controlCharactersCannotDriveTheTerminal() {
    assertThat(shown(Block.verdict(Text.of("a\033[2Jb\rc")))).isEqualTo("a [2Jb c\n");
  }

  @Test
  void aSectionWithNothingForTheTerminalLosesItsHeading() {
    Section drawn = Section.of(Text.of("Diagram"), Gallery.graph("g", "A>B"));
    Section hidden = Section.of(Text.of("Inputs"), Block.note(Text.of("x"))).reportOnly();
    assertThat(
            Terminal.render(
                new TranslatedDocument(Document.of(Text.of("Title"), drawn, hidden), Language.EN)))
        .isEqualTo("Title\n═════\n");
  }

  private static String shown(Block block) {
    return Terminal.render(
        new TranslatedDocument(
            Document.of(Text.EMPTY, Section.of(Text.EMPTY, block)), Language.PT));
  }
}
