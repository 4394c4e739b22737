package org.limiar.internal.app.analysis;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.structure.StructureKind;

/**
 * Where an analysis stands in the workbench.
 *
 * @param mainOptions the keys of the options that stand beside the Run button
 * @param startsByItself whether it runs as soon as it is shown, because it needs no options
 * @param startsGiven if not empty, it starts by itself only in a file that has one of these keys
 */
public record Placement(
    Tab tab, List<String> mainOptions, boolean startsByItself, List<String> startsGiven) {
  /** In the order of the page. */
  public enum Tab {
    RESULTS,
    SCENARIOS,
    SENSITIVITY,
    UNCERTAINTY,
    BUDGET,
    AUDIT,
    MORE
  }

  public static Placement in(Tab tab, String... mainOptions) {
    return new Placement(tab, List.of(mainOptions), false, List.of());
  }

  public Placement startingByItself() {
    return new Placement(tab, mainOptions, true, List.of());
  }

  /** It starts by itself in a file that says how many people there are. */
  public Placement startingGivenPopulation() {
    List<String> keys = new ArrayList<>(List.of("population", "places"));
    keys.addAll(StructureKind.keysOfWholePopulations());
    return new Placement(tab, mainOptions, true, List.copyOf(keys));
  }
}
