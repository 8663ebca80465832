package org.keelson.optimizer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.Model;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.ReliabilitySettings;
import org.keelson.reliability.Status;

/**
 * A design's reliability analysis as a row of numbers, which an evaluator can carry: the model
 * calls, then beta, status and the two ends of the interval for each limit state and the system.
 * Journals store these rows, so the layout must not change.
 */
record Analysis(double[] row) {
  private static final int FIELDS = 4;
  private static final List<Status> STATUSES =
      List.of(Status.CHECKED, Status.APPROXIMATE, Status.DOUBTFUL, Status.FAILED);

  /** Analyses the design that it is given. */
  record Task(
      ReliabilityModel model,
      ReliabilityMethod method,
      ReliabilitySettings settings,
      boolean expensive)
      implements Model, Serializable {
    @Override
    public void evaluate(double[] design, double[] row) {
      ReliabilityResult result = method.analyse(model.at(design.clone()), settings);
      List<Estimate> estimates = new ArrayList<>(result.limitStates());
      estimates.add(result.system());
      int at = 0;
      row[at++] = (double) result.evaluations();
      for (Estimate estimate : estimates) {
        row[at++] = Probability.bounded(estimate.beta());
        row[at++] = STATUSES.indexOf(estimate.status());
        row[at++] = estimate.interval().map(Interval::lower).orElse(Double.NaN);
        row[at++] = estimate.interval().map(Interval::upper).orElse(Double.NaN);
      }
    }
  }

  static int width(int probabilities) {
    return 1 + FIELDS * probabilities;
  }

  long calls() {
    return (long) row[0];
  }

  double beta(int index) {
    return row[1 + FIELDS * index];
  }

  double[] betas() {
    double[] betas = new double[row.length / FIELDS];
    Arrays.setAll(betas, this::beta);
    return betas;
  }

  Status status(int index) {
    return STATUSES.get((int) row[2 + FIELDS * index]);
  }

  @Nullable Interval interval(int index) {
    double lower = row[3 + FIELDS * index];
    return Double.isNaN(lower) ? null : new Interval(lower, row[4 + FIELDS * index]);
  }

  Probability probability(String name, int index) {
    return new Probability(name, beta(index), status(index), interval(index), null);
  }
}
