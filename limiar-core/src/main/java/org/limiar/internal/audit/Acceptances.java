package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.model.Acceptance;
import org.limiar.internal.text.code.AuditCodes;

/** Matches findings with the reasons that the file gives for them. An error cannot be accepted. */
final class Acceptances {
  private Acceptances() {}

  static List<Finding> applied(List<Acceptance> accepted, List<Finding> findings) {
    List<Finding> all = new ArrayList<>();
    for (Finding finding : findings) {
      Optional<Acceptance> answer = accepted.stream().filter(a -> covers(a, finding)).findFirst();
      all.add(answer.map(a -> finding.accepted(a.reason())).orElse(finding));
    }
    return all;
  }

  /** A note for each acceptance that matches nothing, since it would hide a later finding. */
  static List<Finding> unused(List<Acceptance> accepted, List<Finding> findings) {
    List<Finding> notes = new ArrayList<>();
    for (Acceptance acceptance : accepted) {
      if (findings.stream().noneMatch(finding -> covers(acceptance, finding))) {
        String what = (acceptance.code() + " " + acceptance.about()).strip();
        notes.add(Finding.note(AuditCodes.NOTHING_TO_ACCEPT, "", acceptance.position(), what));
      }
    }
    return notes;
  }

  private static boolean covers(Acceptance acceptance, Finding finding) {
    return !finding.problem().isError()
        && acceptance.code().equals(finding.problem().code())
        && (acceptance.about().isEmpty() || acceptance.about().equals(finding.about()));
  }
}
