package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of formulas. */
public final class FormulaCodes {
  public static final Code UNEXPECTED_TEXT = new Code("F101");
  public static final Code UNEXPECTED_END = new Code("F102");
  public static final Code AMBIGUOUS_NUMBER = new Code("F103");
  public static final Code BAD_NUMBER = new Code("F104");
  public static final Code AMBIGUOUS_COMMA = new Code("F105");
  public static final Code TOO_LONG = new Code("F106");
  public static final Code CHAINED_COMPARISON = new Code("F107");
  public static final Code DOUBTFUL_NUMBER = new Code("F108");
  public static final Code BAND_AS_SUBTRACTION = new Code("F109");
  public static final Code UNKNOWN_NAME = new Code("F110");
  public static final Code UNKNOWN_FUNCTION = new Code("F111");
  public static final Code ARGUMENT_COUNT = new Code("F112");
  public static final Code TABLE_WITHOUT_KEY = new Code("F113");
  public static final Code NOT_A_FUNCTION = new Code("F114");
  public static final Code CIRCULAR = new Code("F115");
  public static final Code NO_VALUE_HERE = new Code("F116");
  public static final Code STAY_WITHOUT_TUNNEL = new Code("F117");
  public static final Code MISPLACED_REST = new Code("F118");
  public static final Code MISPLACED_TEXT = new Code("F119");
  public static final Code MISPLACED_ARGUMENT = new Code("F120");
  public static final Code MISPLACED_DISTRIBUTION = new Code("F121");
  public static final Code NOT_FINITE = new Code("F130");
  public static final Code OUTSIDE_TABLE = new Code("F131");
  public static final Code DIVISION_BY_ZERO = new Code("F132");
  public static final Code NOT_A_DISTRIBUTION = new Code("F140");
  public static final Code UNNAMED_ARGUMENTS = new Code("F141");
  public static final Code WRONG_ARGUMENTS = new Code("F142");
  public static final Code INVALID_DISTRIBUTION = new Code("F143");
  public static final Code RATIO_DOMAIN = new Code("F150");
  public static final Code LOGIT_DOMAIN = new Code("F151");
  public static final Code COMMA_SEPARATES = new Code("F152");

  private FormulaCodes() {}
}
