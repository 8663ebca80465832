package org.keelson.reliability.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for messages, alike in every locale. */
public final class Text {
  private Text() {}

  /** At most {@code digits} significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-3 && size < 1e9)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Three significant digits. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** A share as a percentage, such as "12.5%". */
  public static String percent(double share) {
    return number(100 * share) + "%";
  }
}
