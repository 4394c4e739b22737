package org.limiar.internal.app.analysis;

import java.util.List;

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

  public Placement startingByItself(String... given) {
    return new Placement(tab, mainOptions, true, List.of(given));
  }
}
