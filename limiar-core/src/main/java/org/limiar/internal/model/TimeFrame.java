package org.limiar.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a model's timeline will hold, known before it runs.
 *
 * @param states the indexes that each name stands for: a state, a compartment or all its strata
 * @param years the horizon
 * @param section the part of the file that says how long the model runs
 * @param lengthKey the key there, which a scenario may set too
 * @param length the value of that key
 */
public record TimeFrame(
    Map<String, List<Integer>> states,
    double years,
    String section,
    String lengthKey,
    double length) {
  /** For states that each stand for themselves alone. */
  public static Map<String, List<Integer>> indexed(List<String> names) {
    Map<String, List<Integer>> indexes = new LinkedHashMap<>();
    names.forEach(name -> indexes.put(name, List.of(indexes.size())));
    return indexes;
  }
}
