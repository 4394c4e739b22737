package org.limiar.internal.finding;

import org.limiar.internal.model.Payments;
import org.limiar.internal.text.Position;

/** A health state, with the values that its rewards take over strategies, subgroups and cycles. */
public interface AuditedState {
  String name();

  /** Its rewards for a year, as written. */
  Payments perYear();

  /** Where its recurring amount of an outcome is written. */
  Position rewardAt(String outcome);

  /** The most of an outcome that a year in it gives. */
  double mostPerYear(int outcome);
}
