package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.data.labels.BrazilianStates;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.labels.PlaceNames;

/**
 * Finds the places of a list that contain others of it. A name alone does not decide, because some
 * health regions are called Norte and a town is called Goiás. Codes and sums do.
 */
final class Territories {
  /** What the evidence says of a place. */
  enum Evidence {
    PART,
    PROBABLY_PART,
    PROBABLY_SUM,
    SUM;

    boolean isSum() {
      return this == SUM || this == PROBABLY_SUM;
    }
  }

  /** From the widest. A GROUP is a row such as "Total Noroeste"; an AREA has a 4-digit code. */
  private enum Level {
    COUNTRY,
    REGION,
    STATE,
    GROUP,
    AREA,
    SUBAREA,
    TOWN,
    UNKNOWN
  }

  /** The states that have a town of their own name. */
  private static final Set<String> NAMESAKES = Set.of("AP", "GO", "RJ", "SP");

  private static final Pattern STATE_OF = Pattern.compile("(?i)^estado d[aeo] ");
  private static final Pattern GROUP = Pattern.compile("(?i)(total|tod[ao]s|ambos)\\b.*");

  /** Published sums differ from their parts by rounding. */
  private static final double ROUNDING = 1e-4;

  /** The {@code area} is a region's digit, or the letters of the state that it is or lies in. */
  private record ListedPlace(int index, Place place, Level level, String area) {}

  private final List<ListedPlace> entries = new ArrayList<>();
  private final List<double[]> numbers;
  private final int columns;
  private final Evidence[] evidence;
  private final boolean mostlyKnown;

  private Territories(List<Place> places, List<double[]> numbers) {
    places.forEach(place -> entries.add(entry(entries.size(), place)));
    this.numbers = numbers;
    columns = numbers.isEmpty() ? 0 : numbers.get(0).length;
    evidence = places.stream().map(place -> Evidence.PART).toArray(Evidence[]::new);
    mostlyKnown = entries.stream().filter(this::isKnown).count() * 3 >= places.size() * 2L;
  }

  /** Norte is known to be Brazil's region only beside something that lies in it. */
  private boolean isKnown(ListedPlace entry) {
    return entry.level == Level.REGION
        ? entries.stream().anyMatch(part -> contains(entry, part) || part.level == Level.COUNTRY)
        : entry.level != Level.UNKNOWN;
  }

  /**
   * The evidence for each place.
   *
   * @param numbers by place, then by column; empty if only the labels are known
   * @param total the Total row, or zeros
   */
  static List<Evidence> of(List<Place> places, List<double[]> numbers, double[] total) {
    Territories list = new Territories(places, numbers);
    // The narrowest go first, so that a wider place can leave their subtotals out of its sum.
    list.entries.stream()
        .filter(entry -> entry.level.compareTo(Level.TOWN) < 0)
        .sorted(Comparator.comparing(ListedPlace::level).reversed())
        .forEach(entry -> list.evidence[entry.index] = list.judge(entry));
    if (!numbers.isEmpty() && !list.findGroups(list.entries, total, true)) {
      list.findGroups(list.entries.stream().filter(list::isCounted).toList(), total, false);
    }
    return List.of(list.evidence);
  }

  /** Marks the rows that equal a sum of others. Among {@code all} rows, this overrules names. */
  private boolean findGroups(List<ListedPlace> among, double[] total, boolean all) {
    GroupSums sums =
        GroupSums.find(among.stream().map(entry -> numbers.get(entry.index)).toList(), total);
    List<ListedPlace> heads = sums.heads().stream().map(among::get).toList();
    if ((all && !sums.evidence().isSum())
        || heads.stream().anyMatch(head -> head.place.municipality().isPresent())) {
      return false;
    }
    if (all && sums.evidence() == Evidence.SUM) {
      among.stream()
          .filter(entry -> !hasCode(entry) && Arrays.stream(numbers.get(entry.index)).sum() > 0)
          .forEach(entry -> evidence[entry.index] = Evidence.PART);
    }
    heads.forEach(head -> evidence[head.index] = sums.evidence());
    return true;
  }

