package org.keelson.optimizer;

import org.keelson.reliability.Interval;
import org.keelson.reliability.Status;

/** A reported beta beside the check of the same probability. */
record Comparison(double reported, Probability check) {
  /** How far outside the check's 95% interval a reported pf may lie. */
  private static final double TOLERANCE = 1.025;

  /** The same, around a check that has no interval. */
  private static final double LOOSE_TOLERANCE = 1.3;

  /** No decision turns on the relative error of a smaller probability. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The check's beta. One that saw only failures, or none, gives just a bound. */
  double checkedBeta() {
    if (isMeasured() || check.interval().isEmpty() || Double.isNaN(reported)) {
      return check.beta();
    }
    Interval interval = check.interval().get();
    return Math.max(
        Probability.betaOf(interval.upper()),
        Math.min(Probability.betaOf(interval.lower()), reported));
  }

  /** The check's beta if it has one, or else the reported. */
  double bestBeta() {
    return Double.isNaN(check.beta()) ? reported : checkedBeta();
  }

  private boolean isMeasured() {
    return check.pf() > 0 && check.pf() < 1;
  }

  /** Whether the difference is more than the check's own noise can explain. */
  boolean disagrees() {
    if (check.status() == Status.FAILED) {
      return false;
    }
    double pf = Probability.pfOf(reported);
    double tolerance = check.interval().isPresent() ? TOLERANCE : LOOSE_TOLERANCE;
    Interval interval = check.interval().orElseGet(() -> new Interval(check.pf(), check.pf()));
    return !(pf >= interval.lower() / tolerance && pf <= interval.upper() * tolerance);
  }

  boolean matters() {
    return check.status() != Status.FAILED
        && !(Probability.pfOf(Math.min(reported, checkedBeta())) < NEGLIGIBLE);
  }

  /** Measured, or agreed to be too remote to measure. */
  boolean isConclusive() {
    return check.status() == Status.CHECKED || (check.status() == Status.APPROXIMATE && !matters());
  }

  /** The reported pf's error, relative to the check's. */
  double error() {
    double checked = Math.max(NEGLIGIBLE, Probability.pfOf(checkedBeta()));
    double error = Math.abs(Math.max(NEGLIGIBLE, Probability.pfOf(reported)) / checked - 1);
    return Double.isNaN(error) ? 1 : error;
  }

  /** Half the width of the check's interval, relative to its pf; 0 if there is none. */
  double noise() {
    return check
        .interval()
        .filter(interval -> isMeasured())
        .map(interval -> (interval.upper() - interval.lower()) / 2 / check.pf())
        .orElse(0.0);
  }
}
