package org.keelson.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.Status;

/** A design with everything that was worked out for it. Immutable. */
public final class Design {
  record Nominal(double[] values, double[] quantities, double[] margins) {}

  record Standing(
      double[] objectives,
      double[] costs,
      boolean feasible,
      List<String> broken,
      List<String> unchecked) {}

  private final Nominal nominal;
  private final Standing standing;
  private final List<Probability> probabilities;
  private final @Nullable Status status;

  Design(
      Nominal nominal,
      Standing standing,
      List<Probability> probabilities,
      @Nullable Status status) {
    this.nominal = nominal;
    this.standing = standing;
    this.probabilities = List.copyOf(probabilities);
    this.status = status;
  }

  /** The design variables, in the problem's order. */
  public double[] values() {
    return nominal.values.clone();
  }

  /** The outputs of the nominal model. */
  public double[] quantities() {
    return nominal.quantities.clone();
  }

  /** The nominal margin of each limit state, then of the system. */
  public double[] margins() {
    return nominal.margins.clone();
  }

  /** The objectives, in the problem's order; NaN where a probability was not computed. */
  public double[] objectives() {
    return standing.objectives.clone();
  }

  /**
   * The objectives as the search saw them, all to be minimised: a maximised one is negated and a
   * bare pf is -beta, which a search rounds to about 0.0001. Without probabilities, negated margins
   * stand in for them.
   */
  public double[] costs() {
    return standing.costs.clone();
  }

  /** Whether it has a value for every objective and breaks no constraint that was checked. */
  public boolean feasible() {
    return standing.feasible;
  }

  /** The names of the constraints that it breaks. */
  public List<String> brokenConstraints() {
    return standing.broken;
  }

  /** The names of the constraints that need probabilities which were not computed. */
  public List<String> uncheckedConstraints() {
    return standing.unchecked;
  }

  /** One for each limit state, then the system's; none if they were not computed. */
  public List<Probability> probabilities() {
    return probabilities;
  }

  /** The probability of this limit state, or of {@code "system"}. */
  public Probability probability(String name) {
    return probabilities.stream()
        .filter(probability -> probability.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no probability was computed for " + name));
  }

  /**
   * The worst status among the probabilities that objectives and constraints use, or the system's
   * if they use none. Empty if no probability was computed.
   */
  public Optional<Status> status() {
    return Optional.ofNullable(status);
  }

  @Override
  public String toString() {
    return Arrays.toString(nominal.values)
        + " -> "
        + Arrays.toString(standing.objectives)
        + status().map(known -> ", " + known.label()).orElse("");
  }
}