  private static ListedPlace entry(int index, Place place) {
    String code = place.code();
    String state = place.state();
    String named = BrazilianStates.ofName(STATE_OF.matcher(place.name()).replaceFirst(""));
    String region = BrazilianStates.region(place.name());
    if (code.length() > 2) {
      // "15000 a 20000" is a range of amounts.
      boolean words = place.name().isEmpty() || !Character.isLowerCase(place.name().charAt(0));
      Level level =
          switch (state.isEmpty() ? 0 : code.length()) {
            case 4 -> words ? Level.AREA : Level.UNKNOWN;
            case 5 -> words ? Level.SUBAREA : Level.UNKNOWN;
            case 6, 7 -> Level.TOWN;
            default -> Level.UNKNOWN;
          };
      return new ListedPlace(index, place, level, state);
    }
    if (place.name().matches("(?i)bra[sz]il")) {
      return new ListedPlace(index, place, Level.COUNTRY, "");
    }
    if (!region.isEmpty() && state.isEmpty() && (code.isEmpty() || code.equals(region))) {
      return new ListedPlace(index, place, Level.REGION, region);
    }
    if (state.isEmpty() ? !named.isEmpty() : named.equals(state) || place.name().isEmpty()) {
      return new ListedPlace(index, place, Level.STATE, state.isEmpty() ? named : state);
    }
    if (GROUP.matcher(place.name()).matches()) {
      return new ListedPlace(index, place, Level.GROUP, state);
    }
    return new ListedPlace(
        index, place, code.isEmpty() && !state.isEmpty() ? Level.TOWN : Level.UNKNOWN, state);
  }

  private Evidence judge(ListedPlace whole) {
    List<ListedPlace> parts = entries.stream().filter(part -> contains(whole, part)).toList();
    boolean coded = !whole.place.code().isEmpty();
    if (whole.level == Level.AREA || whole.level == Level.SUBAREA) {
      // The code tells the state, but not which of its towns the area has.
      return parts.isEmpty()
          ? Evidence.PART
          : sumsRun(whole) ? Evidence.SUM : Evidence.PROBABLY_SUM;
    }
    if (coded && !parts.isEmpty() && mostlyKnown) {
      return Evidence.SUM;
    }
    boolean mayBeTown = whole.level == Level.STATE && !coded && NAMESAKES.contains(whole.area);
    if (sumsParts(whole, parts, mayBeTown ? 2 : 1) || sumsRun(whole)) {
      return Evidence.SUM;
    }
    if (mayBeTown && !whole.place.state().isEmpty()) {
      return Evidence.PART;
    }
    if (parts.isEmpty() || !mostlyKnown) {
      return outweighsTheRest(whole) ? Evidence.PROBABLY_PART : Evidence.PART;
    }
    boolean tooSmall = isBelow(whole, sum(parts, this::isCounted));
    if (whole.level == Level.STATE && !tooSmall) {
      // Its towns carry a code or their state, as in SIDRA, and it does not.
      return Evidence.SUM;
    }
    return mayBeTown ? Evidence.PROBABLY_PART : Evidence.PROBABLY_SUM;
  }

  private static boolean contains(ListedPlace whole, ListedPlace part) {
    boolean narrower =
        part.level.compareTo(whole.level) > 0
            || (part.level == Level.STATE && whole.level == Level.STATE && isNamesake(part, whole));
    if (!narrower || part.level == Level.UNKNOWN || part.level == Level.GROUP) {
      return false;
    }
    return switch (whole.level) {
      case COUNTRY -> true;
      case REGION -> BrazilianStates.regionOf(part.area).equals(whole.area);
      case STATE -> part.area.equals(whole.area);
      case AREA, SUBAREA -> part.area.equals(whole.area) && !part.place.code().isEmpty();
      default -> false;
    };
  }

  /** "São Paulo (SP)" beside "São Paulo". */
  private static boolean isNamesake(ListedPlace town, ListedPlace state) {
    return town.place.code().isEmpty()
        && NAMESAKES.contains(town.place.state())
        && (state.place.state().isEmpty() ? town.index != state.index : hasCode(state));
  }

  private static boolean hasCode(ListedPlace entry) {
    return !entry.place.code().isEmpty();
  }

  private boolean isCounted(ListedPlace entry) {
    return !evidence[entry.index].isSum();
  }

