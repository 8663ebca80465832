package org.keelson.app.report;

/**
 * A column of a table of designs, named as in {@code front.csv}.
 *
 * @param unit empty for a pure number or when the case states none
 */
public record Column(String name, String unit, Kind kind) {

  /** What a column holds. */
  public enum Kind {
    /** A design variable: it goes into the command that analyses a design. */
    VARIABLE,
    QUANTITY,
    /** A failure probability, named {@code pf_<limit state>}: drawn on a log axis. */
    PF,
    /** A reliability index, named {@code beta_<limit state>}. */
    BETA
  }
}
