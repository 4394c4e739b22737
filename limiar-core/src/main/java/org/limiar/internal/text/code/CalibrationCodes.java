package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of calibration. */
public final class CalibrationCodes {
  public static final Code NOTHING_TO_FIT = new Code("Q101");
  public static final Code NO_BOUNDS = new Code("Q102");
  public static final Code EMPTY_BOUNDS = new Code("Q103");
  public static final Code TOO_MANY_UNKNOWNS = new Code("Q104");
  public static final Code NOT_ONE_QUANTITY = new Code("Q105");
  public static final Code KEY_DOES_NOT_APPLY = new Code("Q106");
  public static final Code NO_TIME = new Code("Q107");
  public static final Code NO_DATA = new Code("Q108");
  public static final Code COUNTS_PER_PERSON = new Code("Q109");
  public static final Code BAD_KEY = new Code("Q110");
  public static final Code NO_START_DATE = new Code("Q111");
  public static final Code UNEVEN_KEYS = new Code("Q112");
  public static final Code OVERLAPPING_ROWS = new Code("Q113");
  public static final Code BEYOND_HORIZON = new Code("Q114");
  public static final Code NO_ROWS = new Code("Q115");
  public static final Code TOO_MANY_ROWS = new Code("Q116");
  public static final Code NOT_A_COUNT = new Code("Q117");
  public static final Code OPEN_BAND = new Code("Q118");
  public static final Code CANNOT_TOTAL = new Code("Q119");
  public static final Code FORMULA_UNDER_MIX = new Code("Q120");
  public static final Code NOTHING_POSSIBLE = new Code("Q121");
  public static final Code OUTSIDE_LIKELIHOOD = new Code("Q122");
  public static final Code NO_PREDICTION = new Code("Q123");
  public static final Code BAD_DISPERSION = new Code("Q124");
  public static final Code BAD_KEY_NAME = new Code("Q125");
  public static final Code SEVERAL_FILES = new Code("Q126");
  public static final Code NOT_POSITIVE = new Code("Q127");
  public static final Code UNCLEAR_KEY_COLUMN = new Code("Q128");
  public static final Code UNCLEAR_TIMES = new Code("Q129");
  public static final Code TOO_MANY_POSITIVES = new Code("Q130");
  public static final Code READ_AS_AGE = new Code("Q131");
  public static final Code TOTAL_ADDED = new Code("Q132");
  public static final Code NOT_CONVERGED = new Code("Q201");
  public static final Code TOO_FEW_DATA = new Code("Q202");
  public static final Code NOT_IDENTIFIABLE = new Code("Q203");
  public static final Code UNINFORMED = new Code("Q204");
  public static final Code ON_BOUND = new Code("Q205");
  public static final Code POOR_FIT = new Code("Q206");
  public static final Code AUTOCORRELATED = new Code("Q207");
  public static final Code FIT_IMPOSSIBLE = new Code("Q208");
  public static final Code SAMPLE_IMPOSSIBLE = new Code("Q209");
  public static final Code ROW_WITHOUT_KEY = new Code("Q210");
  public static final Code ROWS_LEFT_OUT = new Code("Q211");
  public static final Code AT_EDGE = new Code("Q212");
  public static final Code GAP = new Code("Q213");

  private CalibrationCodes() {}
}
