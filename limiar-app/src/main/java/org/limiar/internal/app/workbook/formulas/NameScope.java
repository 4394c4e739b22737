package org.limiar.internal.app.workbook.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.SurvivalCurve;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/**
 * Where each of the model's names is to be found in the workbook: for everyone, in a subgroup,
 * under a strategy, or at one stay in a tunnel. What a scope leaves unchanged is the cell of the
 * scope around it, so every input is written once.
 */
public final class NameScope {
  private static final int DEEPEST = 150;

  /** Tells one meaning of a name from another. */
  private record Meaning(String name, int line, int column, List<CellFormula> terms) {
    Meaning(String name, Position position, List<CellFormula> terms) {
      this(name.replace(Definitions.EARLIER, ""), position.line(), position.column(), terms);
    }
  }

  private final SharedSheets sheets;
  private final @Nullable NameScope outer;
  private final Definitions definitions;
  private final List<Text> path;
  private final Map<String, CellFormula> given;
  private final Map<String, CellFormula> values = new HashMap<>();
  private final Map<Meaning, CellFormula> cells = new HashMap<>();
  private final Map<Meaning, TableLookup> tables = new HashMap<>();
  private final Map<Integer, NameScope> stays = new HashMap<>();
  private int depth;

  public NameScope(SharedSheets sheets, Definitions definitions) {
    this(sheets, null, definitions, List.of(), sheets.clock());
  }

  private NameScope(
      SharedSheets sheets,
      @Nullable NameScope outer,
      Definitions definitions,
      List<Text> path,
      Map<String, CellFormula> given) {
    this.sheets = sheets;
    this.outer = outer;
    this.definitions = definitions;
    this.path = path;
    this.given = given;
  }

  /** A subgroup or strategy within this scope. */
  public NameScope within(String label, Definitions own) {
    return new NameScope(sheets, this, own, longer(Text.of(label)), given);
  }

  public NameScope atStay(int stay) {
    Map<String, CellFormula> more = new HashMap<>(given);
    more.put(Cycles.STAY, CellFormula.of(stay));
    return stays.computeIfAbsent(
        stay,
        n ->
            new NameScope(sheets, this, definitions, longer(Message.of("workbook.stay", n)), more));
  }

  /** A scope that knows these names alone. */
  NameScope with(Map<String, CellFormula> names) {
    return new NameScope(sheets, null, Definitions.NONE, path, names);
  }

  public Definitions definitions() {
    return definitions;
  }

  /** "Vaccine · North"; empty for the model's own names. */
  public Text label() {
    return qualified(Text.EMPTY);
  }

  /** Lists every definition, used or not, so that inner scopes find them here. */
  public NameScope listed() {
    for (Definition definition : definitions.all()) {
      try {
        if (definition instanceof SurvivalCurve curve) {
          curve(curve);
        } else if (definition instanceof LookupTable table) {
          table(table);
        } else {
          value(definition.name(), definition.position());
        }
      } catch (NotLiveException e) {
        // It needs a stay, or has no translation; whatever uses it will say so.
        depth = 0;
      }
    }
    return this;
  }

  public CellFormula term(Formula formula) {
    return new FormulaTranslator(this, formula).number(formula.expr());
  }

  public boolean needsStay(Formula formula) {
    return definitions.reachedFrom(List.of(formula)).contains(Cycles.STAY);
  }

