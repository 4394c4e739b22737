package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of Markov chains. */
public final class ChainCodes {
  public static final Code ROW_SUM = new Code("K101");
  public static final Code SINGULAR = new Code("K102");
  public static final Code TOO_MANY_STATES = new Code("K103");
  public static final Code CHANGES_WITH_TIME = new Code("K104");
  public static final Code NOT_SQUARE = new Code("K105");
  public static final Code ROW_WITHOUT_COLUMN = new Code("K106");
  public static final Code NO_STATES = new Code("K107");
  public static final Code SEVERAL_SUBGROUPS = new Code("K108");
  public static final Code BAD_START = new Code("K109");

  private ChainCodes() {}
}
