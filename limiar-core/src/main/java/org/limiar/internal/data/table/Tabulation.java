package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/** Turns the lines of a block into columns and rows. */
final class Tabulation {
  private final Source source;
  private final TableBlock block;
  private final List<GridLine> header;
  private final List<GridLine> body;
  private final List<Problem> warnings = new ArrayList<>();

  /** The cell of each column; columns with nothing in them are left out. */
  private final List<Integer> cells;

  private final List<Integer> labelCells;
  private final List<DataColumn> columns;
  private final DecimalMarks marks;
  private final boolean headerGiven;
  private final RowKinds kinds;

  Tabulation(TableBlock block, List<TableBlock> all, TableOptions options, Source source) {
    this.source = source;
    this.block = block;
    body = block.body();
    header = alignedHeader();
    headerGiven = options.headerRows() != null;
    int width =
        Stream.concat(header.stream(), body.stream()).mapToInt(GridLine::width).max().orElse(0);
    Grid.checkSize((long) width * body.size(), source);
    checkWidths();
    cells = IntStream.range(0, width).filter(this::isUsed).boxed().toList();
    LabelColumns labelling = new LabelColumns(header, body, cells);
    labelCells = options.labels() == null ? labelling.detect() : chosen(options.labels());
    columns = describe(labelling, width);
    List<Integer> valueCells =
        columns.stream().filter(DataColumn::holdsValues).map(c -> cells.get(c.index())).toList();
    marks = new DecimalMarks(block, valueCells, all, options.decimal(), source);
    kinds = classified();
  }

  List<DataColumn> columns() {
    return columns;
  }

  String decimalMark() {
    return marks.mark();
  }

  List<DataRow> rows() {
    return kinds.rows();
  }

  private RowKinds classified() {
    List<DataRow> rows = unclassified();
    if (!endsInUnnamedSum()) {
      return RowKinds.of(columns, rows);
    }
    RowKinds above = RowKinds.of(columns, rows.subList(0, rows.size() - 1));
    DataRow sum = rows.get(rows.size() - 1).as(DataRow.Kind.TOTAL);
    return new RowKinds(
        Stream.concat(above.rows().stream(), Stream.of(sum)).toList(), above.doubtful());
  }

  private List<DataRow> unclassified() {
    List<List<String>> labels = labelCells.stream().map(this::filledDown).toList();
    int[] cellOf = cells.stream().mapToInt(Integer::intValue).toArray();
    List<DataRow> rows = new ArrayList<>(body.size());
    for (int i = 0; i < body.size(); i++) {
      GridLine line = body.get(i);
      String[] texts = new String[cellOf.length];
      double[] numbers = new double[cellOf.length];
      for (int column = 0; column < cellOf.length; column++) {
        texts[column] = line.text(cellOf[column]);
        numbers[column] = marks.number(line, cellOf[column]);
      }
      StringJoiner label =
          new StringJoiner(" / ").setEmptyValue(labels.isEmpty() ? String.valueOf(i + 1) : "");
      for (int part = 0; part < labels.size(); part++) {
        String text = labels.get(part).get(i);
        texts[cells.indexOf(labelCells.get(part))] = text;
        if (!text.isEmpty()) {
          label.add(text);
        }
      }
      rows.add(new DataRow(label.toString(), line.number(), DataRow.Kind.DATA, texts, numbers));
    }
    return List.copyOf(rows);
  }

  List<Problem> warnings() {
    List<Problem> all = new ArrayList<>(warnings);
    all.addAll(marks.guesses());
    if (header.isEmpty() && !labelCells.isEmpty() && !headerGiven) {
      all.add(DataCodes.NO_HEADER.warning(at(body.get(0))));
    }
    List<GridLine> strays = block.strays();
    if (!strays.isEmpty()) {
      all.add(DataCodes.LINES_LEFT_OUT.warning(at(strays.get(0)), strays.size()));
    }
    List<GridLine> footnoted = body.stream().filter(GridLine::isFootnoted).toList();
    if (!footnoted.isEmpty()) {
      all.add(DataCodes.FOOTNOTE_MARK.warning(at(footnoted.get(0)), footnoted.size()));
    }
    for (DataColumn column : columns.stream().filter(DataColumn::holdsValues).toList()) {
      int cell = cells.get(column.index());
      GridLine line = body.stream().filter(each -> each.isWords(cell)).findFirst().orElse(null);
      if (line != null) {
        all.add(DataCodes.TEXT_AMONG_NUMBERS.warning(at(line), column.label(), line.text(cell)));
      }
    }
    unconfirmed(DataCodes.UNCONFIRMED_SUBTOTAL, DataRow.Kind.SUBTOTAL).ifPresent(all::add);
    unconfirmed(DataCodes.NAMED_LIKE_SUBTOTAL, DataRow.Kind.DATA).ifPresent(all::add);
    return all;
  }

  private Optional<Problem> unconfirmed(Code code, DataRow.Kind takenAs) {
    List<DataRow> rows = kinds.doubtful().stream().filter(row -> row.kind() == takenAs).toList();
    String labels = LabelText.listed(rows.stream().map(DataRow::label).toList());
    return rows.stream()
        .findFirst()
        .map(first -> code.warning(source.at(first.line(), 0), rows.size(), labels));
  }

