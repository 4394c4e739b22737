package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Table;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/**
 * Where each of the model's names is to be found in the workbook: for everyone, in a subgroup,
 * under a strategy, or at one stay in a tunnel. What a place leaves unchanged is the cell of the
 * place around it, so every input is written once.
 */
final class Place {
  private static final int DEEPEST = 150;

  /** Tells one meaning of a name from another. */
  private record Meaning(String name, int line, int column, List<Term> terms) {
    Meaning(String name, Position position, List<Term> terms) {
      this(name.replace(Definitions.EARLIER, ""), position.line(), position.column(), terms);
    }
  }

  private final Sheets sheets;
  private final @Nullable Place outer;
  private final Definitions definitions;
  private final List<Text> path;
  private final Map<String, Term> given;
  private final Map<String, Term> values = new HashMap<>();
  private final Map<Meaning, Term> cells = new HashMap<>();
  private final Map<Meaning, Lookup> tables = new HashMap<>();
  private final Map<Integer, Place> stays = new HashMap<>();
  private int depth;

  Place(Sheets sheets, Definitions definitions) {
    this(sheets, null, definitions, List.of(), sheets.clock());
  }

  private Place(
      Sheets sheets,
      @Nullable Place outer,
      Definitions definitions,
      List<Text> path,
      Map<String, Term> given) {
    this.sheets = sheets;
    this.outer = outer;
    this.definitions = definitions;
    this.path = path;
    this.given = given;
  }

  /** A subgroup or strategy within this place. */
  Place within(String label, Definitions own) {
    return new Place(sheets, this, own, longer(Text.of(label)), given);
  }

  Place atStay(int stay) {
    Map<String, Term> more = new HashMap<>(given);
    more.put(Markov.STAY, Term.of(stay));
    return stays.computeIfAbsent(
        stay,
        n -> new Place(sheets, this, definitions, longer(Message.of("workbook.stay", n)), more));
  }

  /** A place that knows these names alone. */
  Place with(Map<String, Term> names) {
    return new Place(sheets, null, Definitions.NONE, path, names);
  }

  Definitions definitions() {
    return definitions;
  }

  /** "Vaccine · North"; empty for the model's own names. */
  Text label() {
    return qualified(Text.EMPTY);
  }

  /** Lists every definition, used or not, so that inner places find them here. */
  Place listed() {
    for (Definition definition : definitions.all()) {
      try {
        if (definition instanceof Curve curve) {
          curve(curve);
        } else if (definition instanceof Table table) {
          table(table);
        } else {
          value(definition.name(), definition.position());
        }
      } catch (NotLive e) {
        // It needs a stay, or has no translation; whatever uses it will say so.
        depth = 0;
      }
    }
    return this;
  }

  Term term(Formula formula) {
    return new Translation(this, formula).number(formula.expr());
  }

  boolean needsStay(Formula formula) {
    return definitions.reachedFrom(List.of(formula)).contains(Markov.STAY);
  }

  Term value(String name, Position usedAt) {
    Term known = given.getOrDefault(name, values.get(name));
    if (known != null) {
      return known;
    }
    Definition definition = definitions.get(name).orElse(null);
    if (definition == null && name.equals("pi")) {
      return Term.call("PI");
    }
    if (definition == null || definition instanceof Table) {
      throw new NotLive("X102", usedAt, name);
    }
    if (++depth > DEEPEST) {
      throw new NotLive("X104", usedAt);
    }
    Term cell = define(definition);
    depth--;
    values.put(name, cell);
    return cell;
  }

  /** A named cell for a setting that the file writes in place, such as a discount rate. */
  Term setting(Text name, Text label, Formula formula) {
    Term term = term(formula);
    return term.isReference() ? term : setting(name, label, formula, term);
  }

  Term setting(Text name, Text label, Formula formula, Term term) {
    Meaning meaning = new Meaning(name.in(Language.EN), formula.position(), List.of(term));
    return cell(
        meaning,
        () -> sheets.inputs.add(part(InputSheet.SETTINGS), qualified(name), label, formula, term));
  }

  CurveFormulas curve(Curve curve) {
    List<Term> arguments = new ArrayList<>();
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
    Term length = given.getOrDefault(Markov.CYCLE_LENGTH, Term.ONE);
    return new CurveFormulas(curve, arguments, length);
  }

  /** A named cell for an argument of a distribution or a curve, unless it has one already. */
  Term argument(String name, String argument, Text label, Formula formula) {
    Term term = term(formula);
    if (term.isReference() || term.isTimed()) {
      return term;
    }
    Text own = qualified(Text.of(name + "_" + argument));

    return cell(
        new Meaning(name + " " + argument, formula.position(), List.of(term)),
        () -> sheets.inputs.add(part(InputSheet.PARAMETERS), own, label, formula, term));
  }

  Term lookUp(Table table, Expr.Call call, Formula formula) {
    return table(table).at(call, formula, this);
  }

  private Term define(Definition definition) {
    String name = definition.name().replace(Definitions.EARLIER, "");
    Term term =
        definition instanceof Parameter parameter && parameter.value() == null
            ? Means.of(parameter, name, this)
            : term(definition.formulas().get(0));
    Text own =
        qualified(
            name.equals(definition.name()) ? Text.of(name) : Message.of("workbook.earlier", name));
    Text kind = definition instanceof Parameter ? InputSheet.PARAMETERS : InputSheet.FORMULAS;
    return cell(
        new Meaning(name, definition.position(), List.of(term)),
        () ->
            term.isTimed()
                ? sheets.byCycle(label(), Text.of(name), definition.formulas().get(0).text(), term)
                : sheets.inputs.add(part(kind), own, definition, term));
  }

  private Lookup table(Table table) {
    List<Term> terms = table.formulas().stream().map(this::term).toList();
    return shared(
        place -> place.tables,
        new Meaning(table.name(), table.position(), terms),
        () -> sheets.tables.add(table, qualified(Text.of(table.name())), terms));
  }

  private Term cell(Meaning meaning, Supplier<Term> make) {
    return shared(place -> place.cells, meaning, make);
  }

  private <T> T shared(Function<Place, Map<Meaning, T>> kept, Meaning meaning, Supplier<T> make) {
    for (Place place = this; place != null; place = place.outer) {
      T found = kept.apply(place).get(meaning);
      if (found != null) {
        return found;
      }
    }
    T made = make.get();
    kept.apply(this).put(meaning, made);
    return made;
  }

  private Text part(Text usual) {
    if (outer != null && given.containsKey(Markov.STAY)) {
      return Sheets.joined(outer.label(), Message.of("workbook.by_stay"));
    }
    return path.isEmpty() ? usual : label();
  }

  private Text qualified(Text name) {
    return path.stream().reduce(name, Sheets::joined);
  }

  private List<Text> longer(Text step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }
}
