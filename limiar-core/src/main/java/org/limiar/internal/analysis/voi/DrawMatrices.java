package org.limiar.internal.analysis.voi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PsaCodes;

/**
 * Draws in two tables, one of costs and one of effects, each with a row for each draw and a column
 * for each strategy. Their headings, or else their file names, tell which is which.
 */
public final class DrawMatrices {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private final List<String> costWords;
  private final Set<String> words;
  private final Matrix costs;
  private final Matrix effects;
  private final List<Problem> warnings = new ArrayList<>();

  /**
   * One of the tables.
   *
   * @param word such as {@code cost} or {@code qaly}, by which it tells what it holds; may be empty
   * @param strategies the columns' headings, less that word
   */
  private record Matrix(
      DataTable table,
      Optional<DataColumn> counter,
      List<DataColumn> columns,
      String word,
      List<String> strategies) {
    String name() {
      return table.source().name();
    }

    Position file() {
      return table.source().whole();
    }

    Text describe(List<DataColumn> chosen) {
      return Message.of("voi.of_file", name(), DrawsTable.labels(chosen));
    }

    List<String> keys() {
      return strategies.stream().map(DrawMatrices::lower).toList();
    }
  }

  private DrawMatrices(DataTable first, DataTable second, DrawsTable.OutcomeColumns headings) {
    costWords =
        Stream.concat(Stream.of(lower(headings.cost())), DrawsTable.COSTS.stream()).toList();
    words = new HashSet<>(costWords);
    words.add(lower(headings.effect()));
    words.addAll(DrawsTable.EFFECTS);
    words.addAll(DrawsTable.HARMS);
    Matrix a = matrix(first, true);
    Matrix b = matrix(second, true);
    if (a.word.equals(b.word)) {
      // A word in both tables' headings may belong to the strategies: "Low cost", "High cost".
      Matrix firstByName = matrix(first, false);
      Matrix secondByName = matrix(second, false);
      if (!firstByName.word.isEmpty() && !secondByName.word.isEmpty()) {
        a = firstByName;
        b = secondByName;
      }
    }
    boolean sameFile = first.fingerprint().sha256().equals(second.fingerprint().sha256());
    if (sameFile || (isCost(a) && isCost(b)) || (isEffect(a) && isEffect(b))) {
      throw PsaCodes.SAME_OUTCOME.exception(b.file(), a.name(), b.name());
    }
    boolean swapped = isEffect(a) || isCost(b);
    costs = swapped ? b : a;
    effects = swapped ? a : b;
    warnings.addAll(first.warnings());
    warnings.addAll(second.warnings());
    if (a.word.isEmpty() && b.word.isEmpty()) {
      warnings.add(PsaCodes.ORDER_GUESSED.warning(a.file(), a.name(), b.name()));
    }
  }

  public static TableDraws read(
      DataTable first, DataTable second, DrawsTable.OutcomeColumns headings) {
    return new DrawMatrices(first, second, headings).draws(headings.harm());
  }

  private TableDraws draws(boolean harm) {
    checkRows();

    List<DataColumn> paired = pairedEffects();
    int sign = harm || DrawsTable.HARMS.contains(effects.word) ? -1 : 1;
    return new TableDraws(
        costs.file(),
        Optional.of(effects.name()),
        costs.strategies,
        TableDraws.totals(costs.table, costs.columns, effects.table, paired),
        effects.word.isEmpty() ? "effect" : effects.word,
        sign,
        new ParameterDraws(List.of(), new double[0][]),
        TableDraws.provenance(
            sign, costs.table, costs.describe(costs.columns), effects.describe(paired)),
        warnings);
  }

  private void checkRows() {
    int rows = costs.table.dataRows().size();
    int others = effects.table.dataRows().size();
    if (rows != others) {
      throw PsaCodes.UNEQUAL_ROWS.exception(
          effects.file(), costs.name(), rows, effects.name(), others);
    }
    if (costs.counter.isPresent() && effects.counter.isPresent()) {
      double[] numbers = costs.table.numbers(costs.counter.get());
      int row = Arrays.mismatch(numbers, effects.table.numbers(effects.counter.get()));
      if (row >= 0) {
        Position at = effects.table.position(effects.table.dataRows().get(row));
        throw PsaCodes.DRAW_NUMBERS_DIFFER.exception(at, costs.name());
      }
    }
  }

