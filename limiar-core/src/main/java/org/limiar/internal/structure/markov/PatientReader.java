package org.limiar.internal.structure.markov;

import static org.limiar.internal.format.Type.Scalar.DISTRIBUTION;
import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.choice;
import static org.limiar.internal.format.Type.declaring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.Variant;
import org.limiar.internal.read.DistributionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.FileKeys;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.PatientCodes;

/** Reads a Markov model's {@code patients}. */
final class PatientReader {
  private static final Keys ATTRIBUTE =
      Keys.of("attribute")
          .key("distribution", DISTRIBUTION)
          .key("column", TEXT)
          .key("equals", TEXT);

  static final Keys KEYS =
      Keys.of("patients")
          .required("number", NUMBER)
          .key("seed", NUMBER)
          .key("method", choice(Patients.Method.CYCLES))
          .key("attributes", declaring(Part.ATTRIBUTE, ATTRIBUTE))
          .key("drawn_from", FileKeys.PATIENT_TABLE)
          .key("trackers", declaring(Part.TRACKER, FORMULA))
          .implying("number");

  private static final int MOST_NAMES = 1_000;
  private static final List<String> TAKEN =
      List.of(Cycles.CYCLE, Cycles.TIME, Cycles.CYCLE_LENGTH, Cycles.STAY);

  /** No attribute has this name. */
  private static final String WEIGHT = "#weight";

  private PatientReader() {}

  static Patients read(Field patients, TableFiles files) {
    if (!patients.isPresent()) {
      return Patients.NONE;
    }
    if (!patients.isMapping()) {
      return Patients.NONE.with(patients.whole(0, Variant.MOST_PATIENTS, 1), Patients.DEFAULT_SEED);
    }
    patients.allow(KEYS);
    checkNames(patients);
    Map<String, double[]> columns = columns(patients, files);
    Map<String, Formula> trackers = new LinkedHashMap<>();
    patients.get("trackers").entries().forEach(entry -> trackers.put(entry.key(), entry.formula()));
    return new Patients(
        patients.position(),
        patients.need("number").whole(0, Variant.MOST_PATIENTS, 1),
        patients.get("seed").whole(0, Integer.MAX_VALUE, Patients.DEFAULT_SEED),
        patients.get("method").choice(Patients.Method.CYCLES),
        patients.get("attributes").entries().stream().map(a -> attribute(a, columns)).toList(),
        runningWeights(patients.get("drawn_from"), columns),
        Collections.unmodifiableMap(trackers),
        false);
  }

  /** By attribute, and the weights under {@link #WEIGHT}; empty if the table cannot be read. */
  private static Map<String, double[]> columns(Field patients, TableFiles files) {
    Field table = patients.get("drawn_from");
    List<Field> wanted = new ArrayList<>(patients.get("attributes").entries());
    wanted.removeIf(entry -> !entry.has("column"));
    List<String> names = new ArrayList<>(wanted.stream().map(Field::key).toList());
    Map<String, double[]> columns = new HashMap<>();
    if (wanted.isEmpty() == table.isPresent()) {
      (wanted.isEmpty() ? table : wanted.get(0)).reject(PatientCodes.COLUMN_WITHOUT_FILE);
    } else if (table.isPresent() && !table.isMapping()) {
      table.reject(PatientCodes.COLUMN_WITHOUT_FILE);
    } else if (table.isPresent()) {
      if (table.has("weight")) {
        wanted.add(table.get("weight"));
        names.add(WEIGHT);
      }
      List<double[]> read =
          table.problems().attempt(() -> files.columns(table, wanted)).orElse(List.of());
      IntStream.range(0, read.size()).forEach(i -> columns.put(names.get(i), read.get(i)));
    }
    return columns;
  }

  private static double[] runningWeights(Field table, Map<String, double[]> columns) {
    if (columns.isEmpty()) {
      return new double[0];
    }
    double[] weights = columns.get(WEIGHT);
    double[] running = new double[columns.values().iterator().next().length];
    double sum = 0;
    for (int row = 0; row < running.length; row++) {
      double weight = weights == null ? 1 : weights[row];
      sum += weight < 0 ? Double.NaN : weight;
      running[row] = sum;
    }
    if (sum == 0 || !Double.isFinite(sum)) {
      table.reject(PatientCodes.NOBODY_TO_DRAW);
    }
    return running;
  }

  private static Patients.Attribute attribute(Field entry, Map<String, double[]> columns) {
    if (entry.isMapping()) {
      entry.allow(
          entry.has("column")
              ? ATTRIBUTE.only("column", "equals")
              : ATTRIBUTE.only("distribution", "column"));
    }
    if (!entry.has("distribution") && !entry.has("column")) {
      entry.reject(PatientCodes.ATTRIBUTE_SOURCE, entry.key());
    }
    DistributionFormula distribution =
        DistributionReader.read(entry.get("distribution")).orElse(null);
    double[] column = columns.getOrDefault(entry.key(), new double[0]);
    return new Patients.Attribute(entry.key(), distribution, column);
  }

  private static void checkNames(Field patients) {
    Problems problems = patients.problems();
    Map<String, Position> seen = new HashMap<>();
    for (String key : List.of("attributes", "trackers")) {
      List<Field> entries = patients.get(key).entries();
      if (entries.size() > MOST_NAMES) {
        throw ModelCodes.TOO_MANY_ENTRIES.exception(patients.get(key).position(), key, MOST_NAMES);
      }
      for (Field entry : entries) {
        Position first = seen.putIfAbsent(entry.key(), entry.position());
        if (first != null) {
          String line = Integer.toString(first.line());
          problems.add(ModelCodes.DEFINED_TWICE.error(entry.position(), entry.key(), line));
        } else if (!Formula.isName(entry.key()) || TAKEN.contains(entry.key())) {
          Code code = TAKEN.contains(entry.key()) ? ModelCodes.RESERVED_NAME : ModelCodes.BAD_NAME;
          problems.add(code.error(entry.position(), entry.key()));
        }
      }
    }
  }
}
