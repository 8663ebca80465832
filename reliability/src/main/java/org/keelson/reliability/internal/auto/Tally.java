package org.keelson.reliability.internal.auto;

/** The mean of independent terms and its standard error. */
final class Tally {
  private long count;
  private double sum;
  private double squares;
  private double largest;
  private double undefined;
  private double[] undefinedAt = {};

  void add(double term) {
    count++;
    sum += term;
    squares += term * term;
    largest = Math.max(largest, term);
  }

  /** Notes that this much of the sum came from a point at which g has no value. */
  void noteUndefined(double term, double[] point) {
    undefined += term;
    undefinedAt = undefinedAt.length == 0 ? point : undefinedAt;
  }

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? 0 : sum / count;
  }

  /** The variance of one term. */
  double variance() {
    return count < 2 ? 1 : Math.max(0, squares - sum * mean()) / (count - 1);
  }

  double error() {
    return Math.sqrt(variance() / Math.max(1, count));
  }

  /** The squared coefficient of variation of one term: the price of precision, in terms. */
  double relativeVariance() {
    return sum > 0 ? variance() / (mean() * mean()) : Double.POSITIVE_INFINITY;
  }

  /** How many terms in all would give this coefficient of variation. */
  double needed(double cov) {
    return relativeVariance() / (cov * cov);
  }

  double largest() {
    return largest;
  }

  /**
   * Whether one term holds so much of the variance that the proposal must have missed its region.
   */
  boolean isDominated() {
    return largest * largest > 0.3 * squares && largest > 0.01 * sum;
  }

  Measurement measurement() {
    return new Measurement(mean(), error(), count == 0 ? 0 : undefined / count, undefinedAt);
  }
}
