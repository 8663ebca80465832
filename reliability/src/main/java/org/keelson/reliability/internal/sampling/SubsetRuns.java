package org.keelson.reliability.internal.sampling;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.internal.StandardModel;
import org.keelson.reliability.internal.sampling.SubsetRun.Sample;

/**
 * Adds up runs of subset simulation for one event. The descendants of different first-level samples
 * are as good as independent, so the scatter of their contributions to pf gives its variance (Chan
 * and Lai 2013). Unlike the usual formula this counts the correlation between levels.
 */
final class SubsetRuns {
  private static final int FEWEST_FAMILIES = 8;

  private final Tally tally = new Tally();
  private long roots;
  private double squares;
  private double fourths;
  private int levels;
  private int runs;

  void add(SubsetRun run) {
    double[] families = new double[run.size()];
    for (Sample sample : run.failures()) {
      tally.add(sample.u(), run.probability(), sample.margin());
      families[sample.ancestor()] += run.probability();
    }
    for (double family : families) {
      squares += family * family;
      fourths += family * family * family * family;
    }
    roots += run.size();
    levels = Math.max(levels, run.levels());
    runs++;
  }

  int count() {
    return runs;
  }

  /** The samples of all first levels. */
  long roots() {
    return roots;
  }

  int levels() {
    return levels;
  }

  double pf() {
    return Math.min(1, tally.weight() / (double) roots);
  }

  double cov() {
    return Math.sqrt(Math.max(0, 1 / families() - 1.0 / roots));
  }

  /** Whether the variance rests on enough families to stop by. */
  boolean isSettled() {
    return families() >= 3 * FEWEST_FAMILIES;
  }

  Estimate estimate(String name, StandardModel model, Effort effort) {
    if (tally.hits() == 0) {
      return Intervals.none(name, roots, 1);
    }
    Estimate estimate =
        Estimate.checked(name, pf(), interval())
            .withDetails(
                new TreeMap<>(
                    Map.of("cov", cov(), "levels", (double) levels, "runs", (double) runs)));
    if (levels > 1 && families() < FEWEST_FAMILIES) {
      estimate =
          estimate.withDoubt(
              "the failures descend from very few samples, so the interval may be too narrow; draw"
                  + " more samples");
    }
    double independent = levels == 1 ? families() : Math.sqrt(families() * tally.effectiveHits());
    estimate = tally.withDesignPoint(estimate, model.variables(), independent);
    return Intervals.withUndefined(effort.review(estimate, cov()), tally, model);
  }

  private Interval interval() {
    if (levels == 1) {
      return Intervals.binomial(tally.hits(), roots);
    }
    double freedom = Math.max(2, 2 * squares * squares / fourths); // Satterthwaite's.
    return Intervals.lognormal(
        pf(), cov(), TDistribution.of(freedom).inverseSurvivalProbability(0.025));
  }

  /** The number of equal families that would be as informative. */
  private double families() {
    return squares > 0 ? tally.weight() * tally.weight() / squares : 0;
  }
}
