package org.limiar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.limiar.testing.Project;

/** The public API. Figures are those of the Qdenga study, recomputed by an independent program. */
class EvaluationTest {
  private static final Path FILE = Project.example("qdenga/model.yaml");

  /** The example of docs/library.md. */
  @Test
  void runsAModelAndDrawsFromIt() {
    Evaluation qdenga = Evaluation.read(FILE);
    StrategyResult vaccine = qdenga.with("course_price", 190).run().strategy("Vaccine");
    double cost = vaccine.totals().get("cost");

    long saving =
        qdenga.draw(10_000, 1).stream()
            .filter(draw -> draw.best(0).name().equals("Vaccine"))
            .count();

    assertThat(cost).isCloseTo(856.868777 - 629.66 + 190, within(5e-7));
    assertThat(vaccine.status()).isEqualTo(StrategyResult.Status.FRONTIER);
    // Four standard errors of a share of 94.3% in 10,000 draws.
    assertThat(saving / 10_000.0).isCloseTo(0.943, within(0.0093));
  }

  @Test
  void appliesAScenarioAndKeepsTheWarnings() {
    Result result = Evaluation.read(FILE).inScenario("no_discount").run();
    assertThat(result.strategies().get(0).totals().get("qaly")).isCloseTo(14.678554, within(5e-7));
    assertThat(result.warnings()).singleElement().asString().contains("M204");
  }

  @Test
  void anUnknownNameIsAnErrorInEitherLanguage() {
    ModelException error =
        catchThrowableOfType(ModelException.class, () -> Evaluation.read(FILE).with("coverge", 1));
    assertThat(error.codes()).containsExactly("M101");
    assertThat(error).hasMessageContaining("did you mean `coverage`?");
    assertThat(error.describe(Locale.forLanguageTag("pt-BR"))).contains("não existe");
    assertThatThrownBy(() -> Evaluation.parse("title: no model"))
        .isInstanceOf(ModelException.class);
  }
}
