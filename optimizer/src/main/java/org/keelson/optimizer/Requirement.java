package org.keelson.optimizer;

import java.util.List;
import java.util.stream.IntStream;

/** A constraint tied to a problem, with a scale that makes its slack comparable to others'. */
record Requirement(Constraint constraint, Term lesser, Term greater, double scale) {
  /** The slack where a side has no value: worse than any real one. */
  static final double NO_VALUE = -1e31;

  private static final double LARGEST = 1e30;
  private static final double LEAST_BREACH = -1e-12;

  /** Takes the scale from the smaller side at the initial design, which is mostly the bound. */
  static Requirement of(
      Constraint constraint, List<String> names, double[] design, double[] row, double[] betas) {
    Term lesser = Term.of(constraint.lesser(), names);
    Term greater = Term.of(constraint.greater(), names);
    double scale =
        List.of(lesser, greater).stream()
            .mapToDouble(term -> Math.abs(term.value(design, row, betas)))
            .filter(size -> size > 0 && Double.isFinite(size))
            .min()
            .orElse(1);
    return new Requirement(constraint, lesser, greater, scale);
  }

  boolean probabilistic() {
    return lesser.probabilistic() || greater.probabilistic();
  }

  IntStream uses() {
    return IntStream.concat(IntStream.of(lesser.uses()), IntStream.of(greater.uses()));
  }

  /** Finite, and negative exactly where the constraint is broken. A bare pf counts in beta. */
  double slack(double[] design, double[] row, double[] betas) {
    double low = lesser.value(design, row, betas);
    double high = greater.value(design, row, betas);
    double slack = (high - low) / scale;
    if (lesser.isPf()) {
      slack = betas[lesser.uses()[0]] - Probability.betaOf(high);
    } else if (greater.isPf()) {
      slack = Probability.betaOf(low) - betas[greater.uses()[0]];
    }
    if (constraint.holds(low, high)) {
      return slack > 0 ? Math.min(slack, LARGEST) : 0;
    }
    return Double.isNaN(slack) ? NO_VALUE : Math.max(-LARGEST, Math.min(slack, LEAST_BREACH));
  }
}