  /** In the order of the costs: by name, or by place where the tables share no name. */
  private List<DataColumn> pairedEffects() {
    List<String> own = effects.keys();
    if (Set.copyOf(own).equals(Set.copyOf(costs.keys()))) {
      return costs.keys().stream().map(key -> effects.columns.get(own.indexOf(key))).toList();
    }
    Object[] both = {costs.describe(costs.columns), effects.describe(effects.columns)};
    if (own.size() != costs.columns.size() || !Collections.disjoint(own, costs.keys())) {
      throw PsaCodes.STRATEGIES_DIFFER.exception(effects.file(), both);
    }
    warnings.add(PsaCodes.PAIRED_IN_ORDER.warning(effects.file(), both));
    return effects.columns;
  }

  private Matrix matrix(DataTable table, boolean byHeadings) {
    List<DataColumn> numeric =
        table.columns().stream().filter(c -> DrawsTable.hasNumbers(table, c)).toList();
    Optional<DataColumn> counter = numeric.stream().filter(c -> isCounter(table, c)).findFirst();
    List<DataColumn> columns = numeric.stream().filter(c -> !isCounter(table, c)).toList();
    Position file = table.source().whole();
    if (columns.size() < 2) {
      throw PsaCodes.TOO_FEW_STRATEGIES.exception(file);
    }
    List<String> labels = DrawsTable.labels(columns);
    Optional<String> shared =
        outcomeWords(labels.get(0))
            .filter(w -> labels.stream().allMatch(label -> outcomeWords(label).anyMatch(w::equals)))
            .findFirst()
            .filter(w -> byHeadings);
    List<String> strategies =
        labels.stream().map(label -> shared.map(w -> without(w, label)).orElse(label)).toList();
    String stem = table.source().name().replaceAll("^.*[/\\\\]|\\.[^.]*$", "");
    // A lone letter counts only as the whole name: in Portuguese "e" means "and".
    Optional<String> named =
        outcomeWords(stem)
            .filter(w -> w.length() > 1 || stem.length() == 1)
            .reduce((a, last) -> last);
    // Columns headed "effect" in dalys.csv hold a harm.
    boolean harm = DrawsTable.HARMS.contains(named.orElse("")) && shared.orElse("").startsWith("e");
    String word = (harm || shared.isEmpty() ? named : shared).orElse("");
    Matrix matrix = new Matrix(table, counter, columns, word, strategies);
    List<String> keys = matrix.keys();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.indexOf(keys.get(i)) < i) {
        throw PsaCodes.REPEATED_COLUMN.exception(file, labels.get(i));
      }
    }
    return matrix;
  }

  /** A heading alone is not enough, since a strategy may be called "Sim". */
  private static boolean isCounter(DataTable table, DataColumn column) {
    boolean named =
        table.hasHeader()
            && (column.parts().isEmpty() || DrawsTable.COUNTERS.contains(lower(column.label())));
    boolean leads = column.index() == 0;
    if (table.columns().size() < 3 || !(named || leads)) {
      return false;
    }
    double[] values = table.numbers(column);
    if (named && leads) {
      return Arrays.stream(values).filter(v -> v == Math.rint(v)).distinct().count()
          == values.length;
    }
    return (named || values.length > 2)
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  private Stream<String> outcomeWords(String text) {
    return WORD.matcher(lower(text)).results().map(MatchResult::group).filter(words::contains);
  }

  private boolean isCost(Matrix matrix) {
    return !matrix.word.isEmpty() && costWords.contains(matrix.word);
  }

  private boolean isEffect(Matrix matrix) {
    return !matrix.word.isEmpty() && !isCost(matrix);
  }

  private static String without(String word, String label) {
    String rest =
        label.replaceFirst(
            "(?iu)[._ :-]*(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})[._ :-]*", " ");
    return rest.isBlank() ? label : rest.strip();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
