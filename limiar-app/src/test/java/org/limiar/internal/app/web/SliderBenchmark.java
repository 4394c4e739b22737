package org.limiar.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.app.present.Json;
import org.limiar.testing.Chromium;

/**
 * Times a slider in the browser. Its name keeps it out of the tests; docs/reference/benchmarks.md
 * runs it.
 */
class SliderBenchmark {
  private static final int MOVES = 60;

  /** From the slider's event to the frame after the one that shows the new table and chart. */
  private static final String TIME_MOVES =
      """
      async ([name, moves]) => {
        const times = [];
        for (let move = 0; move < moves; move++) {
          const slider = document.querySelector(`[data-key=${name}] [type=range]`);
          const shown = new Promise((resolve) => new MutationObserver((_, watcher) => resolve(watcher.disconnect()))
            .observe(document.querySelector("#panel-results .fragment"), {childList: true}));
          slider.stepDown(1);
          const start = performance.now();
          slider.dispatchEvent(new Event("input", {bubbles: true}));
          await shown;
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          times.push(performance.now() - start);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
        const [first] = times;
        times.sort((a, b) => a - b);
        const at = (share) => times[Math.floor(share * moves)].toFixed();
        return `first ${first.toFixed()} ms, median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`;
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "qdenga,course_price,false",
    "hepatitis-a,dose_price,false",
    "hepatitis-a,dose_price,true"
  })
  void fromSliderToResult(String example, String input, boolean duringPsa, @TempDir Path folder) {
    WarmUp.run(() -> false);
    try (Served served = Served.over(folder);
        Chromium tab =
            Chromium.open(served.workbench().address() + "?model=" + served.example(example))) {
      Page page = tab.page();
      page.locator("#panel-results .chart svg").first().waitFor();
      if (duringPsa) {
        served.post(
            "api/jobs",
            Json.object(
                "path",
                example + "/model.yaml",
                "analysis",
                "psa",
                "options",
                Map.of("draws", 1_000_000)));
      }
      System.out.println(
          example
              + (duringPsa ? " during a PSA: " : ": ")
              + page.evaluate(TIME_MOVES, List.of(input, MOVES)));
      assertThat(tab.errors()).isEmpty();
    }
  }
}
