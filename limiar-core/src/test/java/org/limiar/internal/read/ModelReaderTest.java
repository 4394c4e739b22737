package org.limiar.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Variant;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

class ModelReaderTest {
  private static final String SOUND =
      """
      thresholds: [40000]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters:
        risk: {value: 0.1, range: [0.05, 0.2]}
      strategies:
        Não vacinar: {}
      markov:
        cycle: 1 year
        cycles: 2
        count: start
        states:
          Saudável: {start: 1, per_year: {qaly: 0.8}, to: {Óbito: risk, Saudável: rest}}
          Óbito: {dead: true}
      """;
  private static final double QALYS = 0.8 * 1.9;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryEncodingWithWindowsLineEnds(String charset) {
    String text = (charset.equals("UTF-8") ? "\uFEFF" : "") + "format: 1\n" + SOUND;
    Model model = Models.ofBytes(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    assertThat(model.strategyNames()).containsExactly("Não vacinar");
    assertThat(Models.run(model).totals(0)[1]).isCloseTo(QALYS, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qaly: 0.8 | qaly: 0,8
          qaly: 0.8 | qaly: 0,4 * 2, cost: R$ 3.488,52
          qaly: 0.8 | qaly: max(0.8, min(risk, 1))
          value: 0.1, range: [0.05, 0.2] | value: 0,1, range: [0,05, 0,2]
          value: 0.1 | distribution: beta(alpha=1, beta=9)
          range: [0.05, 0.2] | range: ±20%
          1 year | 12 meses
          Saudável: rest | Sauda\u0301vel: rest
          """)
  void readsOtherSpellingsAlike(String from, String to) {
    assertThat(Models.run(SOUND.replace(from, to)).totals(0)[1]).isCloseTo(QALYS, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [40000] | [40.000] | F103@1
          [40000] | [40,500] | Y120@1
          [40000] | [10000,20000, 30000] | Y120@1
          [40000] | [-1] | M113@1
          role: cost | role: costs | Y118@2
          role: cost | role: cost, discount: 5 | M207@2
          role: cost | role: cost, label: Cost, all in | Y110@2
          role: cost | role: cost, role: cost | Y108@2
          value: 0.1 | value: 1,234 | F103@4
          value: 0.1 | value: time | M121@4
          value: 0.1 | value: risk | F115@4
          value: 0.1 | valeu: 0.1 | Y112@4
          value: 0.1 | distribution: beta(1, 9) | F141@4
          value: 0.1 | distribution: beta(shape=1, rate=9) | F142@4
          value: 0.1 | distribution: beta(alpha=-1, beta=9) | F143@4
          value: 0.1 | value: !!python/object 1 | Y109@4
          [0.05, 0.2] | [0.2, 0.05] | M112@4
          [0.05, 0.2] | 20% | M111@4
          vacinar: {} | vacinar: {set: {rsik: 1}} | M101@6
          vacinar: {} | vacinar: {mix: {Não vacinar: 1}} | M106@6
          1 year | 1 | Y119@8
          cycles: 2 | cycles: 2.5 | Y117@9
          cycles: 2 | cycles: 1.200 | F103@9
          cycles: 2 | cycles: 1000000000 | Y117@9
          Óbito: risk | Óbito: rest | M202@12
          Óbito: risk | Obito: risk | M101@12
          qaly: 0.8 | qalys: 0.8 | M101@12
          qaly: 0.8 | qaly: | Y115@12
          dead: true | dead: yes | Y118@13
          {dead: true} | {dead: true | Y101@13
          """)
  void locatesEachSlip(String from, String to, String expected) {
    assertThat(Models.codes(SOUND.replace(from, to))).containsExactly(expected);
  }

  @Test
  void reportsIndependentErrorsTogetherWithSuggestions() {
    List<Problem> errors =
        Models.errors(SOUND.replace("Óbito: risk", "Óbito: rsik").replace("cycles", "cycels"));
    assertThat(errors).extracting(Problem::code).containsExactly("Y112", "F110");
    assertThat(errors.get(1).describe(Language.EN))
        .isEqualTo(
            """
            model.yaml:12:61: error F110: nothing is called `rsik`
               12 |     Saudável: {start: 1, per_year: {qaly: 0.8}, to: {Óbito: rsik, Saudável: rest}}
                  |                                                             ^
               hint: did you mean `risk`?""");
  }

  @Test
  void aPointIsDoubtedAmongDecimalCommas() {
    String commas = SOUND.replace("0.", "0,");
    assertThat(Models.codes(commas.replace("{qaly:", "{cost: 3.488, qaly:")))
        .containsExactly("F103@12");
    assertThat(Models.run(SOUND.replace("{qaly:", "{cost: 3.488, qaly:")).totals(0)[0])
        .isCloseTo(3.488 * 1.9, within(1e-12));
  }

  @Test
  void refusesAnAliasBombAndDeepNesting() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(Models.codes(bomb.toString()).get(0)).startsWith("Y106");
    assertThat(Models.codes("a: " + "[".repeat(100_000))).containsExactly("Y106@1");
  }

  @Test
  void refusesWhatIsNoModel() {
    assertThat(Models.errors(() -> Models.ofBytes(new byte[0])).get(0).code()).isEqualTo("M100");
    assertThat(Models.codes(SOUND.replace("  risk", "\trisk"))).containsExactly("Y102@4");
    assertThat(Models.codes(SOUND.replace("  Não vacinar: {}", ""))).containsExactly("M105@5");
    assertThat(Models.codes(SOUND + "totals: {cost: 1}")).containsExactly("M108@14");
  }

  @Test
  void scenarioOverrideAndStrategyActInThatOrder() {
    Model model =
        Models.of(
            """
            outcomes: {x: {}}
            parameters: {a: 1, b: 1, c: 1}
            scenarios: {other: {set: {a: 2, b: 2, c: 2}}}
            strategies: {Only: {set: {c: c + 1}}}
            totals: {x: 100 * a + 10 * b + c}
            """);
    Definitions override =
        new Definitions(List.of(NamedFormula.of("b", 3), NamedFormula.of("c", 3)));
    assertThat(Models.run(model.in(new Variant("", "other", override, "", null, null))).totals(0))
        .containsExactly(234);
  }
}
