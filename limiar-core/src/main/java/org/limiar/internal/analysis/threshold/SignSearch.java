package org.limiar.internal.analysis.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.threshold.SignProfile.Crossing;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.analysis.threshold.SignProfile.Stretch;

/**
 * Finds every change of sign of a function that is cheap in batches and may jump or be undefined.
 * It scans the interval, then closes in at once on each change, and on each dip towards zero that
 * could hide two. It closes in by cutting each bracket into sections, and by secant steps (Press et
 * al., Numerical Recipes, chapter 9).
 */
final class SignSearch {
  private static final double RATIO = 1.5;
  private static final int MOST_STEPS_SCANNED = 1024;
  private static final int MAGNITUDES = 48;
  private static final int SECTIONS = 8;
  private static final int MOST_VALUES = 8_000;
  private static final double PRECISION = 1e-10;

  /** A stretch of zeros this narrow, against its neighbours' size, is rounding around one root. */
  private static final double ROUNDED_ZERO = 1e-6;

  /** Near a root, rounding flips the sign back and forth within this share of the value. */
  private static final double FLICKER = 1e-7;

  /** The function is continuous if closing in shrank its gap to less than this share. */
  private static final double CLOSED_GAP = 1e-4;

  private final UnaryOperator<double[]> function;
  private final double low;
  private final double high;
  private final double step;
  private final TreeMap<Double, Double> known = new TreeMap<>();
  private final TreeMap<Double, Double> scanned = new TreeMap<>();

  /** With a {@code step} above 0, only its multiples are tried; the interval must hold one. */
  SignSearch(UnaryOperator<double[]> function, double low, double high, double step) {
    this.function = function;
    this.step = step;
    this.low = step > 0 ? multiple(Math.ceil(low / step - 1e-9)) : low;
    this.high = step > 0 ? multiple(Math.floor(high / step + 1e-9)) : high;
  }

  boolean isEmpty() {
    return low > high;
  }

  /** The scan divides the interval into this many equal parts. */
  SignProfile run(int parts) {
    evaluate(scan(parts));
    scanned.putAll(known);
    double[] wanted = nextValues();
    while (wanted.length > 0 && known.size() + wanted.length <= MOST_VALUES) {
      evaluate(wanted);
      wanted = nextValues();
    }
    return profile(wanted.length == 0);
  }

  private double[] scan(int parts) {
    double steps = step > 0 ? Math.rint((high - low) / step) : Double.POSITIVE_INFINITY;
    int sections = steps <= MOST_STEPS_SCANNED ? (int) Math.max(1, steps) : parts;
    List<Double> values = new ArrayList<>(List.of(low, high));
    divide(low, high, sections, values);
    // Magnitudes are also scanned in proportion, at powers that wider searches can use again.
    double size = Math.max(Math.abs(low), Math.abs(high));
    double top = Math.floor(Math.log(size / 2) / Math.log(RATIO));
    for (int down = 0; down < MAGNITUDES; down++) {
      double x = StrictMath.pow(RATIO, top - down);
      values.addAll(List.of(x, -x));
    }
    values.add(0.0);
    return fresh(values);
  }

