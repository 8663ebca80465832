package org.keelson.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelson.reliability.FailureSample;

/** What some samples showed: a tally for each event, and the first few failed points. */
final class Batch {
  private final Events events;
  private final Proposal proposal;
  private final int kept;
  private final Tally[] tallies;
  private final List<FailureSample> failures = new ArrayList<>();

  Batch(Events events, Proposal proposal, int kept) {
    this.events = events;
    this.proposal = proposal;
    this.kept = kept;
    tallies = new Tally[events.count()];
    Arrays.setAll(tallies, i -> new Tally());
  }

  /** Takes one sample: its standard and physical point and its limit states. */
  void add(double[] u, double[] x, double[] g) {
    for (double margin : g) {
      if (!(margin >= 0)) {
        addFailure(u, x, g);
        return;
      }
    }
  }

  private void addFailure(double[] u, double[] x, double[] g) {
    double weight = proposal.weight(u);
    boolean failed = false;
    for (int event = 0; event < tallies.length; event++) {
      double margin = events.gate(event).margin(g);
      if (!(margin >= 0)) {
        tallies[event].add(u, weight, margin);
      }
      failed |= margin < 0;
    }
    if (failed && failures.size() < kept) {
      failures.add(new FailureSample(x, g));
    }
  }

  void add(Batch later) {
    for (int event = 0; event < tallies.length; event++) {
      tallies[event].add(later.tallies[event]);
    }
    failures.addAll(later.failures.subList(0, Math.min(later.failures.size(), room())));
  }

  /** How many more failed points are wanted. */
  int room() {
    return kept - failures.size();
  }

  Tally tally(int event) {
    return tallies[event];
  }

  List<FailureSample> failures() {
    return failures;
  }
}
