package org.limiar.internal.analysis.calibration;

import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.choice;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Period;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.FileKeys;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.CalibrationCodes;

/** Reads one entry of {@code targets}. Its keys are checked at once; its data are read later. */
final class TargetReader {
  static final Keys KEYS =
      QuantityReader.KEYS
          .key("among", QuantityReader.STATES)
          .key("by", Type.input())
          .key("strategy", Part.STRATEGY)
          .key("observed", listOf(TEXT))
          .key("rows", mapping(TEXT, TargetRows.ROW))
          .key("key", TEXT)
          .with(FileKeys.WHERE)
          .key("of", TEXT)
          .key("start", TEXT)
          .key("unit", choice(Period.Unit.values()))
          .key("from", TEXT)
          .key("until", TEXT)
          .key("every", choice(CountsByPeriod.values()))
          .required("likelihood", choice(Likelihood.values()))
          .key("reporting", Type.range())
          .key("dispersion", Type.range())
          .key("sd", Type.either(Type.range(), Type.Scalar.HEADING))
          .with(FileKeys.FILE);

  /** A calendar's month or year may pass the horizon by this share of its length. */
  private static final double CALENDAR_SLACK = 0.03;

  private final Subject subject;
  private final Field target;
  private final Problems problems;
  private final FittedParameters parameters;
  private final ObservedQuantity quantity;
  private final Likelihood likelihood;
  private final KeyedRows keys;
  private final Period.Unit unit;
  private final CountsByPeriod totalling;
  private final int strategy;
  private final Formula reporting;

  TargetReader(Subject subject, Field entry, FittedParameters parameters) {
    this.subject = subject;
    this.target = entry.allow(KEYS);
    this.parameters = parameters;
    problems = target.problems();
    Model model = subject.model();

    quantity = QuantityReader.read(model, target, parameters);
    int errors = problems.errors();
    likelihood = target.need("likelihood").choice(Likelihood.POISSON);
    keys = new KeyedRows(target);
    unit = target.get("unit").choice(Period.Unit.DAY);
    totalling = target.get("every").choice(CountsByPeriod.WEEK);
    int named = target.get("strategy").indexIn(model.strategyNames(), Message.of("model.strategy"));
    strategy = Math.max(0, named);
    reporting = parameters.valueOrFitted(target, "reporting");
    if (errors == problems.errors()) {
      refuseUnusedKeys();
      requireKeys();
    }
  }

  Target read() {
    TargetRows data =
        target.has("file")
            ? TargetRows.inFile(subject.files(), target, isKeyed())
            : TargetRows.inline(target);
    boolean isNormal = likelihood == Likelihood.NORMAL;
    Formula spread =
        likelihood == Likelihood.NEGATIVE_BINOMIAL || (isNormal && !data.hasOwnSd())
            ? parameters.valueOrFitted(target, isNormal ? "sd" : "dispersion")
            : Formula.of(1, target.position());
    problems.throwIfErrors();
    List<Observation> rows = rows(data);
    rows.forEach(this::check);

    Target.KeyMeaning kind = keys.isDated() ? Target.KeyMeaning.DATES : Target.KeyMeaning.NUMBERS;
    Text keyLabel = isTimed() ? unit.heading() : Text.of(target.get("by").text());
    return new Target(
        target.key(),
        target.position(),
        strategy,
        quantity,
        likelihood,
        reporting,
        spread,
        rows,
        rows.stream().map(this::observation).toList(),
        isKeyed() ? kind : Target.KeyMeaning.NONE,
        keys.isDated() ? Text.EMPTY : keyLabel,
        data.file());
  }

  private boolean isTimed() {
    return quantity instanceof ObservedQuantity.Timed;
  }

  private boolean isKeyed() {
    return isTimed() || target.has("by");
  }

  private boolean isByPeriod() {
    return target.has("entries") || target.has("outcome");
  }

  /** A key that has no effect on this target is refused, because its writer expected one. */
  private void refuseUnusedKeys() {
    allowIf(isTimed(), "among");
    allowIf(isTimed() && !keys.isDated(), "unit");
    allowIf(target.has("formula"), "by");
    allowIf(isKeyed(), "start", "from", "until");
    allowIf(isKeyed() && target.has("file"), "key");
    allowIf(isByPeriod(), "every");
    allowIf(target.has("file"), "where");
    allowIf(target.has("file"), FileKeys.FILE.names().toArray(String[]::new));
    allowIf(likelihood == Likelihood.NEGATIVE_BINOMIAL, "dispersion");
    allowIf(likelihood == Likelihood.NORMAL, "sd");
    target.get("rows").entries().stream()
        .filter(row -> row.has("sd") && likelihood != Likelihood.NORMAL)
        .forEach(row -> row.get("sd").reject(CalibrationCodes.KEY_DOES_NOT_APPLY, "sd"));
  }

