package org.limiar.internal.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Distribution;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Patients;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;

/** Reads a Markov model's {@code patients}. */
final class PatientReader {
  private static final int MOST_NAMES = 1_000;
  private static final List<String> TAKEN =
      List.of(Markov.CYCLE, Markov.TIME, Markov.CYCLE_LENGTH, Markov.STAY);

  private PatientReader() {}

  static Patients read(Field patients) {
    if (!patients.isPresent()) {
      return Patients.NONE;
    }
    if (!patients.isMapping()) {
      return Patients.NONE.with(patients.whole(0, Patients.MOST, 1), Patients.DEFAULT_SEED);
    }
    patients.allow("number", "seed", "method", "attributes", "trackers");
    checkNames(patients);
    Map<String, Formula> trackers = new LinkedHashMap<>();
    patients.get("trackers").entries().forEach(entry -> trackers.put(entry.key(), entry.formula()));
    return new Patients(
        patients.position(),
        patients.need("number").whole(0, Patients.MOST, 1),
        patients.get("seed").whole(0, Integer.MAX_VALUE, Patients.DEFAULT_SEED),
        patients.get("method").choice(Patients.Method.CYCLES),
        patients.get("attributes").entries().stream().map(PatientReader::attribute).toList(),
        new double[0],
        Collections.unmodifiableMap(trackers),
        false);
  }

  private static Patients.Attribute attribute(Field entry) {
    if (!entry.isMapping()) {
      entry.reject("P102", entry.key());
    } else {
      entry.allow("distribution").need("distribution");
    }
    Distribution distribution = DistributionReader.read(entry.get("distribution")).orElse(null);
    return new Patients.Attribute(entry.key(), entry.position(), distribution, new double[0]);
  }

  private static void checkNames(Field patients) {
    Problems problems = patients.reading().problems();
    Map<String, Position> seen = new HashMap<>();
    for (String key : List.of("attributes", "trackers")) {
      List<Field> entries = patients.get(key).entries();
      if (entries.size() > MOST_NAMES) {
        throw Problem.error("M109", patients.get(key).position(), key, MOST_NAMES).exception();
      }
      for (Field entry : entries) {
        Position first = seen.putIfAbsent(entry.key(), entry.position());
        if (first != null) {
          String line = Integer.toString(first.line());
          problems.add(Problem.error("M103", entry.position(), entry.key(), line));
        } else if (!Formula.isName(entry.key()) || TAKEN.contains(entry.key())) {
          String code = TAKEN.contains(entry.key()) ? "M120" : "M104";
          problems.add(Problem.error(code, entry.position(), entry.key()));
        }
      }
    }
  }
}
