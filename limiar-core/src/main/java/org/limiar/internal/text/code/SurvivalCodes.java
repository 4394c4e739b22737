package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of survival curves and rates. */
public final class SurvivalCodes {
  public static final Code INCOMPLETE_CURVE = new Code("S101");
  public static final Code WRONG_ARGUMENTS = new Code("S102");
  public static final Code NO_UNIT = new Code("S103");
  public static final Code BAD_PIECES = new Code("S104");
  public static final Code CURVE_AS_NUMBER = new Code("S105");
  public static final Code NOT_A_CURVE = new Code("S106");
  public static final Code BAD_ARGUMENT = new Code("S110");
  public static final Code NO_VALUE = new Code("S111");
  public static final Code UNKNOWN_PAST = new Code("S112");
  public static final Code UNKNOWN_TIME = new Code("S113");
  public static final Code MIXED_MOVES = new Code("S120");
  public static final Code MOVE_GIVEN_TWICE = new Code("S121");
  public static final Code CURVE_WITHOUT_CLOCK = new Code("S122");
  public static final Code BAD_RATE = new Code("S123");
  public static final Code WAIT_NEEDS_EVENTS = new Code("S124");
  public static final Code LOOP_NEEDS_EVENTS = new Code("S125");
  public static final Code SHORT_TUNNEL = new Code("S126");
  public static final Code NOT_A_RISK = new Code("S130");

  private SurvivalCodes() {}
}
