package org.limiar.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.model.Acceptance;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.code.AuditCodes;

/** Reads {@code accepted}: a code to a reason, or to a reason for each name. */
final class AcceptanceReader {
  private AcceptanceReader() {}

  static List<Acceptance> read(Field accepted) {
    List<Acceptance> all = new ArrayList<>();
    for (Field entry : accepted.entries()) {
      String code = entry.key();
      if (!code.matches("[A-Z]\\d{3}") || !Bundles.has(code)) {
        entry.rejectKey(AuditCodes.UNKNOWN_CODE, code);
      } else if (entry.isMapping()) {
        for (Field one : entry.entries()) {
          all.add(new Acceptance(code, one.key(), one.name(), one.position()));
        }
      } else {
        all.add(new Acceptance(code, "", entry.name(), entry.position()));
      }
    }
    return List.copyOf(all);
  }
}
