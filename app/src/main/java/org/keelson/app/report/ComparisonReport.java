package org.keelson.app.report;

import java.util.List;

/**
 * The result of {@code compare}.
 *
 * @param box the shared box of the hypervolumes, in words
 */
public record ComparisonReport(Run run, List<Strategy> strategies, String box) {

  /**
   * One strategy over all seeds.
   *
   * @param front the front to overlay; every strategy has the same columns and objectives
   * @param report the relative path of that front's own report, or empty
   */
  public record Strategy(String name, Designs front, String report, List<Trial> trials) {}

  /**
   * One search.
   *
   * @param history the hypervolume on the way; the report adds the final point
   */
  public record Trial(
      long seed,
      double seconds,
      long calls,
      int frontSize,
      double hypervolume,
      List<Progress> history) {}

  /** The hypervolume reached after some time and model calls. */
  public record Progress(double seconds, long calls, double hypervolume) {}
}
