package org.limiar.internal.data.grid;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.SpreadsheetReader.Container;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/** A file split into grids, by what it holds and whatever its name says. */
public record FileGrids(Source source, String format, String encoding, List<GridSheet> sheets) {
  private static final Pattern HTML = Pattern.compile("(?i)<table[\\s>]");
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "^%PDF|^\\{\\\\rtf|^\\s*\\[?\\s*\\{\\s*\"|<Workbook\\b|(?:[\\x00-\\x08][^\\x00-\\x08]{0,20}+){8}");
  private static final Pattern TWICE_ENCODED = Pattern.compile("[ÂÃ][¡-¿ƒ‡‰Š“”•š]");
  private static final int SNIFFED = 2000;

  /** Decoding and cleaning a text copy it, and so does quoting a line of it in a message. */
  private static final int COPIES_OF_TEXT = 3;

  private static final int PIECE = 1 << 20;

  public static FileGrids of(
      String name, byte[] bytes, @Nullable String encoding, @Nullable String separator) {
    Source binary = new Source(name, "");
    SizeLimits limits = new SizeLimits(binary);
    limits.addBytes(bytes.length);
    Container container = container(bytes);
    FileGrids file =
        container == null
            ? ofText(binary, bytes, encoding, separator, limits)
            : SpreadsheetReader.load(binary).workbook(container, bytes, limits);
    limits.checkMemory();
    return file.format.equals("html") ? file : file.unpacked();
  }

  public List<Grid> grids() {
    return sheets.stream().map(GridSheet::grid).toList();
  }

  public boolean hides(Grid grid) {
    return sheets.stream()
        .anyMatch(sheet -> sheet.hidden() && sheet.grid().name().equals(grid.name()));
  }

  /** Whether its grids are named sheets. */
  public boolean isWorkbook() {
    return !format.equals("text") && !format.equals("html");
  }

  /** Warnings about what the sheet hides among the rows of one table, or has not calculated. */
  public List<Problem> warnings(Grid grid, List<GridLine> body) {
    int first = body.get(0).number();
    int last = body.get(body.size() - 1).number();
    return sheets.stream()
        .filter(sheet -> sheet.grid().name().equals(grid.name()))
        .flatMap(sheet -> sheet.warnings(first, last, source).stream())
        .toList();
  }

  /** Null if the file is not a workbook. */
  private static @Nullable Container container(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\003\004")) {
      return Container.ZIP;
    }
    if (start.startsWith("\u00D0\u00CF\021\u00E0")) {
      return Container.OLE2;
    }
    return start.contains("<office:document") ? Container.XML : null;
  }

  private static FileGrids ofText(
      Source binary,
      byte[] bytes,
      @Nullable String encoding,
      @Nullable String separator,
      SizeLimits limits) {
    String name = binary.name();
    limits.addBytes((long) COPIES_OF_TEXT * bytes.length);
    boolean fits = limits.fitsInMemory();
    DecodedText decoded = decode(name, fits ? bytes : Arrays.copyOf(bytes, PIECE), encoding);
    String text = decoded.text();
    String start = text.substring(0, Math.min(text.length(), SNIFFED));
    if (OTHER_FORMAT.matcher(start).find()) {
      throw DataCodes.UNKNOWN_FORMAT.exception(binary.whole());
    }
    if (start.stripLeading().startsWith("<") && HTML.matcher(text).find()) {
      List<GridSheet> tables = SpreadsheetReader.load(binary).webPage(bytes, text, limits);
      return new FileGrids(binary, "html", decoded.charset().name(), tables);
    }
    Source source = new Source(name, repairAccents(text.replace("\0", "")));
    if (!fits) {
      countCells(bytes, decoded.charset(), TextGrid.separator(source, separator), limits);
      throw SizeLimits.outOfMemory(binary);
    }
    Grid grid = TextGrid.of(source, separator, limits);
    return new FileGrids(source, "text", decoded.charset().name(), List.of(GridSheet.of(grid)));
  }

  /** More memory would not help a file that is past the cell limit, so that is told first. */
  private static void countCells(byte[] bytes, Charset charset, char separator, SizeLimits limits) {
    for (int at = 0; at < bytes.length; at += PIECE) {
      String piece = new String(bytes, at, Math.min(PIECE, bytes.length - at), charset);
      Splitter.lines(DecodedText.clean(piece), separator, limits);
    }
  }

  /** Puts back the "í" of a "MunicÃ­pio", left by opening UTF-8 as windows-1252. */
  private static String repairAccents(String text) {
    Charset windows = Charset.forName("windows-1252");
    return text.indexOf('Ã') < 0
        ? text
        : TWICE_ENCODED
            .matcher(text)
            .replaceAll(pair -> new String(pair.group().getBytes(windows), StandardCharsets.UTF_8));
  }

  /** A spreadsheet that opens a CSV with the wrong separator puts each line whole in one cell. */
  private FileGrids unpacked() {
    List<GridSheet> split =
        sheets.stream()
            .map(sheet -> isPacked(sheet.grid()) ? sheet.with(split(sheet.grid())) : sheet)
            .toList();
    return new FileGrids(source, format, encoding, split);
  }

  private static boolean isPacked(Grid grid) {
    List<GridLine> lines = grid.lines();
    Predicate<GridLine> endsInNumber =
        line -> line.isWords(0) && line.text(0).matches(".*[;,\t]\"?[-\\d.]+\"?");
    return lines.stream().allMatch(line -> line.width() == 1)
        && lines.stream().filter(endsInNumber).count() * 4 > lines.size();
  }

  private Grid split(Grid grid) {
    StringBuilder text = new StringBuilder();
    int number = 1;
    for (GridLine line : grid.lines()) {
      text.append("\n".repeat(Math.max(0, Math.min(line.number() - number, SNIFFED))))
          .append(line.text(0));
      number = line.number();
    }
    Source joined = new Source(source.name(), text.toString());
    Grid split = TextGrid.of(joined, null, new SizeLimits(joined));
    return new Grid(grid.name(), split.separator(), split.lines(), List.of());
  }

  private static DecodedText decode(String name, byte[] bytes, @Nullable String encoding) {
    if (encoding == null) {
      return DecodedText.of(bytes);
    }
    Charset charset = charset(encoding, Position.ofFile(name));
    return new DecodedText(DecodedText.clean(new String(bytes, charset)), charset);
  }

  public static Charset charset(String name, Position at) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw DataCodes.BAD_OPTION.exception(
          at, "encoding", name, "utf-8 windows-1252 utf-16 ibm850 x-MacRoman");
    }
  }
}
