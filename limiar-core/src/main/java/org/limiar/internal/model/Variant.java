package org.limiar.internal.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Which version of a model an analysis looks at. An empty name, or null, leaves that choice alone.
 *
 * @param patients how many to simulate; 0 for a cohort
 * @param seed of the simulated patients
 */
public record Variant(
    String subgroup,
    String scenario,
    Definitions set,
    String perspective,
    @Nullable Integer patients,
    @Nullable Integer seed)
    implements Serializable {
  public static final int MOST_PATIENTS = 1_000_000_000;
  public static final Variant BASE = new Variant("", "", Definitions.NONE, "", null, null);

  public Variant inScenario(String name) {
    return new Variant(subgroup, name, set, perspective, patients, seed);
  }
}
