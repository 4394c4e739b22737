package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of deterministic sensitivity analysis. */
public final class SensitivityCodes {
  public static final Code TOO_MANY_POINTS = new Code("V101");
  public static final Code NO_MULTIPLE = new Code("V102");
  public static final Code NO_THRESHOLD = new Code("V103");
  public static final Code NO_POOLED_VALUE = new Code("V104");
  public static final Code NOTHING_TO_COMPARE = new Code("V105");
  public static final Code AGAINST_ITSELF = new Code("V106");
  public static final Code NO_RANGE = new Code("V107");
  public static final Code NO_RANGES = new Code("V108");
  public static final Code NESTED_DIFFERENCE = new Code("V109");
  public static final Code THRESHOLD_UNUSED = new Code("V110");
  public static final Code SHARED_LIMITS = new Code("V111");
  public static final Code BAD_STEP = new Code("V112");
  public static final Code NOT_TWO = new Code("V113");
  public static final Code SINGLE_VALUE = new Code("V114");
  public static final Code NO_SCENARIOS = new Code("V115");
  public static final Code ALL_SCENARIOS_RUN = new Code("V116");
  public static final Code NO_SUBGROUPS = new Code("V117");
  public static final Code AMBIGUOUS_COMMA = new Code("V118");
  public static final Code BAD_VALUES = new Code("V119");
  public static final Code IMPOSSIBLE_END = new Code("V201");
  public static final Code NO_EFFECT = new Code("V202");
  public static final Code FIXED_IN_SUBGROUP = new Code("V203");
  public static final Code HELD_CONSTANT = new Code("V204");
  public static final Code SAME_IN_SUBGROUPS = new Code("V205");
  public static final Code LINK_BROKEN = new Code("V206");
  public static final Code THRESHOLDS_HELD = new Code("V207");
  public static final Code OUTSIDE_RANGE = new Code("V208");
  public static final Code IMPOSSIBLE_POINTS = new Code("V209");
  public static final Code IMPOSSIBLE_INTERVAL = new Code("V210");
  public static final Code MANY_CROSSINGS = new Code("V211");
  public static final Code FIRST_CHOICE_IN_TOTALS = new Code("V212");
  public static final Code FIRST_CHOICE_IN_SAVINGS = new Code("V213");

  private SensitivityCodes() {}
}
