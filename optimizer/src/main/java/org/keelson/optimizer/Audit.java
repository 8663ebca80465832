package org.keelson.optimizer;

import java.util.List;
import java.util.stream.IntStream;
import org.keelson.reliability.Status;

/** Sets checks against what the search believed, and turns corrections on where they differ. */
final class Audit {
  /** With a worse error left after correction, unchecked designs are doubtful. */
  private static final double TOLERABLE_ERROR = 0.1;

  private final Scores scores;
  private final int[] relevant;
  private int designs;
  private int rejected;
  private int inconclusive;
  private double worstError;
  private double uncorrectedError;
  private double noise;
  private boolean intolerable;
  private boolean misled;

  Audit(Scores scores) {
    this.scores = scores;
    int[] used = scores.judge().used();
    relevant = used.length > 0 ? used : new int[] {scores.names().size() - 1};
  }

  /** Takes in a batch of checked designs, each judged by what was known before the batch. */
  void takeIn(List<double[]> checked) {
    List<double[]> believed = checked.stream().map(scores::betas).toList();
    for (int i = 0; i < checked.size(); i++) {
      takeIn(checked.get(i), believed.get(i));
    }
  }

  private void takeIn(double[] design, double[] believed) {
    double[] estimated = scores.estimatedBetas(design);
    List<Comparison> comparisons = scores.compare(design, believed);
    double[] found = comparisons.stream().mapToDouble(Comparison::checkedBeta).toArray();
    scores.corrections().add(design, estimated, found);
    IntStream.range(0, found.length)
        .filter(k -> comparisons.get(k).matters() && comparisons.get(k).disagrees())
        .forEach(scores.corrections()::activate);
    for (int k : relevant) {
      if (comparisons.get(k).matters()) {
        tally(comparisons.get(k), new Comparison(estimated[k], comparisons.get(k).check()));
      }
    }
    designs++;
    boolean measured = IntStream.of(relevant).allMatch(k -> comparisons.get(k).isConclusive());
    inconclusive += measured ? 0 : 1;
    testConstraints(design, believed, comparisons);
  }

  private void tally(Comparison believed, Comparison uncorrected) {
    // A doubtful check that the search agrees with says nothing about the size of an error.
    if (believed.isConclusive() || believed.disagrees()) {
      worstError = Math.max(worstError, believed.error());
      uncorrectedError = Math.max(uncorrectedError, uncorrected.error());
      noise = Math.max(noise, believed.noise());
    }
    misled |= believed.disagrees();
    intolerable |= believed.disagrees() && believed.error() > TOLERABLE_ERROR;
  }

  private void testConstraints(double[] design, double[] believed, List<Comparison> comparisons) {
    double[] row = scores.nominal().get(design);
    double[] best = comparisons.stream().mapToDouble(Comparison::bestBeta).toArray();
    boolean broken = false;
    for (Requirement rule : scores.judge().probabilityRules()) {
      boolean holds = rule.slack(design, row, best) >= 0;
      if (holds != (rule.slack(design, row, believed) >= 0)) {
        rule.uses().forEach(scores.corrections()::activate);
        misled = true;
        broken |= !holds;
      }
    }
    rejected += broken ? 1 : 0;
  }

  /** Whether a check since {@link #startOver} showed a large error, or a constraint misjudged. */
  boolean misled() {
    return misled;
  }

  /** The search has gone on, so the errors so far no longer describe the front. */
  void startOver() {
    worstError = 0;
    intolerable = false;
    misled = false;
  }

  int designs() {
    return designs;
  }

  int rejected() {
    return rejected;
  }

  boolean trustsUnchecked() {
    return !intolerable;
  }

  /** Where a design has taken its check's value, what is left is the check's noise. */
  private double errorOf(List<Design> checked) {
    double worst = 0;
    for (Design design : checked) {
      for (int k : relevant) {
        Probability reported = design.probabilities().get(k);
        Comparison both = new Comparison(reported.beta(), reported.check().orElseThrow());
        if (both.matters()) {
          worst = Math.max(worst, both.error() > 0 ? both.error() : both.noise());
        }
      }
    }
    return worst;
  }

  Verification verdict(List<Design> front) {
    boolean sound =
        front.stream()
            .allMatch(
                d ->
                    d.status().orElse(Status.FAILED).worst(Status.APPROXIMATE)
                        == Status.APPROXIMATE);
    boolean allChecked = front.stream().allMatch(d -> scores.corrections().isAnchor(d.values()));
    boolean measured = front.stream().anyMatch(d -> d.status().orElse(null) == Status.CHECKED);
    return new Verification(
        new Verification.Errors(allChecked ? errorOf(front) : worstError, uncorrectedError, noise),
        new Verification.Counts(designs, rejected, inconclusive),
        IntStream.range(0, scores.names().size())
            .filter(scores.corrections()::isActive)
            .mapToObj(scores.names()::get)
            .toList(),
        sound && measured);
  }
}
