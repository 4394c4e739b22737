package org.limiar.internal.app.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.format.Option;

class AnalysesTest {
  @Test
  void eachIsListedUnderItsOwnNameAndShowsOptionsThatItHas() {
    for (Analyses listed : Analyses.values()) {
      AnalysisView<?> view = listed.view();
      assertThat(view.analysis().name()).isEqualTo(listed.key());
      assertThat(view.mainOptions())
          .as(listed.key())
          .isSubsetOf(view.analysis().options().stream().map(Option::key).toList());
    }
  }
}
