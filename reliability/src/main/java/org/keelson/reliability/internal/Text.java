package org.keelson.reliability.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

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

  /** "a", "a and b", or the first five and how many more. */
  public static String list(List<String> names) {
    int shown = names.size() > 6 ? 5 : names.size() - 1;
    String last = names.size() > 6 ? (names.size() - shown) + " more" : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** A share as a percentage, such as "12.5%". */
  public static String percent(double share) {
    return number(100 * share) + "%";
  }
}
