package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.text.Language;
import org.limiar.testing.Models;

/** A sound model to seed faults in, and the audit's findings as text. */
final class Audits {
  static final String SOUND =
      """
      thresholds: [50000]
      outcomes:
        cost: {role: cost, discount: 5%}
        qaly: {role: effect, discount: 5%}
      parameters:
        risk: {value: 0.1, range: [0.05, 0.2], distribution: "beta(mean=0.1, sd=0.02)", source: x}
        price: {value: 900, distribution: "gamma(mean=900, sd=90)", source: x}
        ill: {value: 0.7, distribution: "beta(mean=0.7, sd=0.05)", source: x}
        protection: 0
      strategies:
        Usual: {}
        Vaccine: {upfront: {cost: price}, set: {protection: 0.5}}
      markov:
        cycle: 1 year
        cycles: 60
        states:
          Well:
            start: 1
            per_year: {qaly: 1}
            to: {Ill: risk * (1 - protection), Dead: 0.05, Well: rest}
          Ill:
            per_year: {cost: 500, qaly: ill}
            to: {Well: 0.6, Dead: 0.1, Ill: rest}
          Dead: {dead: true}
      """;

  private Audits() {}

  /** The sound model with some texts replaced: each old one, then its new one. */
  static String seeded(String... edits) {
    String yaml = SOUND;
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(yaml).contains(edits[i]);
      yaml = yaml.replace(edits[i], edits[i + 1]);
    }
    return yaml;
  }

  static Audit audit(String yaml) {
    return Audit.of(Models.of(yaml), Work.quiet());
  }

  /** Each open finding as {@code CODE@line}. */
  static List<String> codes(Audit audit) {
    for (Finding finding : audit.findings()) {
      for (Language language : Language.values()) {
        assertThat(finding.problem().describe(language)).contains(finding.problem().code());
        assertThat(finding.problem().sentence(language)).doesNotContainPattern("\\{\\d");
        finding
            .fix()
            .ifPresent(
                fix -> assertThat(fix.words().in(language)).isNotBlank().contains(finding.about()));
      }
    }
    return audit.findings().stream()
        .filter(finding -> !finding.isAccepted())
        .map(finding -> finding.problem().code() + "@" + finding.problem().position().line())
        .toList();
  }

  static List<String> found(String... edits) {
    return codes(audit(seeded(edits)));
  }

  static Finding only(Audit audit, String code) {
    List<Finding> matching =
        audit.findings().stream().filter(f -> f.problem().code().equals(code)).toList();
    assertThat(matching).hasSize(1);
    return matching.get(0);
  }
}
