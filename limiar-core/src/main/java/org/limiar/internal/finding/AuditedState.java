package org.limiar.internal.finding;

import org.limiar.internal.model.Model;
import org.limiar.internal.model.Payments;
import org.limiar.internal.text.Position;

/** A health state, with the values that its rewards take over strategies, subgroups and cycles. */
public interface AuditedState {
  String name();

  /** Whether it is marked as dead, or behaves so. */
  boolean isDead();

  /** Its rewards for a year, as written. */
  Payments perYear();

  /** Where its recurring amount of an outcome is written. */
  Position rewardAt(String outcome);

  /** The most of an outcome that a year in it gives. */
  double mostPerYear(int outcome);

  /** Whether someone who stays in it is paid an outcome again and again. */
  boolean recurs(int outcome);

  /**
   * The model without this state's recurring amount of an outcome.
   *
   * @param once whether to pay it on entry instead, unless entry already pays that outcome
   */
  Model unrewarded(Model model, String outcome, boolean once);
}
