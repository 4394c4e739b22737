package org.limiar.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a person wrote it ({@code 0,05}, {@code R$ 3.488,52}, {@code 1e-5}, {@code 60.5%}),
 * read under each decimal mark. An impossible reading is NaN. If the two differ, as for {@code
 * 1,234}, the caller must decide from the context or ask.
 */
public record WrittenNumber(double withPoint, double withComma, boolean hasCurrency) {
  private static final int MAX_LENGTH = 400;
  private static final Pattern SHAPE =
      Pattern.compile(
          "([-+]?) *(R\\$|US\\$|[$£€])? *([-+]?)([0-9.,][0-9., ]*?)([eE][-+]?[0-9]{1,4})? *(%?)");
  private static final Pattern POINT =
      Pattern.compile("(?:[0-9]*|[1-9][0-9]{0,2}([, ])[0-9]{3}(?:\\1[0-9]{3})*)(?:\\.[0-9]*)?");
  private static final Pattern COMMA =
      Pattern.compile("(?:[0-9]*|[1-9][0-9]{0,2}([. ])[0-9]{3}(?:\\1[0-9]{3})*)(?:,[0-9]+)?");

  /** Empty if the text is not a number under either mark. */
  public static Optional<WrittenNumber> of(String text) {
    Matcher parts = SHAPE.matcher(text.strip().replace('−', '-'));
    if (text.length() > MAX_LENGTH || !parts.matches()) {
      return Optional.empty();
    }
    String sign = parts.group(1) + parts.group(3);
    String digits = parts.group(4);
    if (sign.length() > 1 || digits.equals(".")) {
      return Optional.empty();
    }
    String bare = digits.replace(" ", "");
    double withPoint =
        POINT.matcher(digits).matches() ? value(sign + bare.replace(",", ""), parts) : Double.NaN;
    double withComma =
        COMMA.matcher(digits).matches()
            ? value(sign + bare.replace(".", "").replace(',', '.'), parts)
            : Double.NaN;
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? Optional.empty()
        : Optional.of(new WrittenNumber(withPoint, withComma, parts.group(2) != null));
  }

  /** Whether the two marks give different numbers. */
  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The only reading, or the one with a decimal point where there are two. */
  public double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }

  private static double value(String plain, Matcher parts) {
    String number = parts.group(5) == null ? plain : plain + parts.group(5);
    // Moving the point in decimal makes 60.5% the same double as 0.605.
    return parts.group(6).isEmpty()
        ? Double.parseDouble(number)
        : new BigDecimal(number).scaleByPowerOfTen(-2).doubleValue();
  }
}