  /** Points within each bracket of a change of sign, and around each dip. */
  private double[] nextValues() {
    List<Double> values = new ArrayList<>();
    double[] x = known.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] y = known.values().stream().mapToDouble(Double::doubleValue).toArray();
    for (int i = 1; i < x.length; i++) {
      if (Side.of(y[i - 1]) != Side.of(y[i]) && isWide(x[i - 1], x[i])) {
        divide(x[i - 1], x[i], SECTIONS, values);
        double guess = secant(x[i - 1], x[i]);
        for (double share : new double[] {1e-2, 1e-4, 1e-6}) {
          values.add(Math.max(x[i - 1], guess - share * (x[i] - x[i - 1])));
          values.add(Math.min(x[i], guess + share * (x[i] - x[i - 1])));
        }
      } else if (i > 1 && dips(y[i - 2], y[i - 1], y[i]) && isWide(x[i - 2], x[i])) {
        divide(x[i - 2], x[i], SECTIONS, values);
      }
    }
    return fresh(values);
  }

  /** Whether the middle value is nearest to zero, and near enough for the turn to reach it. */
  private static boolean dips(double before, double middle, double after) {
    double left = before / middle;
    double right = after / middle;
    return middle != 0 && left >= 1 && right >= 1 && Math.max(left, right) > 1.25;
  }

  private boolean isWide(double a, double b) {
    double size = Math.max(Math.abs(a), Math.abs(b));
    double width = PRECISION * Math.min(Math.max(size, 1e-8 * (high - low)), high - low);
    return b - a > Math.max(width, 4 * Math.ulp(size));
  }

  private static void divide(double a, double b, int sections, List<Double> into) {
    for (int i = 1; i < sections; i++) {
      into.add(a + (b - a) * i / sections);
    }
  }

  private double[] fresh(List<Double> values) {
    return values.stream()
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .map(x -> (step > 0 ? multiple(Math.rint(x / step)) : x) + 0.0)
        .filter(x -> x >= low && x <= high && !known.containsKey(x))
        .sorted()
        .distinct()
        .toArray();
  }

  private double multiple(double count) {
    return Double.isFinite(count)
        ? BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue()
        : count;
  }

  private void evaluate(double[] values) {
    double[] results = function.apply(values);
    for (int i = 0; i < values.length; i++) {
      known.put(values[i], results[i]);
    }
  }

  private double at(double x) {
    return Objects.requireNonNull(known.get(x));
  }

  private double secant(double a, double b) {
    return a + (b - a) * at(a) / (at(a) - at(b));
  }

  private SignProfile profile(boolean complete) {
    List<Stretch> runs = runs();
    List<Stretch> stretches = new ArrayList<>();
    List<Crossing> crossings = new ArrayList<>();
    double from = low;
    for (int i = 0; i < runs.size(); i++) {
      Stretch run = runs.get(i);
      double to = run.to();
      double next = to;
      if (i + 1 < runs.size()) {
        Crossing change = change(run, runs.get(i + 1));
        to = change.value();
        next = change.next();
        if (run.side() != Side.INVALID && change.above() != Side.INVALID) {
          crossings.add(change);
        }
      }
      stretches.add(new Stretch(from, to, run.side()));
      from = next;
    }
    return new SignProfile(List.copyOf(stretches), List.copyOf(crossings), complete);
  }

  /** Neighbouring values on one side. Rounding around a root belongs to neither side. */
  private List<Stretch> runs() {
    List<Stretch> runs = new ArrayList<>();
    known.forEach(
        (x, y) -> {
          Side side = Side.of(y);
          if (runs.size() > 1 && isRounding(runs, x, side)) {
            runs.remove(runs.size() - 1);
          }
          boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).side() == side;
          runs.add(new Stretch(goesOn ? runs.remove(runs.size() - 1).from() : x, x, side));
        });
    return runs;
  }

  /** Whether the last run, which ends before {@code x}, is too narrow to be real. */
  private boolean isRounding(List<Stretch> runs, double x, Side following) {
    Stretch last = runs.get(runs.size() - 1);
    Side preceding = runs.get(runs.size() - 2).side();
    if (step > 0
        || following == last.side()
        || List.of(preceding, last.side(), following).contains(Side.INVALID)) {
      return false;
    }
    return last.side() == Side.EQUAL ? isPoint(last) : x - last.from() <= FLICKER * Math.abs(x);
  }

  private boolean isPoint(Stretch run) {
    return run.to() - run.from() <= ROUNDED_ZERO * Math.max(Math.abs(run.to()), high - low);
  }

  private Crossing change(Stretch below, Stretch above) {
    double a = below.to();
    double b = above.from();
    if (step > 0) {
      return new Crossing(a, b, below.side(), above.side(), false);
    }
    Map.Entry<Double, Double> left = Objects.requireNonNull(scanned.floorEntry(a));
    Map.Entry<Double, Double> right = Objects.requireNonNull(scanned.ceilingEntry(b));
    double gap = Math.abs(at(a) - at(b)) / Math.abs(left.getValue() - right.getValue());
    boolean jump = gap > Math.max(CLOSED_GAP, 100 * (b - a) / (right.getKey() - left.getKey()));
    double value;
    if (below.side() == Side.EQUAL && below.from() == low && isPoint(below)) {
      value = low;
    } else if (above.side() == Side.EQUAL && above.to() == high && isPoint(above)) {
      value = high;
    } else {
      value = !jump && at(a) * at(b) < 0 ? secant(a, b) : roundest(a, b);
    }
    return new Crossing(value, value, below.side(), above.side(), jump);
  }

  /** A jump at 75 is then reported at 75, not at 74.99999999. */
  private static double roundest(double a, double b) {
    BigDecimal middle = BigDecimal.valueOf(a + (b - a) / 2);
    return a <= 0 && b >= 0
        ? 0
        : IntStream.rangeClosed(1, 17)
            .mapToDouble(digits -> middle.round(new MathContext(digits)).doubleValue())
            .filter(x -> x >= a && x <= b)
            .findFirst()
            .orElse(b);
  }
}
