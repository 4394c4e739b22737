package org.limiar.internal.finding;

import java.util.List;

/**
 * What a kind of structure adds to the audit of one model.
 *
 * @param states for the rules on the dead and on utilities, which all kinds share
 */
public record StructureAudit(List<Rule<AuditedModel>> rules, List<? extends AuditedState> states) {
  public static final StructureAudit NONE = new StructureAudit(List.of(), List.of());
}
