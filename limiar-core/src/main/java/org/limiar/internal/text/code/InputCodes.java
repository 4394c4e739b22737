package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of opening files. */
public final class InputCodes {
  public static final Code NOT_FOUND = new Code("I101");
  public static final Code IS_FOLDER = new Code("I102");
  public static final Code TOO_LARGE = new Code("I103");
  public static final Code UNREADABLE = new Code("I104");
  public static final Code PASSWORD = new Code("I105");
  public static final Code NOT_ENOUGH_MEMORY = new Code("I106");
  public static final Code FIXED_WIDTH = new Code("I107");
  public static final Code TOO_MANY_COLUMNS = new Code("I108");
  public static final Code UNCALCULATED_CELL = new Code("I109");
  public static final Code HIDDEN_SHEET = new Code("I110");
  public static final Code HIDDEN_ROWS = new Code("I111");
  public static final Code HIDDEN_COLUMNS = new Code("I112");
  public static final Code UNCALCULATED_FORMULAS = new Code("I113");
  public static final Code DOUBTFUL_ZEROS = new Code("I114");
  public static final Code UNCALCULATED_VALUE = new Code("I115");
  public static final Code MAY_BE_THOUSANDS = new Code("I116");
  public static final Code SCALED_HEADING = new Code("I117");
  public static final Code NO_SPREADSHEET_READER = new Code("I118");

  private InputCodes() {}
}
