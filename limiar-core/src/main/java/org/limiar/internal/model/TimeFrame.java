package org.limiar.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * What a model's timeline will hold, known before it runs.
 *
 * @param states the indexes that each name stands for: a state, a compartment or all its strata
 * @param years the horizon
 */
public record TimeFrame(Map<String, List<Integer>> states, double years) {
  /** Empty for a model without time. */
  public static Optional<TimeFrame> of(Model model) {
    if (model.structure() instanceof Transmission transmission) {
      Map<String, List<Integer>> states = new LinkedHashMap<>(transmission.families());
      states.putAll(indexed(transmission.compartmentNames()));
      return Optional.of(
          new TimeFrame(states, transmission.unit().toYears(transmission.horizon())));
    }
    return model
        .markov()
        .map(own -> new TimeFrame(indexed(own.stateNames()), own.yearsAt(own.cycles())));
  }

  private static Map<String, List<Integer>> indexed(List<String> names) {
    Map<String, List<Integer>> indexes = new LinkedHashMap<>();
    names.forEach(name -> indexes.put(name, List.of(indexes.size())));
    return indexes;
  }
}
