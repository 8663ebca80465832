package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.optimizer.internal.Landscape;
import org.keelson.optimizer.internal.Point;
import org.keelson.optimizer.internal.Spread;

/** Checks a front, corrects what is wrong, and has the search go on until the checks hold. */
final class Verifier {
  private static final int LEAST_DESIGNS = 4;

  /** The beta by which unchecked designs must clear a constraint after the first rejection. */
  private static final double FIRST_CAUTION = 0.001;

  private static final double MOST_CAUTION = 0.25;

  private final Scores scores;
  private final Landscape landscape;
  private final Budget budget;
  private final Monitor monitor;
  private final Audit audit;
  private final boolean single;
  private double caution;
  private long calls;

  Verifier(Scores scores, Budget budget, Monitor monitor) {
    this.scores = scores;
    this.budget = budget;
    this.monitor = monitor;
    landscape = scores.onBetas();
    audit = new Audit(scores);
    single = landscape.costs() == 1;
  }

  Audit audit() {
    return audit;
  }

  void run(Runnable searchOn) {
    if (single) {
      // One design has no neighbours to stay in step with, so it simply takes its check's values.
      IntStream.range(0, scores.names().size()).forEach(scores.corrections()::activate);
    }
    checkSpread(1);
    for (int round = 0; round < (single ? 6 : 2) && audit.misled(); round++) {
      searchOn.run();
      if (!single || !isSettled()) {
        audit.startOver();
      }
      if (!checkSpread(2)) {
        break;
      }
    }
    // A correction can move the ends of the front to designs that nobody has checked.
    boolean constrained = !scores.judge().probabilityRules().isEmpty();
    for (int round = 0; round < (single || constrained ? 10 : 1) && !isSettled(); round++) {
      check(critical(candidates()));
    }
    if (budget.verifiesAll()) {
      while (check(candidates())) {
        monitor.pause();
      }
    }
  }

  /** The designs to report. An optimum that is still unchecked gives way to one that is checked. */
  List<Point> accepted() {
    if (single && !isSettled()) {
      for (Point point : landscape.ranking()) {
        if (point.feasible() && isChecked(point)) {
          return List.of(point);
        }
      }
    }
    return landscape.front();
  }

  /** False if a constraint is met by a design only on the word of a method that checks refuted. */
  boolean trustsUnchecked() {
    return audit.trustsUnchecked() && (audit.rejected() == 0 || isSettled());
  }

  private boolean isSettled() {
    return critical(candidates()).stream().allMatch(this::isChecked);
  }

  /** The front, or the least violating design if only its probabilities are at fault. */
  private List<Point> candidates() {
    return landscape.best().stream().filter(point -> scores.isEstimated(point.design())).toList();
  }

  /** The ends of the front, and for each probability constraint the design closest to it. */
  private List<Point> critical(List<Point> front) {
    List<Point> critical = new ArrayList<>(Spread.ends(front));
    int first = scores.judge().slacks(true);
    for (int i = first; i < landscape.slacks() && !front.isEmpty(); i++) {
      int rule = i;
      critical.add(Collections.min(front, Comparator.comparingDouble(p -> p.slack(rule))));
    }
    return critical.stream().distinct().toList();
  }

  /** Checks the critical designs, then as many more as a share of the budget pays for. */
  private boolean checkSpread(int divisor) {
    List<Point> front = candidates();
    List<Point> first = Spread.avoiding(front, critical(front), budget.leastChecks(LEAST_DESIGNS));
    boolean any = check(first);
    int count = budget.checks(calls / Math.max(1, audit.designs())) / divisor;
    front = candidates();
    if (count > first.size()) {
      List<Point> taken = front.stream().filter(this::isChecked).toList();
      int more = (int) Math.min(front.size(), (long) taken.size() + count - first.size());
      any |= check(Spread.avoiding(front, taken, more));
    }
    return any;
  }

  private boolean check(List<Point> points) {
    List<double[]> designs =
        points.stream().filter(point -> !isChecked(point)).map(Point::design).toList();
    if (designs.isEmpty()) {
      return false;
    }
    monitor.begin("verify", designs.size(), scores.checks()::size);
    scores.checks().fill(designs);
    designs.forEach(design -> calls += new Analysis(scores.checks().get(design)).calls());
    int rejectedBefore = audit.rejected();
    audit.takeIn(designs);
    if (audit.rejected() > rejectedBefore) {
      caution = Math.min(MOST_CAUTION, Math.max(FIRST_CAUTION, 2 * caution));
    }
    if (scores.corrections().any()) {
      scores.revise(caution);
    }
    return true;
  }

  private boolean isChecked(Point point) {
    return scores.corrections().isAnchor(point.design());
  }
}
