package org.keelson.app.report;

import java.util.List;

/**
 * What heads every report.
 *
 * @param caseName the case's name
 * @param arguments the words after {@code keelson reliability} that name this case, unquoted: the
 *     file as the user typed it, then any {@code --set} of a constant and {@code --allow-solver}
 * @param facts how the run was made: method, seed, version, counts, time
 * @param notices whatever the user must know before trusting the figures
 */
public record Run(String caseName, List<String> arguments, List<Fact> facts, List<Notice> notices) {

  /** A label and its formatted value. */
  public record Fact(String label, String value) {}
}
