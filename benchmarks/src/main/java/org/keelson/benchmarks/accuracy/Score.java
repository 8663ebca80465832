package org.keelson.benchmarks.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Status;

/** One problem's trials, one for each seed, against its reference. */
record Score(Reference reference, List<Trial> trials) {

  double ratio(Trial trial) {
    return trial.system().pf() / reference.pf();
  }

  /** The ratio farthest from 1; NaN if any trial had no answer. */
  double worstRatio() {
    return trials.stream()
        .map(this::ratio)
        .max(Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio))))
        .orElseThrow();
  }

  long medianCalls() {
    long[] calls = trials.stream().mapToLong(t -> t.result().evaluations()).sorted().toArray();
    return calls[calls.length / 2];
  }

  double mostSeconds() {
    return trials.stream().mapToDouble(Trial::seconds).max().orElseThrow();
  }

  String statuses() {
    return trials.stream()
        .map(trial -> trial.system().status())
        .sorted()
        .distinct()
        .map(Status::label)
        .collect(Collectors.joining(", "));
  }

  boolean isWithin(int trial, double tolerance) {
    return reference.agrees(trials.get(trial).system().pf(), tolerance);
  }

  long intervals() {
    return count(estimate -> estimate.interval().isPresent());
  }

  long intervalsHoldingTruth() {
    return count(e -> e.interval().filter(range -> reference.liesIn(range, e.pf())).isPresent());
  }

  /** The trials of this status that are more than 30% off. */
  long farOff(Status status) {
    return count(e -> e.status() == status && !(Math.abs(e.pf() / reference.pf() - 1) <= 0.3));
  }

  private long count(Predicate<Estimate> test) {
    return trials.stream().map(Trial::system).filter(test).count();
  }
}
