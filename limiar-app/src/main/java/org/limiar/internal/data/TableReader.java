package org.limiar.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.InputFile;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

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
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw Problem.error("I103", askedAt, name, MOST_MEGABYTES).exception();
    }
    if (options.headerRows() != null
        && (options.headerRows() < 0 || options.headerRows() > Preamble.MOST_HEADER_ROWS)) {
      throw Problem.error(
              "D110",
              askedAt,
              "header-rows",
              options.headerRows(),
              "0 … " + Preamble.MOST_HEADER_ROWS)
          .exception();
    }
    Opened file = Opened.of(name, bytes, options);
    Position asked = askedAt.line() > 0 ? askedAt : file.source().whole();
    List<Block> blocks = blocks(file, options, asked);
    List<String> titles = titles(blocks);
    List<Problem> warnings = new ArrayList<>();
    int number = options.table() == null ? 1 : options.table();
    if (number < 1 || number > blocks.size()) {
      throw Problem.error("D113", asked, name, number, numbered(titles)).exception();
    }
    if (options.table() == null && blocks.size() > 1) {
      if (!options.browsing()) {
        throw Problem.error("D112", asked, name, blocks.size(), numbered(titles)).exception();
      }
      warnings.add(Problem.warning("D114", asked, blocks.size(), numbered(titles)));
    }
    Block block = blocks.get(number - 1);
    Tabulation table = new Tabulation(block, blocks, options, file.source());
    warnings.addAll(file.warnings(block));
    warnings.addAll(table.warnings());
    String sheet = file.isWorkbook() ? block.grid().name() : "";
    return new DataTable(
        file.source(),
        Origin.Fingerprint.of(name, bytes),
        new Detected(
            file.format(),
            file.encoding(),
            block.grid().separator(),
            table.decimalMark(),
            sheet,
            number,
            titles),
        table.columns(),
        table.rows(),
        List.copyOf(block.skipped()),
        List.copyOf(warnings));
  }

  private static List<Block> blocks(Opened file, TableOptions options, Position asked) {
    List<Grid> grids =
        sheets(file, options.sheet(), asked).stream().map(Grid::withoutMargin).toList();
    List<Block> blocks =
        grids.stream().flatMap(grid -> Blocks.of(grid, options.headerRows()).stream()).toList();
    if (!blocks.stream().allMatch(Block::isLegend)) {
      blocks = blocks.stream().filter(block -> !block.isLegend()).toList();
    }
    if (blocks.isEmpty()) {
      blocks = grids.stream().flatMap(grid -> Blocks.ofWords(grid).stream()).toList();
    }
    if (blocks.isEmpty()) {
      throw Problem.error("D101", file.source().whole()).exception();
    }
    return blocks;
  }

  private static List<Grid> sheets(Opened file, @Nullable String sheet, Position asked) {
    List<Grid> grids = file.grids();
    if (sheet == null) {
      return grids;
    }
    List<String> names = grids.stream().map(Grid::name).toList();
    int index =
        IntStream.concat(
                IntStream.range(0, grids.size()).filter(i -> Names.same(names.get(i), sheet)),
                IntStream.range(0, grids.size()).filter(i -> sheet.equals(String.valueOf(i + 1))))
            .findFirst()
            .orElseThrow(
                () ->
                    Problem.error("D111", asked, file.source().name(), sheet, numbered(names))
                        .suggesting(sheet, names)
                        .exception());
    return List.of(grids.get(index));
  }

  /** Tables with the same title are told apart by their lines. */
  private static List<String> titles(List<Block> blocks) {
    List<String> titles = blocks.stream().map(Block::title).toList();
    return blocks.stream()
        .map(
            block ->
                Collections.frequency(titles, block.title()) > 1
                    ? block.title() + ":" + block.body().get(0).number()
                    : block.title())
        .toList();
  }

  private static String numbered(List<String> titles) {
    return IntStream.range(0, titles.size())
        .limit(20)
        .mapToObj(i -> (i + 1) + " \"" + titles.get(i) + '"')
        .collect(Collectors.joining("; "));
  }
}
