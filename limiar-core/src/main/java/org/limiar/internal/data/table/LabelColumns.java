package org.limiar.internal.data.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.labels.LabelText;

/**
 * Decides which columns name the rows: the first, and as many more as it takes to tell them apart.
 */
record LabelColumns(List<GridLine> header, List<GridLine> body, List<Integer> cells) {
  private static final Pattern KEY_HEADING =
      Pattern.compile(
          "|(age|idade|faixa|cod\\.|codigo|c(o|od|d)mun|codibge|geocod|municipio).*|year|ano|month|mes|week|semana|se|day|dia"
              + "|time|tempo|cycle|ciclo|cod|code|ibge|id|uf|draw|sim|strategy|estrategia");
  private static final int FEWEST_IN_SEQUENCE = 3;

  List<Integer> detect() {
    int first = hasRowNumbers() ? 1 : 0;
    if (!isKey(cells.get(first))
        && !(cells.size() > 1 && !header.isEmpty() && isSequence(cells.get(first)))) {
      return cells.stream()
          .filter(cell -> isWords(cell) && tellApart(List.of(cell)))
          .limit(1)
          .toList();
    }
    int end = first + 1;
    while (end < cells.size() - 1
        && !tellApart(cells.subList(first, end))
        && isKey(cells.get(end))) {
      end++;
    }
    return cells.subList(first, end);
  }

  /** R and pandas number the rows in a first column without a heading. */
  boolean hasRowNumbers() {
    return cells.size() > 1
        && !header.isEmpty()
        && heading(cells.get(0)).isEmpty()
        && body.stream().allMatch(line -> line.isWhole(cells.get(0)))
        && isWords(cells.get(1));
  }

  boolean isWords(int cell) {
    int balance = 0;
    for (GridLine line : body) {
      balance += line.isNumber(cell) ? -1 : line.isWords(cell) ? 1 : 0;
    }
    // In the first column, X and NA are more likely labels than missing values.
    return balance > 0
        || (cell == 0
            && body.stream().allMatch(line -> !line.isNumber(0) && !line.text(0).isEmpty()));
  }

  private boolean isKey(int cell) {
    return isWords(cell)
        || (cells.size() > 1
            && !header.isEmpty()
            && KEY_HEADING.matcher(LabelText.key(heading(cell))).matches()
            && body.stream().allMatch(line -> line.isWhole(cell) || !line.isNumber(cell)));
  }

  /** Whole numbers that count up, are years, or are closed by a Total. */
  private boolean isSequence(int cell) {
    List<GridLine> numbered = body.stream().filter(line -> line.isNumber(cell)).toList();
    if (numbered.size() < FEWEST_IN_SEQUENCE
        || !numbered.stream().allMatch(line -> line.isWhole(cell))) {
      return false;
    }
    return body.stream().anyMatch(line -> RowKinds.isTotal(line.text(cell)))
        || numbered.stream().allMatch(line -> DateSpan.of(line.text(cell)).isPresent())
        || IntStream.range(1, numbered.size())
            .allMatch(
                i -> numbered.get(i).withPoint(cell) - numbered.get(i - 1).withPoint(cell) == 1);
  }

  private boolean tellApart(List<Integer> chosen) {
    Set<List<String>> seen = new HashSet<>();
    return body.stream().allMatch(line -> !line.text(chosen.get(0)).isEmpty() || chosen.size() > 1)
        && body.stream().allMatch(line -> seen.add(chosen.stream().map(line::text).toList()));
  }

  private String heading(int cell) {
    return header.stream().map(line -> line.text(cell)).collect(Collectors.joining());
  }
}
