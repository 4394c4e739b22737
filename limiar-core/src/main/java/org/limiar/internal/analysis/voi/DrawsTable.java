package org.limiar.internal.analysis.voi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.data.table.Column;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.PsaCodes;

/**
 * The draws of another tool: a row for each, with a cost and an effect column for every strategy,
 * such as {@code cost.Old} and {@code qaly.Old}. The other numbers are parameters.
 */
public final class DrawsTable {
  static final List<String> COSTS = List.of("cost", "costs", "custo", "custos", "c");
  static final List<String> EFFECTS =
      List.of(
          "qaly",
          "qalys",
          "avaq",
          "effect",
          "effects",
          "effectiveness",
          "efeito",
          "efeitos",
          "efetividade",
          "eff",
          "e",
          "ly");
  static final List<String> HARMS = List.of("daly", "dalys", "cases", "casos", "deaths");
  static final Set<String> COUNTERS =
      Set.of(
          "",
          "draw",
          "sim",
          "simulation",
          "iteration",
          "iter",
          "run",
          "sorteio",
          "simulação",
          "iteração");
  private static final List<Character> SEPARATORS = List.of('.', '_', ' ', ':', '-');

  /** What the user says of the table; an empty name is looked for among the customary ones. */
  public record Headings(String cost, String effect, boolean harm) {}

  /** An outcome's column for each strategy. */
  private record Columns(String outcome, Map<String, Column> byStrategy) {
    List<Column> of(List<String> strategies) {
      return strategies.stream().map(s -> Objects.requireNonNull(byStrategy.get(s))).toList();
    }
  }

  private final DataTable table;

  private final Columns costs;
  private final Columns effects;
  private final List<String> strategies;
  private final int sign;
  private final List<Problem> warnings;

  private DrawsTable(DataTable table, Headings headings) {
    this.table = table;

    List<Columns> found =
        find(
            headings.cost.isEmpty() ? COSTS : List.of(headings.cost),
            headings.effect.isEmpty()
                ? Stream.concat(EFFECTS.stream(), HARMS.stream()).toList()
                : List.of(headings.effect));
    costs = found.get(0);
    effects = found.get(1);
    strategies =
        costs.byStrategy.keySet().stream().filter(effects.byStrategy::containsKey).toList();
    sign = headings.harm || HARMS.contains(effects.outcome.toLowerCase(Locale.ROOT)) ? -1 : 1;
    warnings = new ArrayList<>(table.warnings());
    for (Columns columns : found) {
      columns.byStrategy.forEach(
          (strategy, column) -> {
            if (!strategies.contains(strategy)) {
              warnings.add(
                  PsaCodes.TAKEN_AS_PARAMETER.warning(table.source().whole(), column.label()));
            }
          });
    }
  }

  public static TableDraws read(DataTable table, Headings headings) {
    return new DrawsTable(table, headings).draws();
  }

  private TableDraws draws() {
    List<Column> paid = costs.of(strategies);
    List<Column> gained = effects.of(strategies);
    double[][][] totals = TableDraws.totals(table, paid, table, gained);
    List<Column> parameters =
        table.columns().stream()
            .filter(c -> !paid.contains(c) && !gained.contains(c) && isParameter(c))
            .toList();
    return new TableDraws(
        table.source().whole(),
        Optional.empty(),
        strategies,
        totals,
        effects.outcome,
        sign,
        new ParameterGroup.Candidates(
            parameters.stream()
                .map(c -> new DrawnValues.Column(c.label(), c.label(), c.label()))
                .toList(),
            parameters.stream().map(table::numbers).toArray(double[][]::new)),
        Message.of(
            sign > 0 ? "voi.table" : "voi.table_of_harm",
            table.dataRows().size(),
            paid.stream().map(Column::label).toList(),
            gained.stream().map(Column::label).toList()),
        warnings);
  }

  /** The first two names that head columns of the same two or more strategies. */
  private List<Columns> find(List<String> costNames, List<String> effectNames) {
    for (String cost : costNames) {
      Columns paid = columns(cost);
      for (String effect : effectNames) {
        Columns gained = columns(effect);
        if (paid.byStrategy.keySet().stream().filter(gained.byStrategy::containsKey).count() > 1
            && !cost.equalsIgnoreCase(effect)
            && !table.dataRows().isEmpty()) {
          return List.of(paid, gained);
        }
      }
    }
    throw PsaCodes.NO_STRATEGIES.exception(table.source().whole());
  }

  /** Those headed {@code outcome.strategy} or {@code strategy.outcome}, in the commonest style. */
  private Columns columns(String outcome) {
    Map<String, Column> most = Map.of();
    for (char separator : SEPARATORS) {
      String mark = Pattern.quote(String.valueOf(separator));
      for (String style :
          List.of(
              Pattern.quote(outcome) + mark + " *(.+)",
              "(.+?) *" + mark + Pattern.quote(outcome))) {
        Map<String, Column> found =
            matching(Pattern.compile(style, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        most =
            found.size() > most.size() && !(separator != '.' && most.size() > 1 && isDotted(most))
                ? found
                : most;
      }
    }
    return new Columns(outcome, most);
  }

  private static boolean isDotted(Map<String, Column> columns) {
    return columns.values().stream().allMatch(column -> column.label().contains("."));
  }

  private Map<String, Column> matching(Pattern heading) {
    Map<String, Column> found = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      Matcher matcher = heading.matcher(column.label());
      if (matcher.matches() && found.put(matcher.group(1), column) != null) {
        throw PsaCodes.REPEATED_COLUMN.exception(table.source().whole(), column.label());
      }
    }
    return found;
  }

  private boolean isParameter(Column column) {
    return !isOtherOutcome(column.label())
        && !column.parts().isEmpty()
        && !COUNTERS.contains(column.label().toLowerCase(Locale.ROOT))
        && table.dataRows().stream().anyMatch(row -> row.cell(column).isNumber());
  }

  /** Such as {@code cases.Old}, where every strategy has one. */
  private boolean isOtherOutcome(String label) {
    Set<String> labels = table.columns().stream().map(Column::label).collect(Collectors.toSet());
    return strategies.stream()
        .filter(strategy -> label.endsWith("." + strategy))
        .map(strategy -> label.substring(0, label.length() - strategy.length()))
        .anyMatch(
            stem -> strategies.stream().allMatch(strategy -> labels.contains(stem + strategy)));
  }
}
