package org.keelson.optimizer;

import java.util.List;

/**
 * How a front stood up to an independent check on the true model. Errors are relative errors of pf
 * (0.03 is 3%), over the probabilities above 1e-10 that objectives and constraints use.
 */
public final class Verification {
  record Errors(double worst, double uncorrected, double noise) {}

  record Counts(int designs, int rejected, int inconclusive) {}

  private final Errors errors;
  private final Counts counts;
  private final List<String> corrected;
  private final boolean passed;

  Verification(Errors errors, Counts counts, List<String> corrected, boolean passed) {
    this.errors = errors;
    this.counts = counts;
    this.corrected = corrected;
    this.passed = passed;
  }

  /** How many designs were checked, including those that have since left the front. */
  public int designs() {
    return counts.designs;
  }

  /** How many of them the check found to break a constraint. */
  public int rejected() {
    return counts.rejected;
  }

  /** For how many of them the check itself could not measure a probability that is used. */
  public int inconclusive() {
    return counts.inconclusive;
  }

  /**
   * The worst error in the checks of the final front. If only some designs were checked, each is
   * compared as it stood before its own check, so this tells how wrong the others may be. A figure
   * that was taken from its check counts with that check's noise.
   */
  public double worstError() {
    return errors.worst;
  }

  /** The worst error of the search's method itself, over all checks. */
  public double uncorrectedError() {
    return errors.uncorrected;
  }

  /** The largest half-width of a check's 95% interval. Errors below it mean little. */
  public double noise() {
    return errors.noise;
  }

  /** The limit states whose probabilities were corrected from the checks. */
  public List<String> corrected() {
    return corrected;
  }

  /** Whether the checks bear the front out. If not, the designs concerned are not "checked". */
  public boolean passed() {
    return passed;
  }
}
