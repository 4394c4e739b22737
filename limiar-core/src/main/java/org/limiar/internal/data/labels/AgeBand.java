package org.limiar.internal.data.labels;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Spelling;

/**
 * The ages in years from {@code from} up to, but not including, {@code to}: "1-4" is 1 to 5. An
 * open band ends at infinity.
 */
public record AgeBand(double from, double to) {
  private static final String NUMBER = "(\\d{1,3})";
  private static final String UNIT =
      " ?(anos?|years?|yrs?|a|y|mes|meses|months?|m|dias?|days?|d)?(?: old| de idade)?";
  private static final String UNTIL = " ?(?:\\|-+|a <|a menos de|to <|[,;](?= ?\\d+\\))) ?";
  private static final String AGE = NUMBER + UNIT;
  private static final Pattern PREFIX =
      Pattern.compile("^[. ]*(?:(?:de|ages?|aged|idade|entre) )?");
  private static final Pattern SINGLE = Pattern.compile(AGE);
  private static final Pattern RANGE = Pattern.compile(AGE + " ?(?:[-–—]|a|ate|to|e) ?" + AGE);
  private static final Pattern HALF_OPEN =
      Pattern.compile("\\[?" + NUMBER + UNTIL + NUMBER + "\\)?" + UNIT);
  private static final Pattern BELOW =
      Pattern.compile("(?:<|menor(?:es)?(?: de| que)?|menos de|under|less than) ?" + AGE);
  private static final Pattern UP_TO = Pattern.compile("(?:<=|≤|ate|up to) ?" + AGE);
  private static final Pattern FROM = Pattern.compile("(?:>=|≥|a partir de) ?" + AGE);
  private static final Pattern OPEN =
      Pattern.compile(
          AGE + " ?(?:(?:e|ou|and|or|&) ?)?(?:\\+|mais|over|older|above|more|plus)" + UNIT);
  private static final Pattern ABOVE =
      Pattern.compile("(?:>|maior(?:es)?(?: de| que)?|mais de|acima de|over) ?" + AGE);
  public static final int OLDEST = 150;
  private static final int LONGEST = 40;
  private static final int DAYS = 365;

  /** Empty if the label is no age, as "Em branco/IGN" is not. */
  public static Optional<AgeBand> of(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String folded = Spelling.fold(label).replace("&lt;", "<").replace("&gt;", ">");
    String plain = folded.replaceAll("[\\s_]+", " ").strip();
    String text = PREFIX.matcher(plain).replaceFirst("");
    return match(SINGLE, text, m -> new AgeBand(start(m), end(m)))
        .or(() -> match(RANGE, text, AgeBand::range))
        .or(() -> match(HALF_OPEN, text, AgeBand::halfOpen))
        .or(() -> match(BELOW, text, m -> new AgeBand(0, start(m))))
        .or(() -> match(UP_TO, text, m -> new AgeBand(0, end(m))))
        .or(() -> match(FROM, text, m -> new AgeBand(start(m), Double.POSITIVE_INFINITY)))
        .or(() -> match(OPEN, text, m -> new AgeBand(start(m), Double.POSITIVE_INFINITY)))
        .or(() -> match(ABOVE, text, m -> new AgeBand(end(m), Double.POSITIVE_INFINITY)))
        .filter(band -> band.from < band.to && band.from <= OLDEST);
  }

  /** Also reads a heading that starts with a group: "Grupo de idade / 10 a 14 anos". */
  public static Optional<AgeBand> ofGrouped(String label) {
    String own = label.substring(group(label).length());
    return own.length() < label.length() && own.matches("\\d+") ? Optional.empty() : of(own);
  }

  /** What precedes the last part of a heading; empty if it has only one. */
  public static String group(String label) {
    int cut = label.lastIndexOf(" / ");
    return cut < 0 ? "" : label.substring(0, cut + " / ".length());
  }

  public boolean isOpen() {
    return Double.isInfinite(to);
  }

  public double width() {
    return to - from;
  }

  /** Whether {@code other} is a part of this band, and not the whole. */
  public boolean encloses(AgeBand other) {
    return from <= other.from && other.to <= to && !equals(other);
  }

  private static Optional<AgeBand> match(
      Pattern pattern, String text, Function<Matcher, AgeBand> band) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? Optional.of(band.apply(matcher)) : Optional.empty();
  }

  private static AgeBand range(Matcher parts) {
    String firstUnit = parts.group(2) == null ? parts.group(4) : parts.group(2);
    return new AgeBand(
        years(parts.group(1), 0, firstUnit), years(parts.group(3), 1, parts.group(4)));
  }

  private static AgeBand halfOpen(Matcher parts) {
    String unit = parts.group(3);
    return new AgeBand(years(parts.group(1), 0, unit), years(parts.group(2), 0, unit));
  }

  private static double start(Matcher age) {
    return years(age.group(1), 0, age.group(2));
  }

  private static double end(Matcher age) {
    return years(age.group(1), 1, age.group(2));
  }

  private static double years(String count, int more, @Nullable String unit) {
    double perYear = unit == null ? 1 : unit.startsWith("m") ? 12 : unit.startsWith("d") ? DAYS : 1;
    return (Integer.parseInt(count) + more) / perYear;
  }
}
