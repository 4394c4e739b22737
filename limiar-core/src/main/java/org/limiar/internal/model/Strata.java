package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The ways in which a transmission model's population is divided, and the names that have a member
 * for each division. The reader writes every member out, so only presentation needs this.
 *
 * @param families by name, the strata of each compartment, parameter or formula that has some
 */
public record Strata(Map<String, Stratum> byName, Map<String, List<Stratum>> families)
    implements Serializable {
  public static final Strata NONE = new Strata(Map.of(), Map.of());

  /**
   * Age groups, serotypes or the like, numbered from 1.
   *
   * @param root the stratum for which this is a second name; else its own name
   */
  public record Stratum(String name, String root, List<String> labels) implements Serializable {
    public int size() {
      return labels.size();
    }
  }

  public List<Stratum> of(String family) {
    return families.getOrDefault(family, List.of());
  }

  /** {@code S(0-4)} for member 1 of {@code S}. */
  public String member(String family, List<Integer> numbers) {
    StringJoiner name = new StringJoiner(", ", family + "(", ")");
    for (int i = 0; i < numbers.size(); i++) {
      name.add(of(family).get(i).labels.get(numbers.get(i) - 1));
    }
    return name.toString();
  }

  /** {@code S(age)}. */
  public String signature(String family) {
    return of(family).stream()
        .map(Stratum::name)
        .collect(Collectors.joining(", ", family + "(", ")"));
  }
}
