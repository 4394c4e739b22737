package org.limiar.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Expected values are closed forms. */
class FormulaTest {
  private static String model(String formula) {
    return """
        outcomes: {x: {}}
        parameters: {two: 2, ação: 3}
        tables:
          steps: {rows: {10: 1, 20: two}}
          line: {rows: {10: 1, 20: 3}, between: linear}
          held: {rows: {10: 1, 20: 3}, between: linear, outside: clamp}
        strategies: {Only: {}}
        totals:
          x: '%s'
        """
        .formatted(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3000000*1000 | 3e9
          10^10 | 1e10
          1/200000000 | 5e-9
          -2^2 | -4
          2^3^2 | 512
          2^-1 | 0.5
          1 - 2 - 3 | -4
          5% * ação | 0.15
          not 1 > 2 and two == 2 or 0 | 1
          if(two, 1, 1 / 0) | 1
          if(0, log(-1), 7) | 7
          min(3, two, 4) + max(1, 5) + abs(-1) | 8
          floor(-1.5) + ceil(1.2) + round(2.5) + sqrt(16) | 7
          exp(log(3)) * cos(pi) + mod(-1, 7) | 3
          prob_to_rate(0.2, 5) | 0.04462871026284195
          rescale_prob(0.2, 5, 1) | 0.043647500209963
          rate_to_prob(0.04462871026284195, 5) | 0.2
          apply_hazard_ratio(0.36, 0.5) | 0.2
          apply_hazard_ratio(1e-20, 3) | 3e-20
          apply_hazard_ratio(1, 0.5) + apply_hazard_ratio(1, 0) + apply_hazard_ratio(0, 2) | 1
          apply_odds_ratio(0,2; 4) | 0.5
          apply_odds_ratio(1e-20, 3) | 3e-20
          apply_odds_ratio(1, 0.5) + apply_odds_ratio(1, 0) + apply_odds_ratio(0, 2) | 1
          logit(0.75) / log(3) | 1
          logit(0.5 + 2^-40) * 2^38 | 1
          inv_logit(logit(1e-200)) | 1e-200
          inv_logit(log(3)) + inv_logit(1000) + inv_logit(-1000) | 1.75
          # From SciPy's ndtr.
          normal_cdf(1.96) | 0.9750021048517795
          normal_cdf(-10) | 7.61985302416047e-24
          0,05 | 0.05
          3.488,52 | 3488.52
          R$ 314,83 | 314.83
          2 * 0,5 | 1
          max(0,5; 0,2) | 0.5
          max(1,2) | 2
          steps(19.9) + steps(99) | 3
          line(15) + line(20) | 5
          held(0) + held(99) | 4
          """)
  void evaluates(String formula, double expected) {
    assertThat(Models.run(model(formula)).totals(0)[0])
        .isCloseTo(expected, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 two | F101
          (1 + | F102
          1,234 | F103
          log(100,10) | F105
          1 < 2 < 3 | F107
          tow | F110
          mx(1, 2) | F111
          exp(1, 2) | F112
          steps | F113
          two(3) | F114
          1 - rest | F118
          beta(alpha=1, beta=2) | F121
          time | F110
          sqrt(-two) | F130
          0 * log(0) | F130
          line(21) | F131
          apply_hazard_ratio(two, 2) | F150
          apply_hazard_ratio(0.5, -two) | F150
          apply_odds_ratio(-0.1, two) | F150
          inv_logit(logit(two / 2)) | F151
          logit(0,5) | F152
          normal_cdf(sqrt(-two)) | F130
          1 / (two - 2) | F132
          """)
  void refuses(String formula, String code) {
    assertThat(Models.codes(model(formula))).containsExactly(code + "@9");
  }

  @Test
  void aLaterFunctionYieldsToTheModelsOwnName() {
    String formula = "formulas: {logit: log(3)}";
    assertThat(Models.run(model("inv_logit(logit)") + formula).totals(0)[0])
        .isCloseTo(0.75, withinPercentage(1e-11));
    assertThat(Models.codes(model("logit(0.5)") + formula)).containsExactly("F114@9");
    String table = model("steps(20)");
    assertThat(Models.run(table.replace("steps", "logit")).totals(0))
        .isEqualTo(Models.run(table).totals(0));
  }

  @Test
  void aKeyBelowTheFirstRowNamesTableKeyAndRange() {
    assertThat(Models.errors(model("steps(9)")).get(0).sentence(Language.EN))
        .startsWith("the table `steps` has no row for 9: its keys run from 10 upwards");
  }

  @Test
  void aFaultIsTracedToTheFormulaThatMadeIt() {
    String yaml = model("outer + 1") + "formulas:\n  outer: 2 * inner\n  inner: 1 + log(1 - two)";
    Problem fault = Models.errors(yaml).get(0);
    assertThat(fault.position()).hasToString("model.yaml:12:14");
    assertThat(fault.sentence(Language.EN)).startsWith("`log(1 - two)` has no finite value for -1");
  }
}