  private void allowIf(boolean hasMeaning, String... names) {
    for (String name : names) {
      if (!hasMeaning && target.has(name)) {
        target.get(name).reject(CalibrationCodes.KEY_DOES_NOT_APPLY, name);
      }
    }
  }

  private void requireKeys() {
    boolean single = target.has("observed") && !target.has("file");
    if (target.has("rows") == target.has("observed")
        || (target.has("rows") && target.has("file"))
        || (single && isKeyed())) {
      throw CalibrationCodes.NO_DATA.exception(target.position(), target.key());
    }
    if (target.has("every") && !keys.isDated()) {
      target.get("every").reject(CalibrationCodes.CANNOT_TOTAL);
    } else if (isTimed() && !keys.isDated() && !target.has("unit")) {
      problems.add(CalibrationCodes.UNCLEAR_TIMES.error(target.position(), target.key()));
    }
    boolean perPerson = subject.model().structure().perPerson() && !target.has("formula");
    String needed = likelihood == Likelihood.NORMAL ? "sd" : "of";
    if (inAllRows(needed)) {
      return;
    }
    if (likelihood == Likelihood.BINOMIAL || likelihood == Likelihood.NORMAL) {
      target.need(needed);
    } else if (perPerson || target.has("among")) {
      problems.add(CalibrationCodes.COUNTS_PER_PERSON.error(target.position(), target.key()));
    }
  }

  private boolean inAllRows(String key) {
    return target.has(key)
        || (target.has("rows") && target.get("rows").entries().stream().allMatch(r -> r.has(key)));
  }

  private List<Observation> rows(TargetRows data) {
    List<Observation> rows =
        isKeyed()
            ? keys.read(data, isByPeriod())
            : data.entries().stream().map(entry -> entry.covering(0, 0)).toList();
    if (target.has("every")) {
      rows = totalling.of(rows, problems);
    } else if (isByPeriod()) {
      warnOfGap(rows);
    }
    if (rows.isEmpty() || rows.size() > Calibration.MOST_OBSERVATIONS) {
      Code code = rows.isEmpty() ? CalibrationCodes.NO_ROWS : CalibrationCodes.TOO_MANY_ROWS;
      throw code.exception(target.position(), target.key(), Calibration.MOST_OBSERVATIONS);
    }
    // Week 1 may be the model's first week or its second.
    if (isByPeriod() && !target.has("start") && rows.get(0).from() != 0) {
      throw CalibrationCodes.NO_START_DATE.exception(target.position(), rows.get(0).label());
    }
    return rows;
  }

  /** Tabulations often leave out the periods with no cases, and a fit without them runs high. */
  private void warnOfGap(List<Observation> rows) {
    IntStream.range(1, rows.size())
        .filter(i -> rows.get(i).from() > rows.get(i - 1).to() + 1e-6)
        .mapToObj(rows::get)
        .findFirst()
        .ifPresent(row -> problems.add(CalibrationCodes.GAP.warning(row.position(), row.label())));
  }

  private void check(Observation row) {
    boolean isBinomial = likelihood == Likelihood.BINOMIAL;
    if (!(row.of() > 0) || row.sd() <= 0) {
      throw CalibrationCodes.NOT_POSITIVE.exception(row.position(), row.of() > 0 ? "sd" : "of");
    }
    if (likelihood.isOfCounts() && !isCount(row.observed())) {
      throw CalibrationCodes.NOT_A_COUNT.exception(row.position(), row.observed());
    }
    if (isBinomial && (!isCount(row.of()) || row.observed() > row.of())) {
      throw CalibrationCodes.TOO_MANY_POSITIVES.exception(row.position(), row.observed(), row.of());
    }
    // A band with words, such as "6 a 11 meses", is read in years whatever the unit.
    if (target.has("unit")
        && unit != Period.Unit.YEAR
        && AgeBand.of(row.label()).isPresent()
        && row.label().matches(".*\\d ?\\p{L}+")) {
      throw CalibrationCodes.READ_AS_AGE.exception(row.position(), row.label());
    }
  }

  private static boolean isCount(double value) {
    return value >= 0 && value == Math.rint(value) && value <= Integer.MAX_VALUE;
  }

  private Observation observation(Observation row) {
    double from = row.from() - keys.start();
    double to = row.to() - keys.start();
    if (!isTimed()) {
      return row.covering(from, to);
    }
    double first = unit.toYears(isByPeriod() ? from : (from + to) / 2);
    double last = isByPeriod() ? unit.toYears(to) : first;
    double horizon = subject.model().structure().timeFrame().orElseThrow().years();
    double slack = keys.isDated() ? CALENDAR_SLACK * (last - first) : 0;
    if (first < 0 || last > horizon * (1 + 1e-9) + slack) {
      Period time = new Period(unit.fromYears(first < 0 ? first : last), unit);
      Period end = new Period(unit.fromYears(horizon), unit);
      throw CalibrationCodes.BEYOND_HORIZON.exception(row.position(), row.label(), time, end);
    }
    return row.covering(Math.min(first, horizon), Math.min(last, horizon));
  }
}
