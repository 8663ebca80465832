package org.keelson.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. */
final class Figures {
  static final String UNKNOWN = "–";

  private Figures() {}

  /** Rounded to significant digits, though never within the whole part: 28225.66 is 28226. */
  static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? UNKNOWN : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-3 || size >= 1e9)) {
      return withoutTrailingZeros(scientific(value, digits));
    }
    if (size >= Math.pow(10, digits)
        || (size >= 1e5 && Math.abs(value - Math.rint(value)) < 1e-6)) {
      return size >= 1e5 ? count(Math.round(value)) : Long.toString(Math.round(value));
    }
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  static String value(double value) {
    return significant(value, 5);
  }

  static String probability(double pf) {
    return pf > 0 ? scientific(pf, 3) : significant(pf, 3);
  }

  /** The label of a tick, without the noise of the arithmetic that placed it. */
  static String tick(double value, boolean scientific) {
    return scientific ? withoutTrailingZeros(scientific(value, 10)) : significant(value, 10);
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%." + decimals + "f", value)
        : significant(value, 1);
  }

  static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : UNKNOWN;
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 design", "2 designs". */
  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String withoutTrailingZeros(String scientific) {
    return scientific.replaceFirst("\\.?0+e", "e");
  }

  private static String scientific(double value, int digits) {
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
        .replaceFirst("e\\+?(-?)0*(?=\\d)", "e$1");
  }
}
