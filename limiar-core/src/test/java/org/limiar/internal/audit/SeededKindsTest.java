package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;
import org.limiar.testing.Project;

/**
 * Declares the kinds of sound examples, then seeds one error at a time. Each input is given every
 * wrong period, kind and distribution that applies to it, and some formulas lose their conversion.
 */
class SeededKindsTest {
  private static final String RISK = "kind: probability, per: 1 year";
  private static final String YEARLY = "kind: money, per: 1 year";

  /** The {@code rewrites} are pairs of a sound text and a faulty one. */
  record Example(String name, Map<String, String> kinds, List<String> rewrites) {}

  static List<Example> examples() {
    return List.of(
        new Example(
            "sick-sicker",
            Map.of(
                "healthy_death",
                RISK,
                "fall_sick",
                RISK,
                "recover",
                RISK,
                "worsen",
                RISK,
                "treatment_cost",
                YEARLY,
                "sick_utility",
                "kind: utility",
                "treated_utility",
                "kind: utility",
                "sicker_hazard_ratio",
                "kind: ratio"),
            List.of(
                "1 - (1 - healthy_death)^sicker_hazard_ratio",
                    "healthy_death * sicker_hazard_ratio",
                "Sicker: worsen", "Sicker: worsen * sick_hazard_ratio",
                "Sick: fall_sick", "Sick: 'rate_to_prob(fall_sick, 1)'",
                "cycle: 1 year", "cycle: 1 month",
                "4000 + treatment", "4000 + treatment / 12")),
        new Example(
            "hip",
            Map.of(
                "primary_death",
                "kind: probability",
                "rerevision",
                RISK,
                "primary_utility",
                "kind: utility",
                "revised_utility",
                "kind: utility",
                "new_hazard_ratio",
                "kind: ratio"),
            List.of(
                "Revision: rerevision", "Revision: 'prob_to_rate(rerevision, 1)'",
                "Dead: die, Revised", "Dead: die * hazard_ratio, Revised",
                "cycle: 1 year", "cycle: 6 months")),
        new Example(
            "hiv",
            Map.of("zidovudine", YEARLY, "lamivudine", YEARLY, "relative_risk", "kind: ratio"),
            List.of("relative_risk", "odds_ratio", "relative_risk", "hazard_ratio")));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everySeededErrorIsFound(Example example) throws IOException {
    String plain =
        Files.readString(Project.example(example.name + "/model.yaml"))
            .replace("  patients: 100000\n", "")
            .replace("label: Relative risk of progression, ", "");
    String sound = declared(plain, example.kinds);
    assertThat(found(sound)).isEmpty();
    assertThat(Models.run(read(sound)).comparison().totals())
        .containsExactlyElementsOf(Models.run(read(plain)).comparison().totals());

    Map<String, String> seeded = new LinkedHashMap<>();
    example.kinds.forEach(
        (name, kind) -> {
          for (String wrong : wrongDeclarations(kind)) {
            Map<String, String> kinds = new HashMap<>(example.kinds);
            kinds.put(name, wrong);
            seeded.put(name + ": " + wrong, declared(plain, kinds));
          }
        });
    for (int i = 0; i < example.rewrites.size(); i += 2) {
      String faulty = example.rewrites.get(i + 1);
      assertThat(sound).contains(example.rewrites.get(i));
      seeded.put(faulty, sound.replace(example.rewrites.get(i), faulty));
    }
    List<String> missed =
        seeded.keySet().stream().filter(error -> found(seeded.get(error)).isEmpty()).toList();
    assertThat(missed).as("missed, of %d seeded", seeded.size()).isEmpty();
  }

  private static List<String> wrongDeclarations(String sound) {
    List<String> wrong = new ArrayList<>();
    if (sound.contains("1 year")) {
      wrong.add(sound.replace("1 year", "1 month"));
      wrong.add(sound.replace("1 year", "5 years"));
    }
    if (sound.contains("probability")) {
      wrong.add(sound.replace("probability", "rate"));
    }
    if (sound.contains("probability") || sound.contains("utility")) {
      wrong.add(sound + ", distribution: \"normal(mean=0.5, sd=0.2)\"");
    }
    return wrong;
  }

  private static String declared(String yaml, Map<String, String> kinds) {
    String result = yaml;
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      Matcher line = Pattern.compile("(?m)^  " + kind.getKey() + ": (.*)$").matcher(result);
      assertThat(line.find()).isTrue();
      String keys =
          line.group(1).startsWith("{")
              ? line.group(1).substring(1)
              : "value: " + line.group(1) + "}";
      String both =
          kind.getValue().contains("distribution") && keys.startsWith("distribution")
              ? kind.getValue() + "}"
              : kind.getValue() + ", " + keys;
      result = result.substring(0, line.start(1)) + "{" + both + result.substring(line.end(1));
    }
    return result;
  }

  private static Model read(String yaml) {
    return Models.ofBytes(yaml.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> found(String yaml) {
    return KindRulesTest.codes(Audit.quick(Models.run(read(yaml)), Work.quiet()));
  }
}
