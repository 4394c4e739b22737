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
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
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
  private static final List<String> SEPARATORS = List.of(".", "_", " ", ":", "-");

  /** What the user says of the table; an empty name is looked for among the customary ones. */
  public record OutcomeColumns(String cost, String effect, boolean harm) {}

  /** An outcome's column for each strategy. */
  private record Columns(String outcome, Map<String, DataColumn> byStrategy) {
    List<DataColumn> of(List<String> strategies) {
      return strategies.stream().map(s -> Objects.requireNonNull(byStrategy.get(s))).toList();
    }
  }

  private final DataTable table;

  private final Columns costs;
  private final Columns effects;
  private final List<String> strategies;

  private DrawsTable(DataTable table, OutcomeColumns headings) {
    this.table = table;

    List<String> usual = Stream.concat(EFFECTS.stream(), HARMS.stream()).toList();
    List<Columns> found =
        find(
            headings.cost.isEmpty() ? COSTS : List.of(headings.cost),
            headings.effect.isEmpty() ? usual : List.of(headings.effect));
    costs = found.get(0);
    effects = found.get(1);
    strategies =
        costs.byStrategy.keySet().stream().filter(effects.byStrategy::containsKey).toList();
  }

  public static TableDraws read(DataTable table, OutcomeColumns headings) {
    return new DrawsTable(table, headings).draws(headings.harm);
  }

  private TableDraws draws(boolean harm) {
    Position file = table.source().whole();
    int sign = harm || HARMS.contains(effects.outcome.toLowerCase(Locale.ROOT)) ? -1 : 1;
    List<Problem> warnings = new ArrayList<>(table.warnings());
    for (Columns columns : List.of(costs, effects)) {
      List<String> unpaired = new ArrayList<>(columns.byStrategy.keySet());
      unpaired.removeAll(strategies);
      labels(columns.of(unpaired))
          .forEach(label -> warnings.add(PsaCodes.TAKEN_AS_PARAMETER.warning(file, label)));
    }
    List<DataColumn> ofCost = costs.of(strategies);
    List<DataColumn> ofEffect = effects.of(strategies);
    double[][][] totals = TableDraws.totals(table, ofCost, table, ofEffect);
    List<DataColumn> parameters =
        table.columns().stream()
            .filter(c -> !ofCost.contains(c) && !ofEffect.contains(c) && isParameter(c))
            .toList();
    List<DrawnValues.Column> named =
        labels(parameters).stream().map(name -> new DrawnValues.Column(name, name, name)).toList();
    ParameterDraws drawn =
        new ParameterDraws(named, parameters.stream().map(table::numbers).toArray(double[][]::new));
    Text provenance = TableDraws.provenance(sign, table, labels(ofCost), labels(ofEffect));
    return new TableDraws(
        file,
        Optional.empty(),
        strategies,
        totals,
        effects.outcome,
        sign,
        drawn,
        provenance,
        warnings);
  }

  static List<String> labels(List<DataColumn> columns) {
    return columns.stream().map(DataColumn::label).toList();
  }

  /** The first two names that head columns of the same two or more strategies. */
  private List<Columns> find(List<String> costNames, List<String> effectNames) {
    for (String cost : costNames) {
      Columns ofCost = columns(cost);
      for (String effect : effectNames) {
        Columns ofEffect = columns(effect);
        if (ofCost.byStrategy.keySet().stream().filter(ofEffect.byStrategy::containsKey).count() > 1
            && !cost.equalsIgnoreCase(effect)
            && !table.dataRows().isEmpty()) {
          return List.of(ofCost, ofEffect);
        }
      }
    }
    throw PsaCodes.NO_STRATEGIES.exception(table.source().whole());
  }

  /** Those headed {@code outcome.strategy} or {@code strategy.outcome}, in the commonest style. */
  private Columns columns(String outcome) {
    Map<String, DataColumn> most = Map.of();
    String name = Pattern.quote(outcome);
    for (String separator : SEPARATORS) {
      String mark = Pattern.quote(separator);
      for (String style : List.of(name + mark + " *(.+)", "(.+?) *" + mark + name)) {
        Map<String, DataColumn> found = matching(Pattern.compile("(?iu)" + style));
        // Headings with a dot, as R writes them, are not given up for another separator.
        boolean settled = !separator.equals(".") && most.size() > 1 && isDotted(most);
        most = found.size() > most.size() && !settled ? found : most;
      }
    }
    return new Columns(outcome, most);
  }

  private static boolean isDotted(Map<String, DataColumn> columns) {
    return columns.values().stream().allMatch(column -> column.label().contains("."));
  }

  private Map<String, DataColumn> matching(Pattern heading) {
    Map<String, DataColumn> found = new LinkedHashMap<>();
    for (DataColumn column : table.columns()) {
      Matcher matcher = heading.matcher(column.label());
      if (matcher.matches() && found.put(matcher.group(1), column) != null) {
        throw PsaCodes.REPEATED_COLUMN.exception(table.source().whole(), column.label());
      }
    }
    return found;
  }

  private boolean isParameter(DataColumn column) {
    return !isOtherOutcome(column.label())
        && !column.parts().isEmpty()
        && !COUNTERS.contains(column.label().toLowerCase(Locale.ROOT))
        && hasNumbers(table, column);
  }

  static boolean hasNumbers(DataTable table, DataColumn column) {
    return table.dataRows().stream().anyMatch(row -> row.cell(column).isNumber());
  }

  /** Such as {@code cases.Old}, where every strategy has one. */
  private boolean isOtherOutcome(String label) {
    Set<String> labels = Set.copyOf(labels(table.columns()));
    return strategies.stream()
        .filter(strategy -> label.endsWith("." + strategy))
        .map(strategy -> label.substring(0, label.length() - strategy.length()))
        .anyMatch(stem -> strategies.stream().allMatch(other -> labels.contains(stem + other)));
  }
}