  CellFormula value(String name, Position usedAt) {
    CellFormula known = given.getOrDefault(name, values.get(name));
    if (known != null) {
      return known;
    }
    Definition definition = definitions.get(name).orElse(null);
    if (definition == null && name.equals("pi")) {
      return CellFormula.call("PI");
    }
    if (definition == null || definition instanceof LookupTable) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, usedAt, name);
    }
    if (++depth > DEEPEST) {
      throw new NotLiveException(WorkbookCodes.FORMULA_TOO_LONG, usedAt);
    }
    CellFormula cell = define(definition);
    depth--;
    values.put(name, cell);
    return cell;
  }

  /** A named cell for a setting that the file writes without a name, such as a discount rate. */
  CellFormula setting(Text name, Text label, Formula formula) {
    CellFormula term = term(formula);
    return term.isReference() ? term : setting(name, label, formula, term);
  }

  CellFormula setting(Text name, Text label, Formula formula, CellFormula term) {
    Meaning meaning = new Meaning(name.in(Language.EN), formula.position(), List.of(term));
    return cell(
        meaning,
        () -> sheets.inputs.add(part(InputSheet.SETTINGS), qualified(name), label, formula, term));
  }

  CurveFormulas curve(SurvivalCurve curve) {
    List<CellFormula> arguments = new ArrayList<>();
    for (Formula formula : curve.formulas()) {
      int i = arguments.size();
      String argument = curve.argument(i) + (i < curve.pieces().length ? " " + (i + 1) : "");
      Text label =
          Message.of(
              "workbook.curve_argument",
              argument,
              curve.form().family(),
              curve.name(),
              curve.unit().heading());
      arguments.add(argument(curve.name(), argument, label, formula));
    }
    CellFormula length = given.getOrDefault(Cycles.CYCLE_LENGTH, CellFormula.ONE);
    return new CurveFormulas(curve, arguments, length);
  }

  /** A named cell for an argument of a distribution or a curve, unless it has one already. */
  CellFormula argument(String name, String argument, Text label, Formula formula) {
    CellFormula term = term(formula);
    if (term.isReference() || term.isTimed()) {
      return term;
    }
    Text own = qualified(Text.of(name + "_" + argument));

    return cell(
        new Meaning(name + " " + argument, formula.position(), List.of(term)),
        () -> sheets.inputs.add(part(InputSheet.PARAMETERS), own, label, formula, term));
  }

  private CellFormula define(Definition definition) {
    String name = definition.name().replace(Definitions.EARLIER, "");
    CellFormula term =
        definition instanceof Parameter parameter && parameter.value() == null
            ? DistributionMeans.of(parameter, name, this)
            : term(definition.formulas().get(0));
    Text own =
        qualified(
            name.equals(definition.name()) ? Text.of(name) : Message.of("workbook.earlier", name));
    Text kind = definition instanceof Parameter ? InputSheet.PARAMETERS : InputSheet.FORMULAS;
    return cell(
        new Meaning(name, definition.position(), List.of(term)),
        () ->
            term.isTimed()
                ? sheets
                    .time()
                    .add(label(), Text.of(name), definition.formulas().get(0).text(), term)
                : sheets.inputs.add(part(kind), own, definition, term));
  }

  TableLookup table(LookupTable table) {
    List<CellFormula> terms = table.formulas().stream().map(this::term).toList();
    return shared(
        scope -> scope.tables,
        new Meaning(table.name(), table.position(), terms),
        () -> sheets.tables.add(table, qualified(Text.of(table.name())), terms));
  }

  private CellFormula cell(Meaning meaning, Supplier<CellFormula> make) {
    return shared(scope -> scope.cells, meaning, make);
  }

  private <T> T shared(
      Function<NameScope, Map<Meaning, T>> kept, Meaning meaning, Supplier<T> make) {
    for (NameScope scope = this; scope != null; scope = scope.outer) {
      T found = kept.apply(scope).get(meaning);
      if (found != null) {
        return found;
      }
    }
    T made = make.get();
    kept.apply(this).put(meaning, made);
    return made;
  }

  private Text part(Text usual) {
    if (outer != null && given.containsKey(Cycles.STAY)) {
      return SharedSheets.joined(outer.label(), Message.of("workbook.by_stay"));
    }
    return path.isEmpty() ? usual : label();
  }

  private Text qualified(Text name) {
    return path.stream().reduce(name, SharedSheets::joined);
  }

  private List<Text> longer(Text step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }
}
