package org.keelson.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keelson.reliability.internal.system.FirstOrderSystem;
import org.keelson.reliability.internal.system.Gate;
import org.keelson.reliability.internal.system.LinearModes;
import org.keelson.reliability.internal.system.SystemLogic;

/**
 * The mode correlations and the bounds on a system's pf that follow from any method's result, with
 * each limit state taken as a half-space. They cost no calls of the model.
 */
public final class SystemBounds {
  private final SystemLogic logic;
  private final List<Estimate> limitStates;
  private final LinearModes modes;

  private SystemBounds(ReliabilityProblem problem, ReliabilityResult result) {
    logic = SystemLogic.of(problem);
    limitStates = result.limitStates();
    modes = FirstOrderSystem.modes(limitStates, result.modeDirections());
  }

  /** For a result of this problem. */
  public static SystemBounds of(ReliabilityProblem problem, ReliabilityResult result) {
    if (!result.limitStates().stream().map(Estimate::name).toList().equals(problem.limitStates())) {
      throw new IllegalArgumentException("the result has other limit states than the problem");
    }
    return new SystemBounds(problem, result);
  }

  /** The correlations of the limit states, in order; NaN where one has no known direction. */
  public double[][] correlations() {
    int size = limitStates.size();
    double[][] matrix = modes.correlations(IntStream.range(0, size).toArray());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size && !modes.hasDirection(i); j++) {
        matrix[i][j] = i == j ? 1 : Double.NaN;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Bounds from the limit states' probabilities alone; empty if one of them failed. */
  public Optional<Interval> firstOrder() {
    return combine(gate -> Optional.of(modes.firstOrderBounds(gate)));
  }

  /**
   * Ditlevsen's narrower bounds, which use the correlations. Empty if one of those is unknown, or
   * if a nested system has too many ways to fail.
   */
  public Optional<Interval> ditlevsen() {
    return combine(
        gate ->
            gate.isSingle() || Arrays.stream(gate.members()).allMatch(modes::isPlaced)
                ? modes.ditlevsenBounds(gate)
                : Optional.empty());
  }

  private Optional<Interval> combine(Function<Gate, Optional<Interval>> bounds) {
    List<Interval> known =
        logic.gates().stream()
            .filter(gate -> !Double.isNaN(gate.margin(modes.beta())))
            .flatMap(gate -> bounds.apply(gate).stream())
            .toList();
    return known.size() < logic.gates().size() ? Optional.empty() : Optional.of(logic.range(known));
  }
}
