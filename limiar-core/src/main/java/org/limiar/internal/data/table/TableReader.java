package org.limiar.internal.data.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.DetectedFormat;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.InputFile;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * Reads a table as people save it: CSV, TSV, aligned text, xls, xlsx, ods or HTML. What the file
 * leaves open is an error that names the {@link TableOptions option} to settle it.
 */
public final class TableReader {
  public static final int MOST_MEGABYTES = 100;

  private TableReader() {}

  /** Reads a file that was named at {@code askedAt}. */
  public static DataTable read(Path file, TableOptions options, Position askedAt) {
    return read(file.toString(), InputFile.read(file, MOST_MEGABYTES, askedAt), options, askedAt);
  }

  /** Reads a file's content; messages and the fingerprint call it {@code name}. */
  public static DataTable read(String name, byte[] bytes, TableOptions options, Position askedAt) {
    return read(name, bytes, options, askedAt, null);
  }

  /** Of several tables, takes the only one that {@code listsTowns}, and says so. */
  public static DataTable read(
      String name,
      byte[] bytes,
      TableOptions options,
      Position askedAt,
      @Nullable Predicate<DataTable> listsTowns) {
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw InputCodes.TOO_LARGE.exception(askedAt, name, MOST_MEGABYTES);
    }
    if (options.headerRows() != null
        && (options.headerRows() < 0 || options.headerRows() > Preamble.MOST_HEADER_ROWS)) {
      throw DataCodes.BAD_OPTION.exception(
          askedAt, "header-rows", options.headerRows(), "0 … " + Preamble.MOST_HEADER_ROWS);
    }
    try {
      return table(name, bytes, options, askedAt, listsTowns);
    } catch (OutOfMemoryError e) {
      // SizeLimits only estimates, and cannot know what else the program holds.
      throw SizeLimits.outOfMemory(new Source(name, ""));
    }
  }

  private static DataTable table(
      String name,
      byte[] bytes,
      TableOptions options,
      Position askedAt,
      @Nullable Predicate<DataTable> listsTowns) {
    FileGrids file = FileGrids.of(name, bytes, options.encoding(), options.separator());
    Position asked = askedAt.line() > 0 ? askedAt : file.source().whole();
    List<TableBlock> blocks = blocks(file, options, asked);
    List<String> titles = titles(blocks);
    Text offered = numbered(file, blocks.stream().map(TableBlock::grid).toList(), titles);
    int number = options.table() == null ? 1 : options.table();
    if (number < 1 || number > blocks.size()) {
      throw DataCodes.NO_SUCH_TABLE.exception(asked, name, number, offered);
    }
    Origin.Fingerprint fingerprint = Origin.Fingerprint.of(name, bytes);
    BiFunction<Integer, List<Problem>, DataTable> table =
        (chosen, told) -> tabulate(file, fingerprint, blocks, chosen, options, told);
    if (options.table() != null || blocks.size() == 1) {
      return table.apply(number, List.of());
    }
    if (options.browsing()) {
      return table.apply(
          1, List.of(DataCodes.FIRST_TABLE_TAKEN.warning(asked, blocks.size(), offered)));
    }
    int[] suitable =
        listsTowns == null
            ? new int[0]
            : passing(blocks.size(), i -> listsTowns.test(table.apply(i, List.of())));
    if (suitable.length != 1) {
      throw DataCodes.SEVERAL_TABLES.exception(asked, name, blocks.size(), offered);
    }
    String title = titles.get(suitable[0] - 1);
    return table.apply(
        suitable[0],
        List.of(
            Problem.of(
                Problem.Severity.NOTE, DataCodes.SHEET_CHOSEN, asked, name, blocks.size(), title)));
  }

  /** None if some table cannot be read, since that might be the one. */
  private static int[] passing(int tables, IntPredicate test) {
    try {
      return IntStream.rangeClosed(1, tables).filter(test).limit(2).toArray();
    } catch (ProblemException e) {
      return new int[0];
    }
  }

  private static DataTable tabulate(
      FileGrids file,
      Origin.Fingerprint fingerprint,
      List<TableBlock> blocks,
      int number,
      TableOptions options,
      List<Problem> told) {
    List<Problem> warnings = new ArrayList<>(told);
    TableBlock block = blocks.get(number - 1);
    Tabulation table = new Tabulation(block, blocks, options, file.source());
    warnings.addAll(file.warnings(block.grid(), block.body()));
    warnings.addAll(table.warnings());
    String sheet = file.isWorkbook() ? block.grid().name() : "";
    Function<List<Problem>, DataTable> with =
        doubts ->
            new DataTable(
                file.source(),
                fingerprint,
                new DetectedFormat(
                    file.format(),
                    file.encoding(),
                    block.grid().separator(),
                    table.decimalMark(),
                    sheet,
                    number,
                    titles(blocks)),
                table.columns(),
                table.rows(),
                List.copyOf(block.skipped()),
                List.copyOf(doubts));
    if (options.decimal() == null) {
      Magnitudes.thousands(with.apply(warnings)).ifPresent(warnings::add);
    }
    return with.apply(warnings);
  }

  private static List<TableBlock> blocks(FileGrids file, TableOptions options, Position asked) {
    List<Grid> grids =
        sheets(file, options.sheet(), asked).stream().map(Grid::withoutMargin).toList();
    List<TableBlock> blocks =
        grids.stream()
            .flatMap(grid -> TableBlocks.of(grid, options.headerRows()).stream())
            .toList();
    if (!blocks.stream().allMatch(TableBlock::isLegend)) {
      blocks = blocks.stream().filter(block -> !block.isLegend()).toList();
    }
    if (blocks.isEmpty()) {
      blocks = grids.stream().flatMap(grid -> TableBlocks.ofWords(grid).stream()).toList();
    }
    if (blocks.isEmpty()) {
      throw DataCodes.NO_TABLE.exception(file.source().whole());
    }
    return blocks;
  }

  private static List<Grid> sheets(FileGrids file, @Nullable String sheet, Position asked) {
    List<Grid> grids = file.grids();
    if (sheet == null) {
      return grids;
    }
    List<String> names = grids.stream().map(Grid::name).toList();
    int index =
        IntStream.concat(
                IntStream.range(0, grids.size()).filter(i -> LabelText.same(names.get(i), sheet)),
                IntStream.range(0, grids.size()).filter(i -> sheet.equals(String.valueOf(i + 1))))
            .findFirst()
            .orElseThrow(
                () ->
                    DataCodes.UNKNOWN_SHEET
                        .error(asked, file.source().name(), sheet, numbered(file, grids, names))
                        .suggesting(sheet, names)
                        .exception());
    return List.of(grids.get(index));
  }

  /** Tables with the same title are told apart by their lines. */
  private static List<String> titles(List<TableBlock> blocks) {
    List<String> titles = blocks.stream().map(TableBlock::title).toList();
    return blocks.stream()
        .map(
            block ->
                Collections.frequency(titles, block.title()) > 1
                    ? block.title() + ":" + block.body().get(0).number()
                    : block.title())
        .toList();
  }

  private static Text numbered(FileGrids file, List<Grid> grids, List<String> titles) {
    List<Text> items = new ArrayList<>();
    for (int i = 0; i < Math.min(20, titles.size()); i++) {
      Text item = Text.of((i + 1) + " \"" + titles.get(i) + '"');
      items.add(file.hides(grids.get(i)) ? Message.of("data.hidden_sheet", item) : item);
    }
    return Text.joined("; ", items);
  }
}
