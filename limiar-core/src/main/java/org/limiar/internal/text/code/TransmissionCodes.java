package org.limiar.internal.text.code;

import org.limiar.internal.text.Code;

/** The problems of transmission models. */
public final class TransmissionCodes {
  public static final Code BAD_MEMBER = new Code("T100");
  public static final Code UNBOUND_STRATUM = new Code("T101");
  public static final Code NEEDS_STRATA = new Code("T102");
  public static final Code UNKNOWN_MEMBER = new Code("T103");
  public static final Code BAD_SUM = new Code("T104");
  public static final Code NOT_A_MEMBER = new Code("T105");
  public static final Code TOO_MANY_TERMS = new Code("T106");
  public static final Code REPEATED_STRATUM = new Code("T107");
  public static final Code BAD_WHERE = new Code("T108");
  public static final Code STRATUM_ALREADY_BOUND = new Code("T109");
  public static final Code GIVEN_TWICE = new Code("T110");
  public static final Code LIST_LENGTH = new Code("T111");
  public static final Code NO_ENDS = new Code("T112");
  public static final Code UNEQUAL_LISTS = new Code("T113");
  public static final Code TO_ITSELF = new Code("T114");
  public static final Code BAD_TIME = new Code("T115");
  public static final Code EVENT_AMOUNT = new Code("T116");
  public static final Code FLOW_AMOUNT = new Code("T117");
  public static final Code NO_SOURCE = new Code("T118");
  public static final Code CANNOT_AGE = new Code("T119");
  public static final Code TOO_MANY_STEPS = new Code("T120");
  public static final Code TOO_MANY_PERIODS = new Code("T121");
  public static final Code BAD_TOLERANCE = new Code("T122");
  public static final Code TOO_MANY_ENTRIES = new Code("T123");
  public static final Code MEMBER_AS_KEY = new Code("T124");
  public static final Code EVENT_SETS_DISCOUNT = new Code("T125");
  public static final Code LISTED_TWICE = new Code("T126");
  public static final Code UNSTABLE_STEP = new Code("T200");
  public static final Code NEGATIVE_SIZE = new Code("T201");
  public static final Code UNBOUNDED = new Code("T202");
  public static final Code STIFF = new Code("T203");
  public static final Code NEGATIVE_RATE = new Code("T204");
  public static final Code SHARE_OUT_OF_RANGE = new Code("T205");
  public static final Code TOO_MANY_EVENTS = new Code("T206");
  public static final Code NO_EQUILIBRIUM = new Code("T207");
  public static final Code START_AFTER_BURN_IN = new Code("T208");
  public static final Code COARSE_STEP = new Code("T210");
  public static final Code MIX_OF_POPULATIONS = new Code("T211");
  public static final Code ONLY_AN_INSTANT = new Code("T212");
  public static final Code SHORT_BURN_IN = new Code("T213");
  public static final Code EVENT_AFTER_HORIZON = new Code("T214");
  public static final Code NOTHING_TO_COMPARE = new Code("T300");
  public static final Code NO_INFECTION = new Code("T301");
  public static final Code NOT_TRANSMISSION = new Code("T302");

  private TransmissionCodes() {}
}
