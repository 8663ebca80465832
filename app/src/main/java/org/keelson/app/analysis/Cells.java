package org.keelson.app.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.keelson.app.io.Numbers;
import org.keelson.reliability.Interval;

/** Numbers as the cells of a table. A figure that does not exist is a dash. */
final class Cells {
  static final String NONE = "-";

  private Cells() {}

  /** Four digits and an exponent, so that a column of them can be compared at a glance. */
  static String probability(double pf) {
    if (!(pf > 0 && pf < 1)) {
      return value(pf);
    }
    BigDecimal rounded = new BigDecimal(pf, new MathContext(4));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).setScale(3, RoundingMode.HALF_UP) + "e" + exponent;
  }

  static String range(Optional<Interval> interval) {
    return interval.isEmpty()
        ? NONE
        : probability(interval.get().lower()) + " to " + probability(interval.get().upper());
  }

  static String fixed(double value, int decimals) {
    return Math.abs(value) < 1e6
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : value(value);
  }

  static String value(double value) {
    return Double.isFinite(value) ? Numbers.brief(value, 5) : NONE;
  }
}
