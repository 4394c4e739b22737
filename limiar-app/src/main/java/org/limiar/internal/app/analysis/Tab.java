package org.limiar.internal.app.analysis;

/** The workbench's tabs, in the order of the page. */
public enum Tab {
  RESULTS,
  SCENARIOS,
  SENSITIVITY,
  UNCERTAINTY,
  BUDGET,
  AUDIT,
  MORE
}
