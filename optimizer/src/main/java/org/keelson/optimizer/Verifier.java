package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.optimizer.internal.Archive;
import org.keelson.optimizer.internal.Landscape;
import org.keelson.optimizer.internal.Point;
import org.keelson.optimizer.internal.Spread;

/**
 * Checks a front, corrects what is wrong, and has the search go on until the checks hold. It spends
 * little on a method that proves right, and more on one that has misled.
 */
final class Verifier {
  /** The beta by which unchecked designs must clear a constraint after the first rejection. */
  private static final double FIRST_CAUTION = 0.001;

  private static final double MOST_CAUTION = 0.25;
  private static final double CLEAR_GAIN = 0.005;

  /** A violation of about 0.1 in beta. */
  private static final double NEAR_MISS = 0.09;

  private static final int MOST_SEARCHES = 6;
  private static final int MOST_SETTLING_ROUNDS = 10;

  private final Scores scores;
  private final Landscape landscape;
  private final double[] initial;
  private final Budget budget;
  private final Monitor monitor;
  private final Audit audit;
  private final boolean single;
  private final List<double[]> checked = new ArrayList<>();
  private double caution;
  private long calls;
  private int rankedWith;
  private boolean wholeFrontChecked;

  Verifier(Scores scores, double[] initial, Budget budget, Monitor monitor) {
    this.initial = initial;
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
    checkFront(false);
    boolean again = audit.misled();
    for (int round = 0; again && round < (single ? MOST_SEARCHES : 2); round++) {
      rerank();
      searchOn.run();
      audit.startOver();
      int rejectedBefore = audit.rejected();
      checkFront(true);
      again = single ? audit.misled() : audit.rejected() > rejectedBefore;
    }
    if ((single ? again : !wholeFrontChecked) || bestChecked().isEmpty()) {
      settle();
    }
    if (single && budget.checksExtras()) {
      checkNearMisses();
    }
  }

  /** On a coarse grid, a slightly pessimistic estimate can rule out a clearly better design. */
  private void checkNearMisses() {
    for (int round = 0; round < MOST_SEARCHES && !bestChecked().isEmpty(); round++) {
      double best = bestChecked().get(0).costs()[0];
      double clearlyBetter = best - CLEAR_GAIN * Math.abs(best);
      List<Point> nearest =
          landscape.ranking().stream()
              .filter(point -> point.violation() < NEAR_MISS && point.costs()[0] < clearlyBetter)
              .filter(point -> !isChecked(point))
              .limit(1)
              .toList();
      if (!check(nearest) || bestChecked().get(0).costs()[0] == best) {
        return;
      }
    }
  }

  /** A correction can move the ends of the front to designs that nobody has checked. */
  private void settle() {
    wholeFrontChecked = false;
    boolean constrained = !scores.judge().probabilityRules().isEmpty();
    for (int round = 0; round < (single || constrained ? MOST_SETTLING_ROUNDS : 2); round++) {
      rerank();
      if (!check(round == 0 ? notable(candidates()) : critical(candidates()))) {
        return;
      }
    }
    rerank();
  }

  /** The designs to report: only checked ones, where the whole front could be checked. */
  List<Point> accepted() {
    if ((single || wholeFrontChecked) && !bestChecked().isEmpty()) {
      return bestChecked();
    }
    rerank();
    return landscape.front();
  }

  private List<Point> bestChecked() {
    Archive best = new Archive();
    checked.stream().map(scores::pointOnBetas).filter(Point::feasible).forEach(best::offer);
    return best.members();
  }

  /** False if the checks left a large error, or kept finding constraints broken. */
  boolean trustsUnchecked() {
    return audit.trustsUnchecked()
        && (audit.rejected() == 0 || critical(candidates()).stream().allMatch(this::isChecked));
  }

  private void rerank() {
    boolean steered = IntStream.of(scores.judge().used()).anyMatch(scores.corrections()::isActive);
    if (steered && rankedWith < checked.size()) {
      scores.revise(caution);
      rankedWith = checked.size();
    }
  }

  /** The front, or the least violating design if only its probabilities are at fault. */
  private List<Point> candidates() {
    return landscape.best().stream().filter(point -> scores.isEstimated(point.design())).toList();
  }

  /** The ends, the initial design, and the design closest to each probability constraint. */
  private List<Point> critical(List<Point> front) {
    List<Point> critical = new ArrayList<>(Spread.ends(front));
    front.stream().filter(point -> Arrays.equals(point.design(), initial)).forEach(critical::add);
    int first = scores.judge().slacks(true);
    for (int i = first; i < landscape.slacks() && !front.isEmpty(); i++) {
      int rule = i;
      critical.add(Collections.min(front, Comparator.comparingDouble(p -> p.slack(rule))));
    }
    return critical.stream().distinct().toList();
  }

  /** Also those most likely to be chosen: the knee, and the best that matches the initial one. */
  private List<Point> notable(List<Point> front) {
    List<Point> notable = new ArrayList<>(critical(front));
    if (front.size() > 1 && budget.leastChecks() > notable.size()) {
      notable.add(Spread.knee(front));
      double[] bar = scores.pointOnBetas(initial).costs();
      bar[0] = Double.POSITIVE_INFINITY;
      front.stream()
          .filter(point -> Point.covers(point.costs(), bar))
          .min(Comparator.comparingDouble(point -> point.costs()[0]))
          .ifPresent(notable::add);
    }
    return notable.stream().distinct().toList();
  }

  /** Checks the notable designs and a few more, then as many as their cost says are affordable. */
  private void checkFront(boolean misled) {
    List<Point> front = candidates();
    List<Point> first = Spread.avoiding(front, notable(front), budget.leastChecks());
    check(first);
    int count = budget.checks(front.size(), calls / Math.max(1, checked.size()), misled);
    check(Spread.avoiding(front, first, count));
    wholeFrontChecked = front.stream().allMatch(this::isChecked);
  }

  private boolean check(List<Point> points) {
    List<double[]> designs =
        points.stream().filter(point -> !isChecked(point)).map(Point::design).toList();
    if (designs.isEmpty()) {
      return false;
    }
    monitor.begin("verify", designs.size(), scores.checks()::size);
    scores.checks().fill(designs);
    checked.addAll(designs);
    designs.forEach(design -> calls += new Analysis(scores.checks().get(design)).calls());
    int rejectedBefore = audit.rejected();
    audit.takeIn(designs);
    if (audit.rejected() > rejectedBefore) {
      caution = Math.min(MOST_CAUTION, Math.max(FIRST_CAUTION, 2 * caution));
    }
    return true;
  }

  private boolean isChecked(Point point) {
    return scores.corrections().isAnchor(point.design());
  }
}
