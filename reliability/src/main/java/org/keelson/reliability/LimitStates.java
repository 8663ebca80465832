package org.keelson.reliability;

import org.keelson.reliability.internal.Saturation;

/** Forms of a limit state g, which fails below 0. */
public final class LimitStates {
  private LimitStates() {}

  /**
   * Returns ln(capacity/demand), which approximate methods handle far better than the difference.
   * It is below 0 exactly where capacity is below demand. Where either is 0 or negative the result
   * is ±ln(10³⁰), a value that the methods know to carry a sign and no size. NaN gives NaN.
   */
  public static double logRatio(double capacity, double demand) {
    if (capacity > 0 && demand > 0) {
      double ratio = Math.log(capacity / demand);
      return Math.abs(ratio) > Saturation.LIMIT ? Math.copySign(Saturation.LIMIT, ratio) : ratio;
    }
    if (Double.isNaN(capacity) || Double.isNaN(demand)) {
      return Double.NaN;
    }
    return capacity >= demand ? Saturation.LIMIT : -Saturation.LIMIT;
  }
}
