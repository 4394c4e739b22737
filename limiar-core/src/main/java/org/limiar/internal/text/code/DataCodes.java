package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of data files. */
public final class DataCodes {
  public static final Code NO_TABLE = new Code("D101");
  public static final Code TOO_MANY_CELLS = new Code("D102");
  public static final Code UNPACKS_TOO_LARGE = new Code("D103");
  public static final Code DAMAGED_WORKBOOK = new Code("D104");
  public static final Code UNKNOWN_FORMAT = new Code("D105");
  public static final Code BAD_OPTION = new Code("D110");
  public static final Code UNKNOWN_SHEET = new Code("D111");
  public static final Code SEVERAL_TABLES = new Code("D112");
  public static final Code NO_SUCH_TABLE = new Code("D113");
  public static final Code FIRST_TABLE_TAKEN = new Code("D114");
  public static final Code AMBIGUOUS_MARK = new Code("D120");
  public static final Code LONG_ROW = new Code("D121");
  public static final Code SHORT_ROW = new Code("D130");
  public static final Code LINES_LEFT_OUT = new Code("D131");
  public static final Code FOOTNOTE_MARK = new Code("D132");
  public static final Code TEXT_AMONG_NUMBERS = new Code("D133");
  public static final Code NO_HEADER = new Code("D134");
  public static final Code UNCONFIRMED_SUBTOTAL = new Code("D135");
  public static final Code NAMED_LIKE_SUBTOTAL = new Code("D136");
  public static final Code SUBTOTALS_LEFT_OUT = new Code("D137");
  public static final Code ROWS_WITHOUT_STATE = new Code("D138");
  public static final Code SHEET_CHOSEN = new Code("D139");
  public static final Code ABOVE_TOTAL = new Code("D150");
  public static final Code DOUBTFUL_DECIMALS = new Code("D151");
  public static final Code BELOW_TOTAL = new Code("D152");
  public static final Code UNKNOWN_COLUMN = new Code("D201");
  public static final Code AMBIGUOUS_COLUMN = new Code("D202");
  public static final Code MISSING_VALUE = new Code("D203");
  public static final Code NOT_A_NUMBER = new Code("D204");
  public static final Code NOT_A_DATE = new Code("D205");
  public static final Code AMBIGUOUS_DATES = new Code("D206");
  public static final Code NO_SUCH_STATE = new Code("D207");
  public static final Code MISSING_YEAR = new Code("D208");
  public static final Code OUTSIDE_FOLDER = new Code("D301");
  public static final Code ON_NETWORK = new Code("D302");
  public static final Code FILE_NOT_FOUND = new Code("D303");
  public static final Code UNKNOWN_LABEL = new Code("D310");
  public static final Code AMBIGUOUS_LABEL = new Code("D311");
  public static final Code KEY_OUT_OF_RANGE = new Code("D312");
  public static final Code AMBIGUOUS_KEY = new Code("D313");
  public static final Code NEEDED_VALUE_MISSING = new Code("D314");
  public static final Code UNUSABLE_VALUE = new Code("D315");
  public static final Code REPEATED_KEY = new Code("D316");
  public static final Code OVERLAPPING_KEYS = new Code("D317");
  public static final Code CANNOT_INTERPOLATE = new Code("D318");
  public static final Code NO_SUCH_ROW = new Code("D319");
  public static final Code PER_NOT_POSITIVE = new Code("D320");
  public static final Code TOO_MANY_KEYS = new Code("D321");
  public static final Code SEEMS_SCALED = new Code("D322");
  public static final Code UNCLEAR_KEY_COLUMN = new Code("D323");
  public static final Code NO_NUMBERS = new Code("D324");
  public static final Code NOT_AN_AGE = new Code("D330");
  public static final Code QX_OR_MX = new Code("D331");
  public static final Code SEVERAL_LIFE_TABLES = new Code("D332");
  public static final Code NO_SUCH_LIFE_TABLE = new Code("D333");
  public static final Code IMPOSSIBLE_MORTALITY = new Code("D334");
  public static final Code GAP_IN_AGES = new Code("D335");
  public static final Code ALL_DIE_IN_A_YEAR = new Code("D336");
  public static final Code NO_LIFE_EXPECTANCY = new Code("D337");
  public static final Code NOTHING_TO_CHOOSE = new Code("D338");
  public static final Code REPEATED_AGE = new Code("D339");
  public static final Code NO_PRICE_YEAR = new Code("D340");
  public static final Code NOT_A_PRICE_INDEX = new Code("D341");
  public static final Code REPEATED_MONTH = new Code("D342");
  public static final Code MISSING_MONTH = new Code("D343");
  public static final Code YEAR_NOT_COVERED = new Code("D344");
  public static final Code MONTH_OF_OTHER_YEAR = new Code("D345");
  public static final Code PRICE_NOT_POSITIVE = new Code("D347");
  public static final Code NOT_MONTHLY = new Code("D348");

  private DataCodes() {}
}
