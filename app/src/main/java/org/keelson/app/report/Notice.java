package org.keelson.app.report;

/** A banner at the top of a report. */
public record Notice(Level level, String text) {

  /** Gravest first, which is the order of the banners. */
  public enum Level {
    ERROR,
    WARNING,
    GOOD,
    INFO
  }

  public static Notice error(String text) {
    return new Notice(Level.ERROR, text);
  }

  public static Notice warning(String text) {
    return new Notice(Level.WARNING, text);
  }

  public static Notice good(String text) {
    return new Notice(Level.GOOD, text);
  }

  public static Notice info(String text) {
    return new Notice(Level.INFO, text);
  }
}
