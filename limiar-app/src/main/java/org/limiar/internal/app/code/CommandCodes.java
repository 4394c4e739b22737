package org.limiar.internal.app.code;

import org.limiar.internal.text.Code;

/** The problems of the command line. */
public final class CommandCodes {
  public static final Code UNKNOWN_ANALYSIS = new Code("C101");
  public static final Code NAME_WITHOUT_VALUE = new Code("C102");
  public static final Code GIVEN_TWICE = new Code("C103");
  public static final Code NOT_UNDERSTOOD = new Code("C104");
  public static final Code MISSING_ARGUMENT = new Code("C105");
  public static final Code OUT_OF_MEMORY = new Code("C106");
  public static final Code INTERNAL_ERROR = new Code("C107");
  public static final Code OPTION_NOT_FOR_FILE = new Code("C108");
  public static final Code NO_STRATEGY = new Code("C110");
  public static final Code NO_EFFECT_COLUMN = new Code("C111");
  public static final Code REPEATED_STRATEGY = new Code("C112");
  public static final Code UNKNOWN_EXAMPLE = new Code("C120");
  public static final Code FILE_EXISTS = new Code("C121");
  public static final Code NO_SPARK = new Code("C130");
  public static final Code CHECKPOINT_IN_USE = new Code("C131");
  public static final Code CLUSTER_FAILED = new Code("C132");

  private CommandCodes() {}
}
