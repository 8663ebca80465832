package org.keelson.optimizer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.Distribution;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.Interval;
import org.keelson.reliability.Status;

/** A design's failure probability for one limit state or for the system. Immutable. */
public final class Probability {
  private static final Distribution STANDARD = Distributions.normal(0, 1);

  /** Beyond this index pf underflows, so nothing is lost by stopping here. */
  private static final double LARGEST_BETA = 37;

  private final String name;
  private final double beta;
  private final Status status;
  private final @Nullable Interval interval;
  private final @Nullable Probability check;

  Probability(
      String name,
      double beta,
      Status status,
      @Nullable Interval interval,
      @Nullable Probability check) {
    this.name = name;
    this.beta = beta;
    this.status = status;
    this.interval = interval;
    this.check = check;
  }

  /** The limit state's name, or {@code system}. */
  public String name() {
    return name;
  }

  /** The failure probability; NaN if the method failed. */
  public double pf() {
    return pfOf(beta);
  }

  /** The reliability index, held within ±37, where pf counts as 0 or 1; NaN if it failed. */
  public double beta() {
    return beta;
  }

  /** How far to trust it. In a search, {@code CHECKED} means that {@link #check()} bears it out. */
  public Status status() {
    return status;
  }

  /** The 95% interval of pf, if the method gave one. */
  public Optional<Interval> interval() {
    return Optional.ofNullable(interval);
  }

  /** What the independent check found, if this design was checked. */
  public Optional<Probability> check() {
    return Optional.ofNullable(check);
  }

  @Override
  public String toString() {
    return name + ": pf " + pf() + ", " + status.label();
  }

  static double pfOf(double beta) {
    if (Double.isNaN(beta)) {
      return beta;
    }
    return beta >= LARGEST_BETA ? 0 : STANDARD.survival(beta);
  }

  static double betaOf(double pf) {
    if (Double.isNaN(pf)) {
      return pf;
    }
    return bounded(STANDARD.inverseSurvival(Math.max(0, Math.min(1, pf))));
  }

  static double bounded(double beta) {
    return Math.max(-LARGEST_BETA, Math.min(LARGEST_BETA, beta));
  }
}
