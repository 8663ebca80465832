package org.keelson.app.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.keelson.app.report.ReliabilityReport.Density;
import org.keelson.reliability.LimitStates;
import org.keelson.reliability.Model;
import org.keelson.reliability.ReliabilityProblem;

/** The density of g from samples, for the report. */
final class Histogram {
  private static final int MOST_SAMPLES = 50_000;
  private static final int MOST_NUMBERS = 2_000_000;
  private static final int FEWEST_SAMPLES = 500;
  private static final double MICROSECONDS = 1e6;
  private static final int MOST_BINS = 60;
  private static final double SATURATED = LimitStates.logRatio(1, 0);

  private Histogram() {}

  /** Whether g is a finite number, and not the stand-in for a ratio that has no logarithm. */
  static boolean hasSize(double g) {
    return Double.isFinite(g) && Math.abs(g) != SATURATED;
  }

  /** The limit states at about a second's worth of random points, one row for each point. */
  static double[][] sample(ReliabilityProblem problem, long seed) {
    int outputs = problem.limitStates().size();
    double affordable = MICROSECONDS / problem.model().microsecondsPerCall();
    int most = Math.min(MOST_SAMPLES, MOST_NUMBERS / Math.max(1, outputs));
    double[][] rows =
        new double[(int) Math.max(FEWEST_SAMPLES, Math.min(most, affordable))][outputs];
    SplittableRandom random = new SplittableRandom(seed);
    double[] u = new double[problem.variables().dimension()];
    double[] x = problem.variables().toPhysical(u);
    Model model = problem.model().around(x.clone());
    for (double[] row : rows) {
      Arrays.setAll(u, i -> random.nextGaussian());
      problem.variables().toPhysical(u, x);
      model.evaluate(x, row);
    }
    return rows;
  }

  /** One limit state's values that have a size, ascending. */
  static double[] values(double[][] rows, int limitState) {
    return Arrays.stream(rows)
        .mapToDouble(row -> row[limitState])
        .filter(Histogram::hasSize)
        .sorted()
        .toArray();
  }

  /** Bins all but the outermost values, which would squeeze the rest. */
  static Optional<Density> of(double[][] rows, int limitState, String what) {
    double[] g = values(rows, limitState);
    int outer = g.length / 2000;
    if (g.length < 2 || g[outer] == g[g.length - 1 - outer]) {
      return Optional.empty();
    }
    int bins = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(g.length)));
    double width = (g[g.length - 1 - outer] - g[outer]) / bins;
    double[] centres = new double[bins];
    double[] density = new double[bins];
    Arrays.setAll(centres, bin -> g[outer] + (bin + 0.5) * width);
    for (int i = outer; i < g.length - outer; i++) {
      density[Math.min(bins - 1, (int) ((g[i] - g[outer]) / width))] += 1 / (width * rows.length);
    }
    return Optional.of(new Density(rows.length + " " + what, centres, density));
  }
}
