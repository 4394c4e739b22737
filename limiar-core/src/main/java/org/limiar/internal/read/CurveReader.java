package org.limiar.internal.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.choice;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.SurvivalCurve;
import org.limiar.internal.model.SurvivalFamily;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.SurvivalCodes;

/** Reads an entry of {@code curves}. */
public final class CurveReader {
  private static final List<String> FAMILIES =
      Stream.of(SurvivalFamily.values()).map(SurvivalFamily::family).distinct().toList();

  /** Those of every family. */
  private static final Keys COMMON =
      Keys.of("curve")
          .required("family", new Type.Choice(FAMILIES, ""))
          .required("unit", choice(Period.Unit.values()))
          .key(SurvivalCurve.HAZARD_RATIO, FORMULA);

  public static final Keys KEYS = withArguments();

  private static final int MOST_PIECES = 1_000;

  private CurveReader() {}

  private static Keys withArguments() {
    Keys keys = COMMON;
    for (SurvivalFamily form : SurvivalFamily.values()) {
      Type type = form == SurvivalFamily.PIECEWISE ? mapping(NUMBER, FORMULA) : FORMULA;
      for (String argument : form.arguments()) {
        keys = keys.key(argument, type);
      }
    }
    return keys;
  }

  static SurvivalCurve read(Field entry) {

    if (!entry.isMapping()) {
      entry.reject(SurvivalCodes.INCOMPLETE_CURVE, entry.key(), String.join(", ", FAMILIES));
      return standIn(entry);
    }
    String family = entry.need("family").oneOf(FAMILIES);
    List<SurvivalFamily> forms =
        Stream.of(SurvivalFamily.values()).filter(form -> form.family().equals(family)).toList();
    if (forms.isEmpty()) {
      return standIn(entry);
    }
    Set<String> written = new HashSet<>(entry.entries().stream().map(Field::key).toList());
    COMMON.names().forEach(written::remove);
    for (SurvivalFamily form : forms) {
      if (written.equals(Set.copyOf(form.arguments()))) {
        return curve(entry, form);
      }
    }
    List<String> ways = forms.stream().map(form -> String.join(", ", form.arguments())).toList();
    String choices = String.join(" | ", ways);
    entry.get("family").reject(SurvivalCodes.WRONG_ARGUMENTS, entry.key(), family, choices);
    return standIn(entry);
  }

  private static SurvivalCurve curve(Field entry, SurvivalFamily form) {
    List<Formula> formulas = new ArrayList<>();
    double[] pieces = new double[0];
    if (form == SurvivalFamily.PIECEWISE) {
      Map<Double, Formula> rates = rates(entry);
      formulas.addAll(rates.values());
      pieces = rates.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    } else {
      form.arguments().forEach(argument -> formulas.add(entry.get(argument).formula()));
    }
    Field ratio = entry.get(SurvivalCurve.HAZARD_RATIO);
    formulas.add(ratio.isPresent() ? ratio.formula() : Formula.of(1, entry.position()));
    if (!entry.has("unit")) {
      entry.rejectKey(SurvivalCodes.NO_UNIT, entry.key());
    }
    Period.Unit unit = entry.get("unit").choice(Period.Unit.YEAR);
    return new SurvivalCurve(
        entry.key(), entry.position(), form, List.copyOf(formulas), pieces, unit);
  }

  private static Map<Double, Formula> rates(Field entry) {
    Field rates = entry.get("rates");
    List<Field> pieces = rates.entries();
    if (pieces.size() > MOST_PIECES) {
      throw ModelCodes.TOO_MANY_ENTRIES.exception(rates.position(), "rates", MOST_PIECES);
    }
    TreeMap<Double, Formula> byStart = new TreeMap<>();
    for (Field piece : pieces) {
      byStart.put(piece.numberInKey(), piece.formula());
    }
    if (!byStart.containsKey(Double.NaN)) {
      if (!byStart.isEmpty() && byStart.firstKey() == 0 && byStart.size() == pieces.size()) {
        return byStart;
      }
      rates.reject(SurvivalCodes.BAD_PIECES, entry.key());
    }
    return Map.of(0.0, Formula.of(0, rates.position()));
  }

  private static SurvivalCurve standIn(Field entry) {
    List<Formula> ones = Collections.nCopies(2, Formula.of(1, entry.position()));
    SurvivalFamily form = SurvivalFamily.EXPONENTIAL;
    return new SurvivalCurve(
        entry.key(), entry.position(), form, ones, new double[0], Period.Unit.YEAR);
  }
}
