package org.limiar.internal.app.analysis.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.data.grid.DetectedFormat;
import org.limiar.internal.data.table.DataCell;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.SkippedLine;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** What was read from a data file, and what was left out. */
public record DataTableView(DataTable table) {
  private static final int MOST_COLUMNS = 9;
  private static final int MOST_ROWS = 40;
  private static final int LAST_ROWS = 5;
  private static final int LONGEST_TEXT = 70;
  private static final int SKIPPED_IN_TERMINAL = 12;
  private static final int DIGITS = 7;
  private static final Text MORE = Text.of("…");

  public Output output() {
    List<Block> blocks =
        List.of(Block.facts(facts()), Block.problems(table.warnings()), preview(), dataset());
    Document document = Document.of(Text.of(table.file()), Section.of(Text.EMPTY, blocks));
    return new Output(table.skipped().isEmpty() ? document : document.with(skipped()), json());
  }

  private List<Block.Fact> facts() {
    DetectedFormat detected = table.detected();
    List<Block.Fact> facts = new ArrayList<>();
    add(facts, "table.format", detected.format().equals("text") ? "" : detected.format());
    add(facts, "table.sheet", detected.sheet());
    add(facts, "table.encoding", detected.encoding());
    add(facts, "table.separator", detected.separator());
    add(facts, "table.decimal", detected.decimalMark());
    int data = table.dataRows().size();
    int rows = table.rows().size();
    int totalRows = table.allRows().size() - rows;
    facts.add(
        Block.fact("table.rows", Message.of("table.row_counts", data, rows - data, totalRows)));
    List<DataColumn> values = table.valueColumns();
    long totals = values.stream().filter(DataColumn::isTotal).count();
    facts.add(
        Block.fact(
            "table.columns", Message.of("table.column_counts", values.size() - totals, totals)));
    long missing =
        table.rows().stream()
            .flatMap(row -> values.stream().map(row::cell))
            .filter(DataCell::isMissing)
            .count();
    facts.add(Block.fact("table.missing_cells", Figure.of((double) missing)));
    return facts;
  }

  private static void add(List<Block.Fact> facts, String key, String value) {
    if (!value.isEmpty()) {
      facts.add(Block.fact(key, Text.of(value)));
    }
  }

  /** The first and last rows and columns, where a wrong reading is most likely to show. */
  private Table preview() {
    List<DataColumn> all = table.columns();
    boolean cut = all.size() > MOST_COLUMNS;
    List<DataColumn> columns = cut ? ends(all, MOST_COLUMNS - 2, 1) : all;
    List<DataRow> rows =
        table.allRows().size() > MOST_ROWS
            ? ends(table.allRows(), MOST_ROWS - LAST_ROWS, LAST_ROWS)
            : table.allRows();
    boolean marked = table.dataRows().size() < table.allRows().size();
    Table.Builder preview =
        Table.builder("preview", Text.EMPTY)
            .columns(line(columns, cut, marked, column -> shortened(column.label()), Text.EMPTY));
    for (int i = 0; i < rows.size(); i++) {
      DataRow row = rows.get(i);
      if (rows.size() < table.allRows().size() && i == rows.size() - LAST_ROWS) {
        preview.row(line(columns, cut, marked, column -> MORE, Text.EMPTY));
      }
      preview
          .row(line(columns, cut, marked, column -> shown(row, column), kind(row)))
          .emphasiseIf(row.kind() != DataRow.Kind.DATA);
    }
    return preview
        .note(cut || rows.size() < table.allRows().size() ? Message.of("table.part") : Text.EMPTY)
        .build();
  }

  private static List<Text> line(
      List<DataColumn> columns,
      boolean cut,
      boolean marked,
      Function<DataColumn, Text> cell,
      Text mark) {
    List<Text> cells = new ArrayList<>(columns.stream().map(cell).toList());
    if (cut) {
      cells.add(cells.size() - 1, MORE);
    }
    if (marked) {
      cells.add(mark);
    }
    return cells;
  }

  private static <T> List<T> ends(List<T> all, int first, int last) {
    return Stream.concat(
            all.stream().limit(first), all.subList(all.size() - last, all.size()).stream())
        .toList();
  }

  private static Text kind(DataRow row) {
    return switch (row.kind()) {
      case DATA -> Text.EMPTY;
      case SUBTOTAL -> Message.of("table.subtotal");
      case TOTAL -> Message.of("table.total");
    };
  }

  private static Text shown(DataRow row, DataColumn column) {
    DataCell cell = row.cell(column);
    if (!column.holdsValues() || cell.isText()) {
      return shortened(cell.text());
    }
    boolean cents = BigDecimal.valueOf(cell.isNumber() ? cell.number() : 0).scale() == 2;
    return cell.isMissing()
        ? Message.of("table.missing")
        : cents ? Figure.fixed(cell.number(), 2) : Figure.significant(cell.number(), DIGITS);
  }

  private static Text shortened(String text) {
    return Text.of(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
  }

  private Dataset dataset() {
    return Dataset.of(
        "table",
        table.columns().stream().map(DataColumn::label).toList(),
        out -> table.rows().forEach(row -> out.row(cells(row))));
  }

  private Object[] cells(DataRow row) {
    return table.columns().stream()
        .map(column -> column.holdsValues() ? (Object) row.cell(column).number() : row.text(column))
        .toArray();
  }

  private Section skipped() {
    Table.Builder lines =
        Table.builder("skipped", Text.EMPTY)
            .columns("table.line", "table.reason", "table.text")
            .terminalRows(SKIPPED_IN_TERMINAL);
    for (SkippedLine line : table.skipped()) {
      lines.row(Figure.of(line.line()), line.reason().label(), shortened(line.text()));
    }
    return Section.of("table.skipped", lines.build());
  }

  private Map<String, Object> json() {
    List<DataColumn> values = table.valueColumns();
    List<DataColumn> words =
        table.columns().stream().filter(column -> column.role() == DataColumn.Role.TEXT).toList();
    DetectedFormat detected = table.detected();
    Map<String, Object> json =
        Json.object("label", table.labelHeading(), "columns", labels(values));
    json.put("total_columns", labels(values.stream().filter(DataColumn::isTotal).toList()));
    json.put("text_columns", labels(words));
    json.put("rows", table.rows().stream().map(row -> json(row, values, words)).toList());
    json.put("totals", table.totalRows().stream().map(row -> json(row, values, words)).toList());
    json.put("skipped", table.skipped().stream().map(DataTableView::json).toList());
    json.put("format", detected.format());
    json.put("encoding", detected.encoding());
    json.put("separator", detected.separator());
    json.put("decimal", detected.decimalMark());
    json.put("sheet", detected.sheet());
    json.put("tables", detected.tables());
    json.put("sha256", table.fingerprint().sha256());
    json.put("warnings", table.warnings());
    return json;
  }

  private static Map<String, Object> json(SkippedLine line) {
    return Json.object("line", line.line(), "reason", line.reason(), "text", line.text());
  }

  private static Map<String, Object> json(
      DataRow row, List<DataColumn> values, List<DataColumn> words) {
    Map<String, Object> json =
        Json.object(
            "label", row.label(),
            "values", values.stream().mapToDouble(column -> row.cell(column).number()).toArray(),
            "kind", row.kind(),
            "line", row.line());
    if (!words.isEmpty()) {
      json.put("texts", words.stream().map(row::text).toList());
    }
    return json;
  }

  private static List<String> labels(List<DataColumn> columns) {
    return columns.stream().map(DataColumn::label).toList();
  }
}
