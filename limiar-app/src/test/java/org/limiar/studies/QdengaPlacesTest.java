package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

class QdengaPlacesTest {
  private static final Path MODEL = Project.example("qdenga-places/model.yaml");

  /** The figures are those of {@code reference/qdenga.mjs}, with all three corrections. */
  @Test
  void atTheRegionsIncidenceEveryPlaceIsTheCorrectedModel() {
    JsonNode places = Cli.json("places", MODEL, "--set", "incidence=0.05941428234").get("places");
    assertThat(places).hasSize(9);
    for (JsonNode place : places) {
      assertThat(place.get("icer").asDouble()).isCloseTo(3402.41, within(0.005));
      double netBenefit = 40_000 * (11.300992 - 11.148652) - (662.737088 - 144.415232);
      assertThat(place.get("highest_price").asDouble())
          .isCloseTo(629.66 + netBenefit, within(0.05));
    }
  }

  @Test
  void placesRankByTheirMeanIncidence() {
    assertThat(Cli.json("places", MODEL).get("places").findValuesAsText("code"))
        .containsExactly(
            "4108304", "4115606", "4110953", "4124053", "4125704", "4115804", "4116059", "4121257",
            "4126355");
  }

  /** Closed form: people times uptake times price; and the first year's deaths averted. */
  @Test
  void theBudgetBuysACourseForEachWhoIsVaccinated() {
    JsonNode budget = Cli.json("budget", MODEL, "--set", "incidence=0.05941428234");
    double[] people = {0.4, 0.5 / 5, 0.6 / 5, 0.7 / 5, 0.8 / 5};
    for (int year = 0; year < people.length; year++) {
      assertThat(budget.get("incurred").get(year).asDouble())
          .isCloseTo(29_673 * people[year] * 629.66, within(1e-4));
    }
    assertThat(budget.at("/avoided/0").asDouble())
        .isCloseTo(29_673 * 0.4 * (0.001327140013 - 0.0003736920777) * 3855.53, within(1e-4));
  }
}
