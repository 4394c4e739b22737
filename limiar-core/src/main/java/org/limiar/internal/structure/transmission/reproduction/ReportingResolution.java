package org.limiar.internal.structure.transmission.reproduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.structure.transmission.solver.StopTimes.Stop;

/** Whether one point in each reporting period is too few to show a model's course. */
final class ReportingResolution {
  private static final int SAMPLES = 16;

  /** The share of a flow by which it may leave the straight line across a period. */
  private static final double TOLERANCE = 0.02;

  /** Multiples of this number spread the samples evenly and never line up with a season. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private ReportingResolution() {}

  /** Whether an event comes in every period, or a flow curves with time between two points. */
  static boolean missesChanges(FlowFunctions flows, List<Stop> stops, double[][] states) {
    Map<Integer, Double> last = new HashMap<>();
    for (Stop stop : stops) {
      for (int event : stop.events()) {
        Double before = last.put(event, stop.time());
        if (before != null && stop.time() - before <= flows.model.reportEvery() * (1 + 1e-9)) {
          return true;
        }
      }
    }
    if (!flows.dependsOnTime()) {
      return false;
    }
    double[] times = flows.model.reportTimes();
    for (int k = 1; k <= SAMPLES; k++) {
      // A short pulse lies between two of the solver's stops.
      if (bends(flows, times, states, k * GOLDEN_RATIO % 1 * flows.model.horizon())
          || (k < stops.size()
              && bends(
                  flows, times, states, (stops.get(k - 1).time() + stops.get(k).time()) / 2))) {
        return true;
      }
    }
    return false;
  }

  private static boolean bends(
      FlowFunctions flows, double[] times, double[][] states, double time) {
    int period = Math.min((int) (time / flows.model.reportEvery()), times.length - 2);
    double length = times[period + 1] - times[period];
    double share = (time - times[period]) / length;
    if (share < 1e-3 || share > 1 - 1e-3) {
      return false;
    }
    // Just inside the ends, since a jump at a reported point hides nothing.
    double[] first = flows.amounts(times[period] + 1e-6 * length, states[period]);
    double[] last = flows.amounts(times[period + 1] - 1e-6 * length, states[period]);
    double[] now = flows.amounts(time, states[period]);
    for (int f = 0; f < now.length; f++) {
      double line = first[f] + share * (last[f] - first[f]);
      if (Math.abs(now[f] - line) > TOLERANCE * Math.max(now[f], Math.max(first[f], last[f]))) {
        return true;
      }
    }
    return false;
  }
}
