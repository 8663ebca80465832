package org.keelson.reliability;

/**
 * A way to find failure probabilities. The built-in methods are immutable, thread-safe and
 * serializable.
 */
public interface ReliabilityMethod {

  /** The name that results and the command line use, such as {@code monte-carlo}. */
  String name();

  /**
   * Analyses every limit state and the system. A method that cannot answer gives {@link
   * Status#FAILED}; only the model's own exceptions are thrown.
   */
  ReliabilityResult analyse(ReliabilityProblem problem, ReliabilitySettings settings);

  /** Analyses with the default settings. */
  default ReliabilityResult analyse(ReliabilityProblem problem) {
    return analyse(problem, ReliabilitySettings.defaults());
  }
}
