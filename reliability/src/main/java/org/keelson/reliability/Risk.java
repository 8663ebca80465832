package org.keelson.reliability;

import org.keelson.reliability.internal.Text;

/** The classical measures of risk over time, for years that are alike and independent. */
public final class Risk {
  private Risk() {}

  /**
   * The probability of at least one event in n years: 1 - (1 - 1/T)ⁿ.
   *
   * @param returnPeriod T in years, at least 1: one over the annual probability
   */
  public static double overLifetime(double returnPeriod, double years) {
    require(returnPeriod >= 1, "the return period must be at least 1 year", returnPeriod);
    requireYears(years);
    return -Math.expm1(years * Math.log1p(-1 / returnPeriod));
  }

  /** The return period in years whose {@link #overLifetime lifetime risk} is {@code risk}. */
  public static double returnPeriod(double risk, double years) {
    require(risk > 0 && risk < 1, "the risk must lie between 0 and 1 (0.1 for 10%)", risk);
    requireYears(years);
    return -1 / Math.expm1(Math.log1p(-risk) / years);
  }

  /**
   * The probability that the worst m-year spell of an N-year record is exceeded in the next n
   * years: (n - m + 1)/(N + n - 2m + 2), the future's share of all such spells.
   */
  public static double recordExceedance(int recordYears, int spellYears, int futureYears) {
    require(spellYears >= 1, "the spell must last at least 1 year", spellYears);
    require(
        recordYears >= spellYears, "the record must be at least as long as the spell", recordYears);
    require(
        futureYears >= spellYears,
        "the time ahead must be at least as long as the spell",
        futureYears);
    double ahead = futureYears - spellYears + 1.0;
    return ahead / (ahead + recordYears - spellYears + 1.0);
  }

  private static void requireYears(double years) {
    require(years > 0 && Double.isFinite(years), "the number of years must be above 0", years);
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + Text.number(value, 6));
    }
  }
}
