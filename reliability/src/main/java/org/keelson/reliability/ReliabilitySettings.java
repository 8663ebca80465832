package org.keelson.reliability;

import java.io.Serializable;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What an analysis may spend and how it runs. Immutable. Each method fills in what is not set. */
public final class ReliabilitySettings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int UNSET = -1;
  private static final ReliabilitySettings DEFAULTS =
      new ReliabilitySettings(1, BatchEvaluator.allCores(), UNSET, UNSET, UNSET, 0);

  private final long seed;
  private final transient @Nullable BatchEvaluator evaluator;
  private final long samples;
  private final double targetCov;
  private final long budget;
  private final int kept;

  private ReliabilitySettings(
      long seed,
      @Nullable BatchEvaluator evaluator,
      long samples,
      double targetCov,
      long budget,
      int kept) {
    this.seed = seed;
    this.evaluator = evaluator;
    this.samples = samples;
    this.targetCov = targetCov;
    this.budget = budget;
    this.kept = kept;
  }

  /** Seed 1, all cores, and each method's own stopping rule. */
  public static ReliabilitySettings defaults() {
    return DEFAULTS;
  }

  /** The same seed gives the same result on any evaluator. */
  public ReliabilitySettings withSeed(long seed) {
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, budget, kept);
  }

  /** Where the model runs. It is not serialized: settings read back run on the calling thread. */
  public ReliabilitySettings withEvaluator(BatchEvaluator evaluator) {
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, budget, kept);
  }

  /** How many samples to draw; together with a target, sampling stops at whichever comes first. */
  public ReliabilitySettings withSamples(long samples) {
    require(samples >= 1, "samples must be at least 1, but is " + samples);
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, budget, kept);
  }

  /** The coefficient of variation of pf at which sampling stops, such as 0.01. */
  public ReliabilitySettings withTargetCov(double targetCov) {
    require(
        targetCov > 0 && targetCov < 1, "targetCov must lie between 0 and 1, but is " + targetCov);
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, budget, kept);
  }

  /** A limit on the calls of the model, which no method exceeds. */
  public ReliabilitySettings withMaxEvaluations(long maxEvaluations) {
    require(maxEvaluations >= 1, "maxEvaluations must be at least 1, but is " + maxEvaluations);
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, maxEvaluations, kept);
  }

  /** How many failed points a sampling method keeps in its result; none by default. */
  public ReliabilitySettings withFailureSamples(int count) {
    require(count >= 0, "the count of failure samples must not be negative, but is " + count);
    return new ReliabilitySettings(seed, evaluator, samples, targetCov, budget, count);
  }

  /** The seed of all random numbers. */
  public long seed() {
    return seed;
  }

  /** Where the model runs. */
  public BatchEvaluator evaluator() {
    return evaluator == null ? BatchEvaluator.sequential() : evaluator;
  }

  /** The number of samples, if set. */
  public OptionalLong samples() {
    return samples == UNSET ? OptionalLong.empty() : OptionalLong.of(samples);
  }

  /** The target coefficient of variation, if set. */
  public OptionalDouble targetCov() {
    return targetCov == UNSET ? OptionalDouble.empty() : OptionalDouble.of(targetCov);
  }

  /** The limit on calls of the model, if set. */
  public OptionalLong maxEvaluations() {
    return budget == UNSET ? OptionalLong.empty() : OptionalLong.of(budget);
  }

  /** How many failed points to keep. */
  public int failureSamples() {
    return kept;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
