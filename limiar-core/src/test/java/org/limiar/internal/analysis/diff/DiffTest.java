package org.limiar.internal.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;
import org.limiar.testing.RandomCohort;

/** Expected values are closed forms: the increment is price × doses - 100, for a gain of 2. */
class DiffTest {
  private static final String BASE =
      """
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters: {price: {value: 100, range: ±10%}, doses: 2, on: 0}
      tables: {gain: {rows: {0: 0, 1: 2}}}
      strategies: {Usual: {}, New: {set: {on: 1}}}
      scenarios: {half: {set: {price: price / 2}}}
      totals: {cost: "on * price * doses + (1 - on) * 100", qaly: gain(on)}
      """;

  private static Diff diff(String before, String after) {
    return Diff.of(Models.of(before), Models.of(after), Work.quiet());
  }

  private static List<String> names(Diff diff) {
    return diff.steps().stream()
        .map(s -> s.change().kind().word() + " " + s.change().name())
        .toList();
  }

  private static Increment shift(Diff diff, int step) {
    return diff.shift(diff.steps().get(step).alone().orElseThrow(), diff.compared().get(0));
  }

  @Test
  void anotherWayToWriteTheSameIsNoChange() {
    assertThat(
            diff(
                    BASE,
                    "# note\n"
                        + BASE.replace("doses: 2", "doses: 200%")
                            .replace("on * price", "(on*price)"))
                .steps())
        .isEmpty();
  }

  @Test
  void eachInputMovesTheResultAloneAndTheRestIsTheirProduct() {
    Diff diff =
        diff(BASE, BASE.replace("value: 100", "value: 110").replace("doses: 2", "doses: 3"));
    assertThat(names(diff)).containsExactly("input price", "input doses");
    assertThat(diff.steps().get(0).change().details())
        .containsExactly(new ModelChange.Detail("", "100", "110"));
    assertThat(shift(diff, 0)).isEqualTo(new Increment(20, 0));
    assertThat(shift(diff, 1)).isEqualTo(new Increment(100, 0));
    assertThat(diff.unexplained("New")).isEqualTo(new Increment(10, 0));
  }

  @Test
  void tablesStrategiesAndStructureAreListed() {
    Diff diff =
        diff(
            BASE,
            BASE.replace("1: 2}", "1: 3}")
                .replace("{on: 1}}", "{on: 1}, upfront: {cost: fee}}, Third: {}")
                .replace("on: 0}", "on: 0, fee: 7}")
                .replace("* 100\"", "* 90\""));
    assertThat(names(diff))
        .containsExactly(
            "table gain", "input fee", "strategy New", "strategy Third", "structure totals");
    assertThat(shift(diff, 0)).isEqualTo(new Increment(0, 1));
    assertThat(diff.steps().get(1).alone()).isEmpty();
    assertThat(shift(diff, 2)).isEqualTo(new Increment(7, 0));
    assertThat(shift(diff, 4)).isEqualTo(new Increment(10, 0));
    assertThat(diff.unexplained("New")).isEqualTo(new Increment(0, 0));
  }

  @Test
  void aScenarioActsOnEverySubgroup() {
    Model model =
        Models.of(BASE + "subgroups: {a: {weight: 1}, b: {weight: 1, set: {price: 300}}}");
    Diff diff = Diff.of(model, Models.inScenario(model, "half"), Work.quiet());
    assertThat(diff.steps().get(0).change().details())
        .containsExactly(new ModelChange.Detail("", "100", "price / 2"));
    assertThat(shift(diff, 0)).isEqualTo(new Increment(-400, 0));
    assertThat(diff.unexplained("New")).isEqualTo(new Increment(0, 0));
  }

  @Test
  void subgroupsChangeByTheirInputsAndWeights() {
    String groups = BASE + "subgroups: {a: {weight: %d}, b: {weight: 1, set: {price: %d}}}";
    Diff diff =
        diff(
            groups.replace("%}", "%%}").formatted(1, 300),
            groups.replace("%}", "%%}").formatted(2, 310));
    assertThat(names(diff)).containsExactly("input price", "setting subgroups");
    assertThat(shift(diff, 0).cost()).isEqualTo(20);
    assertThat(shift(diff, 1).cost()).isEqualTo(100);
  }

  @Test
  void theCorrectionsOfQdengaAreFoundStateByState() {
    Diff diff = Diff.of(Models.example("qdenga"), Models.example("qdenga-corrected"), Work.quiet());
    int dead = names(diff).indexOf("structure Morte");
    // The vaccine's cost with a death charged once, from reference/qdenga.mjs.
    assertThat(diff.steps().get(dead).alone().orElseThrow().totals().get(1)[0])
        .isCloseTo(766.478414, within(1e-6));
  }

  @Test
  void theOrderOfAFileMovesNothing() {
    for (long seed = 0; seed < 10; seed++) {
      RandomCohort cohort = new RandomCohort(seed);
      assertThat(diff(cohort.yaml(), cohort.reversed()).steps())
          .allMatch(step -> step.alone().isEmpty());
      assertThat(diff(cohort.yaml(), new RandomCohort(seed + 1).yaml()).steps()).isNotEmpty();
    }
  }

  @Test
  void anyTwoModelsCanBeCompared() {
    List<Model> models =
        Stream.of("hip", "migraine", "bcg", "screening", "starter", "qdenga")
            .map(Models::example)
            .toList();
    for (Model before : models) {
      for (Model after : models) {
        assertThat(Diff.of(before, after, Work.quiet()).steps().isEmpty())
            .isEqualTo(before.equals(after));
      }
    }
  }
}
