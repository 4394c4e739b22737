package org.limiar.internal.finding;

import java.util.List;

/**
 * What a kind of structure adds to the audit of one model. Findings of equal severity on one line
 * are shown in the order of their rules.
 *
 * @param first the rules to check before those that all kinds share
 * @param last the rules to check after them
 * @param states for the rule on utilities, which all kinds share
 */
public record StructureAudit(
    List<Rule<AuditedModel>> first,
    List<Rule<AuditedModel>> last,
    List<? extends AuditedState> states) {
  public static final StructureAudit NONE = new StructureAudit(List.of(), List.of(), List.of());
}
