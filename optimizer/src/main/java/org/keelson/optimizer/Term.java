package org.keelson.optimizer;

import java.util.List;

/** A measure tied to a problem: {@code uses} holds the indices of its probabilities. */
record Term(Measure measure, int[] uses) {
  private static final double[] NONE = {};

  static Term of(Measure measure, List<String> probabilities) {
    return new Term(
        measure, measure.limitStates().stream().mapToInt(probabilities::indexOf).toArray());
  }

  boolean probabilistic() {
    return uses.length > 0;
  }

  /** Whether it is just a pf or a beta. */
  boolean bare() {
    return measure.form() != Measure.Form.OTHER;
  }

  boolean isPf() {
    return measure.form() == Measure.Form.PF;
  }

  /** NaN if a probability that it uses has no value, whatever the formula would make of that. */
  double value(double[] design, double[] row, double[] betas) {
    double[] used = uses.length == 0 ? NONE : new double[uses.length];
    for (int i = 0; i < used.length; i++) {
      used[i] = betas[uses[i]];
      if (Double.isNaN(used[i])) {
        return Double.NaN;
      }
    }
    return measure.formula().value(design, row, used);
  }
}
