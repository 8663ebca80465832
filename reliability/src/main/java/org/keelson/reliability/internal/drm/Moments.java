package org.keelson.reliability.internal.drm;

/** The first four moments of a distribution; the kurtosis is 3 for a normal one. */
record Moments(double mean, double std, double skewness, double kurtosis) {

  /** From cumulants that are in units of {@code unit}. */
  static Moments ofCumulants(double mean, double second, double third, double fourth, double unit) {
    double std = Math.sqrt(second);
    return new Moments(mean, unit * std, third / (second * std), 3 + fourth / (second * second));
  }

  /** E Xⁿ for n from 1 to 4. */
  double raw(int order) {
    double m = mean;
    double s = std;
    return switch (order) {
      case 1 -> m;
      case 2 -> m * m + s * s;
      case 3 -> m * m * m + s * s * (3 * m + s * skewness);
      default -> m * m * m * m + s * s * (6 * m * m + s * (4 * m * skewness + s * kurtosis));
    };
  }
}