  /** People add up a spreadsheet's column without writing "Total" beside the sum. */
  private boolean endsInUnnamedSum() {
    GridLine last = body.get(body.size() - 1);
    if (labelCells.isEmpty()
        || body.size() < 3
        || labelCells.stream().anyMatch(cell -> !last.text(cell).isEmpty())) {
      return false;
    }
    List<GridLine> above = body.subList(0, body.size() - 1);
    for (int cell : cells) {
      double sum = above.stream().mapToDouble(line -> marks.number(line, cell)).sum();
      if (Math.abs(marks.number(last, cell) - sum) < 1e-9 * Math.abs(sum)) {
        return true;
      }
    }
    return false;
  }

  /** R's write.table leaves out the heading of the row names. */
  private List<GridLine> alignedHeader() {
    List<GridLine> given = block.header();
    boolean shorter =
        block.grid().isText()
            && given.size() == 1
            && body.stream().allMatch(line -> line.width() == given.get(0).length() + 1);
    // With commas, the extra cell is more likely the decimals of a number.
    boolean rowNames =
        shorter
            && (!block.grid().separator().equals(",")
                || IntStream.range(0, body.size())
                    .allMatch(i -> body.get(i).withPoint(0) == i + 1 && body.get(i).isWords(1)));
    return rowNames ? List.of(given.get(0).from(-1)) : given;
  }

  private void checkWidths() {
    if (!block.grid().isText()) {
      return;
    }
    int expected =
        header.isEmpty()
            ? body.get(0).length()
            : header.stream().mapToInt(GridLine::length).max().orElse(0);
    int named = header.isEmpty() ? body.get(0).width() : header.get(header.size() - 1).width();
    boolean aligned = block.grid().separator().equals("space");
    for (GridLine line : body) {
      if (line.width() > expected || (aligned && line.length() < named)) {
        throw DataCodes.LONG_ROW.exception(at(line), line.width(), expected);
      }
      if (line.length() < named && warnings.isEmpty()) {
        warnings.add(DataCodes.SHORT_ROW.warning(at(line), line.length(), named));
      }
    }
  }

  private boolean isUsed(int cell) {
    return (!header.isEmpty() && !header.get(header.size() - 1).text(cell).isEmpty())
        || body.stream().anyMatch(line -> !line.text(cell).isEmpty());
  }

  private List<Integer> chosen(String name) {
    if (name.equals("none")) {
      return List.of();
    }
    for (int cell : cells) {
      if (header.stream().anyMatch(line -> LabelText.same(line.text(cell), name))) {
        return List.of(cell);
      }
    }
    for (int i = 0; i < cells.size(); i++) {
      if (name.equals(String.valueOf(i + 1))) {
        return List.of(cells.get(i));
      }
    }
    List<String> all = header.stream().flatMap(line -> cells.stream().map(line::text)).toList();
    throw DataCodes.UNKNOWN_COLUMN.exception(
        source.whole(), source.name(), name, LabelText.listed(all));
  }

  private List<DataColumn> describe(LabelColumns labelling, int width) {

    List<Integer> values =
        new ArrayList<>(cells.subList(labelling.hasRowNumbers() ? 1 : 0, cells.size()));
    values.removeIf(cell -> labelCells.contains(cell) || labelling.isWords(cell));

    int firstValue = values.isEmpty() ? width : values.get(0);
    Headings headings = new Headings(header, block.grid().merges(), width, firstValue);
    List<String> labels = headings.labels(cells);
    List<String> valueLabels =
        values.stream().map(cell -> labels.get(Collections.binarySearch(cells, cell))).toList();
    Set<String> sums = RowKinds.sums(valueLabels);
    boolean onlyTotals = valueLabels.stream().allMatch(Tabulation::isTotal);
    List<DataColumn> described = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      int cell = cells.get(i);
      String label = labels.get(i);
      int place = Collections.binarySearch(values, cell);
      DataColumn.Role role =
          labelCells.contains(cell) ? DataColumn.Role.LABEL : DataColumn.Role.TEXT;
      if (place >= 0) {
        boolean total = sums.contains(label) || (!onlyTotals && isTotal(label));
        role = total ? DataColumn.Role.TOTAL : DataColumn.Role.VALUE;
        label = label.isEmpty() ? String.valueOf(place + 1) : label;
      }
      described.add(new DataColumn(i, label, headings.parts(cell), role));
    }
    return List.copyOf(described);
  }

  private static boolean isTotal(String label) {
    return Arrays.stream(label.split(" / ", -1)).anyMatch(RowKinds::isTotal);
  }

  /** An outer label is written once, over the rows that it groups. */
  private List<String> filledDown(int cell) {
    boolean outer = cell != labelCells.get(labelCells.size() - 1);
    int inner = outer ? labelCells.get(labelCells.indexOf(cell) + 1) : cell;
    boolean beforeName = PlaceKeys.isNameHeading(columns.get(cells.indexOf(inner)).label());
    List<String> labels = new ArrayList<>(body.size());
    for (GridLine line : body) {
      boolean carried = outer && line.text(cell).isEmpty() && !labels.isEmpty();
      if (carried && beforeName && !line.text(inner).isEmpty()) {
        // A town's code does not pass to the next name, such as "Ignorado".
        carried = Place.of(labels.get(labels.size() - 1)).municipality().isEmpty();
      }
      labels.add(carried ? labels.get(labels.size() - 1) : line.text(cell));
    }
    return labels;
  }

  private Position at(GridLine line) {
    return source.at(line.number(), 0);
  }
}