  /** A list may have all the states but only some of their towns, so each level is tried. */
  private boolean sumsParts(ListedPlace whole, List<ListedPlace> parts, int fewest) {
    return parts.size() >= fewest
        && (agrees(whole, sum(parts, this::isCounted))
            || parts.stream()
                .map(ListedPlace::level)
                .distinct()
                .anyMatch(level -> agrees(whole, sum(parts, part -> part.level == level))));
  }

  /** Whether it is the sum of two or more rows just below it, just above it, or of all the rest. */
  private boolean sumsRun(ListedPlace whole) {
    for (int step : new int[] {1, -1}) {
      double[] sum = new double[columns];
      int count = 0;
      for (int i = whole.index + step; mayBePart(whole, i); i += step) {
        if (isCounted(entries.get(i))) {
          add(sum, i);
          count++;
        }
        // A run that ends anywhere would agree by chance, so it must end where its group does.
        if (count > 1 && endsGroup(whole, i + step) && agrees(whole, sum)) {
          return true;
        }
      }
    }
    List<ListedPlace> rest = entries.stream().filter(part -> mayBePart(whole, part.index)).toList();
    return rest.size() > 1
        && rest.size() == entries.size() - 1
        && agrees(whole, sum(rest, this::isCounted));
  }

  private boolean endsGroup(ListedPlace whole, int next) {
    return !mayBePart(whole, next)
        || entries.get(next).level == whole.level
        || PlaceNames.isUnknown(entries.get(next).place);
  }

  private boolean mayBePart(ListedPlace whole, int index) {
    if (index < 0 || index >= entries.size() || index == whole.index) {
      return false;
    }
    ListedPlace part = entries.get(index);
    return switch (part.level) {
      case UNKNOWN -> !hasCode(whole) || !hasCode(part) || contains(whole, part);
      case GROUP -> whole.level.compareTo(Level.GROUP) < 0;
      default ->
          contains(whole, part)
              || (part.level == Level.REGION && whole.level == Level.STATE && !isKnown(part))
              || (whole.level == Level.GROUP && part.level != Level.COUNTRY)
              || (whole.level == Level.STATE
                  && part.level == Level.STATE
                  && !hasCode(part)
                  && part.area.equals(whole.area));
    };
  }

  /** A state or Brazil with more than all the bare names around it may well contain them. */
  private boolean outweighsTheRest(ListedPlace whole) {
    boolean wide = whole.level == Level.STATE || whole.place.name().equalsIgnoreCase("brasil");
    boolean underItsState =
        entries.stream().anyMatch(other -> !isCounted(other) && other.area.equals(whole.area));
    if (!wide || mostlyKnown || underItsState) {
      return false;
    }
    double[] rest = sum(entries, part -> part.level == Level.UNKNOWN);
    return inMostColumns(whole, rest, (own, sum) -> own > sum);
  }

  private boolean agrees(ListedPlace whole, double[] sum) {
    return inMostColumns(whole, sum, (own, all) -> Math.abs(own - all) <= ROUNDING * Math.abs(own));
  }

  /** Only counts can tell: a rate is below the sum of its parts' rates. */
  private boolean isBelow(ListedPlace whole, double[] sum) {
    return inMostColumns(
        whole, sum, (own, all) -> own < all && own == Math.rint(own) && all == Math.rint(all));
  }

  private interface ColumnTest {
    boolean holds(double own, double sum);
  }

  /** Whether it holds in half or more of the nonzero columns, since some may be rates. */
  private boolean inMostColumns(ListedPlace whole, double[] sum, ColumnTest comparison) {
    int tried = 0;
    int held = 0;
    for (int column = 0; column < columns; column++) {
      double own = numbers.get(whole.index)[column];
      if (own != 0 || sum[column] != 0) {
        tried++;
        held += comparison.holds(own, sum[column]) ? 1 : 0;
      }
    }
    return held > 0 && held * 2 >= tried;
  }

  private double[] sum(List<ListedPlace> among, Predicate<ListedPlace> counted) {
    double[] sum = new double[columns];
    among.stream().filter(counted).forEach(entry -> add(sum, entry.index));
    return sum;
  }

  private void add(double[] sum, int index) {
    IntStream.range(0, columns).forEach(column -> sum[column] += numbers.get(index)[column]);
  }
}
