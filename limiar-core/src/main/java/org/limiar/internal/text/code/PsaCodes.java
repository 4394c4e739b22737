package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of probabilistic analysis. */
public final class PsaCodes {
  public static final Code CIRCULAR = new Code("U101");
  public static final Code SET_MISSES_DRAWS = new Code("U102");
  public static final Code NOT_FINITE = new Code("U103");
  public static final Code NOTHING_DRAWN = new Code("U104");
  public static final Code DRAWS_DROPPED = new Code("U105");
  public static final Code TOO_MANY_DRAWS = new Code("U106");
  public static final Code BAD_SEED = new Code("U107");
  public static final Code OFF_CENTRE = new Code("U108");
  public static final Code MORE_SUBGROUPS = new Code("U109");
  public static final Code NOT_ONE_METHOD = new Code("U110");
  public static final Code NAMED_TWICE = new Code("U111");
  public static final Code NO_DISTRIBUTION = new Code("U112");
  public static final Code SD_DISAGREES = new Code("U113");
  public static final Code GROUP_SIZE = new Code("U114");
  public static final Code MATRIX_SIZE = new Code("U115");
  public static final Code NOT_SYMMETRIC = new Code("U116");
  public static final Code IMPOSSIBLE_MATRIX = new Code("U117");
  public static final Code CIRCULAR_DIRICHLET = new Code("U118");
  public static final Code NO_DRAWS = new Code("U119");
  public static final Code TOO_FEW_DRAWS = new Code("U120");
  public static final Code GROUP_TOO_LARGE = new Code("U121");
  public static final Code NO_THRESHOLD = new Code("U122");
  public static final Code NEEDS_POPULATION = new Code("U123");
  public static final Code ALREADY_TOTAL = new Code("U124");
  public static final Code NO_STRATEGIES = new Code("U125");
  public static final Code TAKEN_AS_PARAMETER = new Code("U126");
  public static final Code BAD_DISCOUNT = new Code("U127");
  public static final Code REPEATED_COLUMN = new Code("U128");
  public static final Code FIRST_CHOICE_KEPT = new Code("U129");
  public static final Code NO_DECISION = new Code("U131");
  public static final Code SAME_OUTCOME = new Code("U132");
  public static final Code ORDER_GUESSED = new Code("U133");
  public static final Code UNEQUAL_ROWS = new Code("U134");
  public static final Code DRAW_NUMBERS_DIFFER = new Code("U135");
  public static final Code STRATEGIES_DIFFER = new Code("U136");
  public static final Code PAIRED_IN_ORDER = new Code("U137");
  public static final Code TOO_FEW_STRATEGIES = new Code("U138");
  public static final Code SECOND_FILE = new Code("U139");
  public static final Code RELATIVE_AND_JOINT = new Code("U140");
  public static final Code HEADINGS_WITHOUT_FILE = new Code("U150");
  public static final Code HEADING_NEEDS_NAME = new Code("U151");
  public static final Code NOT_A_HEADING = new Code("U152");
  public static final Code SAME_COLUMN = new Code("U153");
  public static final Code BAD_CODA_INDEX = new Code("U154");
  public static final Code BAD_CODA_CHAIN = new Code("U155");
  public static final Code NOT_IN_CODA = new Code("U156");
  public static final Code CHAIN_LENGTH = new Code("U157");
  public static final Code ITERATIONS_DIFFER = new Code("U158");
  public static final Code ITERATIONS_GO_BACK = new Code("U159");

  private PsaCodes() {}
}
