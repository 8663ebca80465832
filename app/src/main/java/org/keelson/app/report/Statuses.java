package org.keelson.app.report;

import org.keelson.reliability.Status;

/** How a probability's status is worded and coloured. */
final class Statuses {
  private Statuses() {}

  static String meaning(Status status) {
    return switch (status) {
      case CHECKED -> "measured on the true model";
      case APPROXIMATE -> "not checked on the true model";
      case DOUBTFUL -> "a diagnostic failed: do not rely on it";
      case FAILED -> "the method has no answer";
    };
  }

  static String colour(Status status) {
    return switch (status) {
      case CHECKED -> Colours.GREEN;
      case APPROXIMATE -> Colours.BLUE;
      case DOUBTFUL -> Colours.AMBER;
      case FAILED -> Colours.RED;
    };
  }
}
