package org.limiar.internal.app.spreadsheet;

/** Keeps POI's logging library from printing that it has nowhere to log to. */
public final class QuietPoi {
  private QuietPoi() {}

  /** To be called before POI is first used. */
  public static void ensure() {
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
  }
}
