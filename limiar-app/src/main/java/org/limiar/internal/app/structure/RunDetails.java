package org.limiar.internal.app.structure;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Section;

/**
 * What a structure adds to the document and the JSON of a run.
 *
 * @param sections they follow the results
 * @param traces they follow the charts of cumulative outcomes
 * @param json the fields of the whole run
 * @param strategyJson the fields of each strategy
 * @param seed of its random numbers, if it drew any
 */
public record RunDetails(
    List<Section> sections,
    List<Chart> traces,
    Map<String, Object> json,
    IntFunction<Map<String, Object>> strategyJson,
    OptionalLong seed) {
  public static final RunDetails NONE = ofTraces(List.of());

  public static RunDetails ofTraces(List<Chart> traces) {
    return new RunDetails(List.of(), traces, Map.of(), strategy -> Map.of(), OptionalLong.empty());
  }
}
