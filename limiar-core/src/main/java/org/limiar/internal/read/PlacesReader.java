package org.limiar.internal.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.declaring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Substitution;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.JointDistribution;
import org.limiar.internal.model.Metadata;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Places;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.PlaceCodes;
import org.limiar.internal.text.code.YamlCodes;

/** Reads {@code places}: a subgroup for each row of some joined data files. */
public final class PlacesReader {
  public static final String KEY = "places";

  public static final Keys KEYS =
      Keys.of("places")
          .required("columns", declaring(Part.PLACE_COLUMN, FileKeys.PLACE_COLUMN))
          .key("people", FORMULA)
          .required("set", DefinitionReader.SET);

  /**
   * What {@code places} gives a model.
   *
   * @param population the sum of the places' people; null where there are none
   */
  public record Read(Places table, List<Subgroup> subgroups, @Nullable Formula population) {
    static final Read NONE = new Read(Places.NONE, List.of(), null);

    public Metadata peopling(Metadata about) {
      return population == null ? about : about.withPopulation(population);
    }
  }

  private final TableFiles files;
  private final DefinitionReader reader;
  private final Definitions base;
  private final Structure structure;

  public PlacesReader(
      TableFiles files, DefinitionReader reader, Definitions base, Structure structure) {
    this.files = files;
    this.reader = reader;
    this.base = base;
    this.structure = structure;
  }

  public Read read(Field file) {
    Field places = file.get(KEY);
    if (!places.isPresent()) {
      return Read.NONE;
    }
    Problems problems = file.problems();
    int errors = problems.errors();
    places.allow(KEYS);
    refuseRivals(file);
    List<Field> columns = columns(places.need("columns"));
    Set<String> names = columns.stream().map(Field::key).collect(Collectors.toSet());
    Definitions set = file.reading().knowing(names, () -> reader.set(places.need("set"), base));
    Formula people = people(places, names);
    if (problems.errors() > errors) {
      return Read.NONE;
    }
    return problems
        .attempt(() -> subgroups(files.places(columns), places.position(), people, set))
        .orElse(Read.NONE);
  }

  private void refuseRivals(Field file) {
    Problems problems = file.problems();
    if (file.has("subgroups")) {
      problems.add(PlaceCodes.ALSO_SUBGROUPS.error(file.get("subgroups").position()));
    }
    if (file.has("population") && structure.perPerson()) {
      problems.add(PlaceCodes.ALSO_POPULATION.error(file.get("population").position()));
    }
  }

  private List<Field> columns(Field columns) {
    List<Field> entries = columns.entries();
    Problems problems = columns.problems();
    if (entries.isEmpty() && columns.isPresent()) {
      columns.reject(YamlCodes.EMPTY, columns.key());
    }
    for (Field column : entries) {
      if (!Formula.isName(column.key())) {
        problems.add(ModelCodes.BAD_NAME.error(column.position(), column.key()));
      } else if (base.has(column.key()) || structure.names().contains(column.key())) {
        problems.add(PlaceCodes.NAME_TAKEN.error(column.position(), column.key()));
      }
    }
    return entries;
  }

  /** Each place's weight. Totals for a whole population are added as they are. */
  private Formula people(Field places, Set<String> columns) {
    if (!structure.perPerson()) {
      if (places.has("people")) {
        places.get("people").reject(PlaceCodes.WHOLE_POPULATION);
      }
      return Formula.of(1, places.position());
    }
    Formula people = places.need("people").parsed();
    if (people.names().stream().anyMatch(base::has)) {
      places.get("people").reject(PlaceCodes.BAD_PEOPLE_FORMULA);
    }
    new Vocabulary(base, columns).check(people, false, places.problems());
    return people;
  }

  private Read subgroups(Places table, Position at, Formula people, Definitions set) {
    List<Subgroup> subgroups = new ArrayList<>();
    for (Places.Row row : table.rows()) {
      Map<String, Double> values = new HashMap<>();
      for (int column = 0; column < row.values().length; column++) {
        values.put(table.columns().get(column), row.values()[column]);
      }
      Substitution cells = new Substitution(values);
      Definitions own = new Definitions(set.all().stream().map(d -> filled(d, cells)).toList());
      subgroups.add(new Subgroup(row.name(), at, row.label(), weight(cells.in(people), row), own));
    }
    double total = subgroups.stream().mapToDouble(Subgroup::weight).sum();
    if (total == 0) {
      throw ModelCodes.NO_WEIGHTS.exception(people.position());
    }
    Formula population = structure.perPerson() ? Formula.of(total, people.position()) : null;
    return new Read(table, List.copyOf(subgroups), population);
  }

  private static double weight(Formula people, Places.Row row) {
    try {
      double weight =
          people.expr() instanceof Expr.Literal literal
              ? literal.value()
              : Inputs.value(Definitions.NONE, people);
      if (weight < 0) {
        throw ModelCodes.NEGATIVE.exception(people.position(), weight);
      }
      return weight;
    } catch (ProblemException e) {
      throw e.problems().get(0).within(Message.of("text.in_subgroup", row.name())).exception();
    }
  }

  private static Definition filled(Definition definition, Substitution cells) {
    if (definition instanceof NamedFormula plain) {
      return new NamedFormula(plain.name(), plain.position(), cells.in(plain.formula()));
    }
    if (definition instanceof Parameter parameter) {
      return filled(parameter, cells);
    }
    for (Formula formula : definition.formulas()) {
      if (!Collections.disjoint(formula.names(), cells.values().keySet())) {
        throw PlaceCodes.COLUMN_IN_TABLE.exception(formula.position(), definition.name());
      }
    }
    return definition;
  }

  private static Parameter filled(Parameter parameter, Substitution cells) {
    Formula value = parameter.value();
    DistributionFormula distribution = parameter.distribution();
    if (distribution != null
        && distribution.joint() instanceof JointDistribution.Dirichlet shares) {
      List<Formula> counts = shares.counts().stream().map(cells::in).toList();
      distribution =
          distribution.within(
              new JointDistribution.Dirichlet(shares.name(), shares.member(), counts));
    }
    return new Parameter(
        parameter.name(),
        parameter.position(),
        value == null ? null : cells.in(value),
        parameter.range() instanceof Parameter.Limits limits
            ? new Parameter.Limits(cells.in(limits.low()), cells.in(limits.high()))
            : parameter.range(),
        distribution == null
            ? null
            : new DistributionFormula(
                distribution.family(),
                distribution.arguments(),
                distribution.values().stream().map(cells::in).toList(),
                cells.in(distribution.written()),
                distribution.joint()),
        parameter.notes());
  }
}
