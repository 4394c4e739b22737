package org.limiar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Project;

/** The public API. The Qdenga study's figures are those of {@code reference/qdenga.mjs}. */
class EvaluationTest {
  private static final Path FILE = Project.example("qdenga/model.yaml");
  private static final String WITH_FILE =
      """
      format: 1
      tables: {t: {file: data.csv}}
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      strategies: {A: {}}
      totals: {cost: t(1), qaly: 1}
      """;

  /** The example of docs/reference/library.md. */
  /** Programs may read the first code, so the order is that of release 1.0.0. */
  @Test
  void errorsOnOneLineKeepTheirOrder() {
    assertThatThrownBy(() -> Evaluation.parse("format: 1"))
        .isInstanceOfSatisfying(
            ModelException.class,
            e -> assertThat(e.codes()).containsExactly("Y113", "Y113", "M108"));
  }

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

  /**
   * The expected totals are those of {@code limiar run examples/qdenga-places/model.yaml --json}.
   */
  @Test
  void readsTextDataFilesWithTheCoreAlone() {
    Path file = Project.example("qdenga-places/model.yaml");
    Result result = withoutServices(() -> Evaluation.read(file).run());
    assertThat(result.strategy("No vaccine").totals().get("cost"))
        .isCloseTo(164.9964200118829, within(1e-9));
    assertThat(result.strategy("Vaccine").totals().get("cost"))
        .isCloseTo(667.4949315965034, within(1e-9));
    assertThat(result.strategy("Vaccine").totals().get("qaly"))
        .isCloseTo(11.289671137700166, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"PK\003\004", "\u00D0\u00CF\021\u00E0", "<office:document>", "<table><tr><td>1"})
  void theCoreAloneRefusesSpreadsheetsAndWebPages(String start, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("data.csv"), start, StandardCharsets.ISO_8859_1);
    Path file = Files.writeString(folder.resolve("model.yaml"), WITH_FILE);
    ModelException error =
        catchThrowableOfType(
            ModelException.class, () -> withoutServices(() -> Evaluation.read(file)));
    assertThat(error.codes()).containsExactly("I118");
    assertThat(error)
        .hasMessageContaining("data.csv")
        .hasMessageContaining("save the table as CSV");
  }

  @Test
  void aTextHasNoFolderToReadFilesFrom() {
    ModelException error =
        catchThrowableOfType(ModelException.class, () -> Evaluation.parse(WITH_FILE));
    assertThat(error.codes()).containsExactly("M116");
  }

  /** Hides the application's spreadsheet reader, in case it is on the class path. */
  private static <T> T withoutServices(Supplier<T> step) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      return step.get();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
