package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of a model's expectations. */
public final class ExpectationCodes {
  public static final Code MISSED = new Code("A601");
  public static final Code NO_VALUE = new Code("A602");
  public static final Code NOT_ONE_QUANTITY = new Code("M140");
  public static final Code KEY_DOES_NOT_APPLY = new Code("M141");
  public static final Code NO_TIME = new Code("M142");
  public static final Code BEYOND_HORIZON = new Code("M143");
  public static final Code EMPTY_SPAN = new Code("M144");
  public static final Code BAD_TOLERANCE = new Code("M145");
  public static final Code PERCENT_OF_PERCENT = new Code("M146");
  public static final Code AMBIGUOUS = new Code("M147");
  public static final Code NO_POPULATION = new Code("M148");
  public static final Code NOT_PER_PERSON = new Code("M149");

  private ExpectationCodes() {}
}
