package org.limiar.internal.data.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

/**
 * Reads a table as people save it: CSV, TSV, aligned text, xls, xlsx, ods or HTML. What the file
 * leaves open is an error that names the {@link TableOptions option} to settle it.
 */
public final class TableReader {
  public static final int MOST_MEGABYTES = 100;

  private final FileGrids file;
  private final Origin.Fingerprint fingerprint;
  private final TableOptions options;
  private final Position asked;
  private final List<TableBlock> blocks;
  private final List<String> titles;

  private TableReader(String name, byte[] bytes, TableOptions options, Position askedAt) {
    this.options = options;
    file = FileGrids.of(name, bytes, options.encoding(), options.separator());
    fingerprint = Origin.Fingerprint.of(name, bytes);
    asked = askedAt.line() > 0 ? askedAt : file.source().whole();
    blocks = blocks();
    titles = titles(blocks);
  }

  /** Reads a file that was named at {@code askedAt}. */
  public static DataTable read(Path file, TableOptions options, Position askedAt) {
    return read(file.toString(), InputFile.read(file, MOST_MEGABYTES, askedAt), options, askedAt);
  }

  /** Reads a file's content; messages and the fingerprint call it {@code name}. */
  public static DataTable read(String name, byte[] bytes, TableOptions options, Position askedAt) {
    return read(name, bytes, options, askedAt, false);
  }

  /**
   * If {@code towns} are wanted and only one of several tables lists them, takes it and says so.
   */
  public static DataTable read(
      String name, byte[] bytes, TableOptions options, Position askedAt, boolean towns) {
    try {
      return new TableReader(name, bytes, options, askedAt).choose(towns);
    } catch (OutOfMemoryError e) {
      // SizeLimits only estimates, and cannot know what else the program holds.
      throw SizeLimits.outOfMemory(new Source(name, ""));
    }
  }

  private DataTable choose(boolean towns) {
    String name = fingerprint.name();
    int count = blocks.size();
    Text offered = numbered(blocks.stream().map(TableBlock::grid).toList(), titles);
    int number = options.table() == null ? 1 : options.table();
    if (number < 1 || number > count) {
      throw DataCodes.NO_SUCH_TABLE.exception(asked, name, number, offered);
    }
    if (options.table() != null || count == 1) {
      return table(number);
    }
    if (options.browsing()) {
      return table(1, DataCodes.FIRST_TABLE_TAKEN.warning(asked, count, offered));
    }
    int[] found = towns ? tablesOfTowns() : new int[0];
    if (found.length != 1) {
      throw DataCodes.SEVERAL_TABLES.exception(asked, name, count, offered);
    }
    return table(
        found[0], DataCodes.SHEET_CHOSEN.note(asked, name, count, titles.get(found[0] - 1)));
  }

  /** The numbers of the first two. None if some table cannot be read, since it might list towns. */
  private int[] tablesOfTowns() {
    try {
      return IntStream.rangeClosed(1, blocks.size())
          .filter(number -> PlaceKeys.listsTowns(table(number)))
          .limit(2)
          .toArray();
    } catch (ProblemException e) {
      return new int[0];
    }
  }

  private DataTable table(int number, Problem... aboutChoice) {
    TableBlock block = blocks.get(number - 1);
    Tabulation cells = new Tabulation(block, blocks, options, file.source());
    List<Problem> warnings = new ArrayList<>(List.of(aboutChoice));
    warnings.addAll(file.warnings(block.grid(), block.body()));
    warnings.addAll(cells.warnings());
    String sheet = file.isWorkbook() ? block.grid().name() : "";
    String separator = block.grid().separator();
    DetectedFormat format =
        new DetectedFormat(
            file.format(), file.encoding(), separator, cells.decimalMark(), sheet, titles);
    List<SkippedLine> skipped = List.copyOf(block.skipped());
    DataTable table =
        new DataTable(
            file.source(), fingerprint, format, cells.columns(), cells.rows(), skipped, warnings);
    return table.withWarning(
        options.decimal() == null ? Magnitudes.thousands(table) : Optional.empty());
  }

  private List<TableBlock> blocks() {
    List<Grid> grids = sheets().stream().map(Grid::withoutMargin).toList();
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

  private List<Grid> sheets() {
    List<Grid> grids = file.grids();
    String sheet = options.sheet();
    if (sheet == null) {
      return grids;
    }
    List<String> names = grids.stream().map(Grid::name).toList();
    IntStream byName =
        IntStream.range(0, grids.size()).filter(i -> LabelText.same(names.get(i), sheet));
    IntStream byNumber =
        IntStream.range(0, grids.size()).filter(i -> sheet.equals(String.valueOf(i + 1)));
    int index = IntStream.concat(byName, byNumber).findFirst().orElse(-1);
    if (index < 0) {
      Problem error =
          DataCodes.UNKNOWN_SHEET.error(asked, fingerprint.name(), sheet, numbered(grids, names));
      throw error.suggesting(sheet, names).exception();
    }
    return List.of(grids.get(index));
  }

  /** Tables with the same title are told apart by their lines. */
  private static List<String> titles(List<TableBlock> blocks) {
    List<String> titles = blocks.stream().map(TableBlock::title).toList();
    List<String> distinct = new ArrayList<>();
    for (TableBlock block : blocks) {
      boolean shared = Collections.frequency(titles, block.title()) > 1;
      distinct.add(block.title() + (shared ? ":" + block.body().get(0).number() : ""));
    }
    return List.copyOf(distinct);
  }

  private Text numbered(List<Grid> grids, List<String> titles) {
    List<Text> items = new ArrayList<>();
    for (int i = 0; i < Math.min(20, titles.size()); i++) {
      Text item = Text.of((i + 1) + " \"" + titles.get(i) + '"');
      items.add(file.hides(grids.get(i)) ? Message.of("data.hidden_sheet", item) : item);
    }
    return Text.joined("; ", items);
  }
}
