package org.keelson.reliability.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.Status;
import org.keelson.reliability.internal.auto.LineSampling.Earlier;
import org.keelson.reliability.internal.system.Gate;

/**
 * A series system as the sum, likeliest first, of each limit state's failures that no earlier one
 * shares. Line sampling measures those on the way, so the system costs few calls of its own.
 */
final class Union {
  private final Gate gate;
  private final double targetCov;
  private final List<Integer> counted = new ArrayList<>();
  private Measurement sum = Measurement.of(0, 0);
  private boolean intact;

  Union(Gate gate, double targetCov) {
    this.gate = gate;
    this.targetCov = targetCov;
    intact = gate.isSeries() && gate.isFlat() && !gate.isSingle();
  }

  /** Whether the sum can still stand for the system. */
  boolean isIntact() {
    return intact;
  }

  /** What the lines of this limit state must look out for. */
  Earlier before(int limitState) {
    return counts(limitState) ? new Earlier(List.copyOf(counted), sum.pf()) : Earlier.NONE;
  }

  void addAlone(int limitState, Measurement alone) {
    if (counts(limitState)) {
      sum = sum.plus(alone);
      counted.add(limitState);
    }
  }

  /**
   * Adds a limit state whose overlap with the others is unknown: the first, or a negligible one.
   */
  void addWhole(int limitState, Estimate estimate, Optional<Measurement> measured) {
    if (!counts(limitState)) {
      return;
    }
    double most =
        estimate.pf() == 0 ? 0 : estimate.interval().map(Interval::upper).orElse(estimate.pf());
    if (counted.isEmpty() && measured.isPresent() && estimate.status() == Status.CHECKED) {
      addAlone(limitState, measured.get());
    } else if (most <= (estimate.status() == Status.DOUBTFUL ? 0.1 : 0.5) * targetCov * sum.pf()) {
      addAlone(limitState, Measurement.of(most / 2, most / 2));
    } else {
      intact = false;
    }
  }

  /** The system, if the sum stands for it. */
  Optional<Measurement> measurement(Gate wanted) {
    return intact && gate.equals(wanted) && sum.pf() > 0 ? Optional.of(sum) : Optional.empty();
  }

  private boolean counts(int limitState) {
    return intact && Arrays.binarySearch(gate.members(), limitState) >= 0;
  }
}
