package org.keelson.app.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelson.reliability.Distribution;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.Status;

/** Probabilities from a joint normal distribution fitted to the limit states of a record. */
final class NormalFit {
  /** Keeps the correlations of a short record positive definite in spite of rounding. */
  private static final double SHRINK = 1 - 1e-7;

  private NormalFit() {}

  static ReliabilityResult of(ReliabilityProblem problem, RecordedRows rows) {
    List<String> names = problem.limitStates();
    JointDistribution.Builder joint = JointDistribution.builder();
    List<double[]> scores = new ArrayList<>();
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      double[] g = rows.margins(i);
      Distribution normal = Distributions.fit("normal", g);
      joint.add(names.get(i), normal);
      scores.add(Arrays.stream(g).map(normal::toStandard).toArray());
      for (int j = 0; j < i; j++) {
        joint.correlate(names.get(i), names.get(j), correlation(scores.get(i), scores.get(j)));
      }
      estimates.add(estimate(names.get(i), normal, g));
    }
    // The limit states are the variables now: linear and normal, for which mvfosm is exact.
    ReliabilityProblem fitted =
        ReliabilityProblem.of(
            joint.build(),
            (x, g) -> System.arraycopy(x, 0, g, 0, g.length),
            names,
            problem.system());
    Estimate system =
        ReliabilityMethods.mvfosm().analyse(fitted).system().withDesignPoints(List.of());
    if (estimates.stream().anyMatch(estimate -> estimate.status() == Status.FAILED)) {
      system = Estimate.failed(system.name(), "a limit state has no answer");
    } else if (estimates.stream().anyMatch(estimate -> estimate.status() == Status.DOUBTFUL)) {
      system = system.withDoubt("it rests on a doubtful limit state");
    }
    return ReliabilityResult.of("record", rows.margins().length, estimates, system);
  }

  private static Estimate estimate(String name, Distribution normal, double[] g) {
    if (normal.isConstant()) {
      return Estimate.failed(name, "g is the same on every row, so no normal can be fitted");
    }
    long failed = Arrays.stream(g).filter(value -> value < 0).count();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", normal.mean());
    figures.put("std", normal.std());
    figures.put("rows", (double) g.length);
    figures.put("failedRows", (double) failed);
    Estimate estimate =
        Estimate.ofBeta(name, normal.mean() / normal.std())
            .withDetails(figures)
            .withDensity(normal::density);
    double expected = estimate.pf() * g.length;
    if (Math.abs(failed - expected) > 0.5 + 3 * Math.sqrt(expected * (1 - estimate.pf()))) {
      return estimate.withDoubt(
          "the fitted normal does not match the " + failed + " of " + g.length + " rows that fail");
    }
    return expected < 0.1
        ? estimate.withDoubt(
            "failure lies far beyond these " + g.length + " rows: the tail is extrapolated")
        : estimate;
  }

  private static double correlation(double[] first, double[] second) {
    double sum = 0;
    for (int row = 0; row < first.length; row++) {
      sum += first[row] * second[row];
    }
    return SHRINK * sum / (first.length - 1);
  }
}
