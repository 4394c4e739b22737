package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/**
 * Something that is counted: money, health or events.
 *
 * @param discount an annual rate; the parts of a sum have the sum's
 * @param parts the outcomes of which this is the sum; empty if it is paid directly
 */
public record Outcome(
    String name, Position position, String label, Role role, Formula discount, List<String> parts)
    implements Serializable {

  /** How an outcome enters the comparison. */
  public enum Role {
    COST,
    /** More is better. */
    EFFECT,
    /** Less is better. */
    HARM,
    /** A gain valued in money. */
    BENEFIT,
    /** Only counted. */
    TALLY
  }

  boolean isHealth() {
    return role == Role.EFFECT || role == Role.HARM;
  }

  public boolean isMoney() {
    return role == Role.COST || role == Role.BENEFIT;
  }

  /** Turns a total into a gain: -1 for a harm, else 1. */
  int sign() {
    return role == Role.HARM ? -1 : 1;
  }
}
