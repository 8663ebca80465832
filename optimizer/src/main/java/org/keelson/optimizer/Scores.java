package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.optimizer.internal.Landscape;
import org.keelson.optimizer.internal.Point;
import org.keelson.reliability.Status;

/** Everything known about the designs of one search: nominal values, estimates and checks. */
final class Scores {
  /** About 0.04% in pf. No method resolves less, and finer steps fill a front with near twins. */
  private static final double BETA_STEP = 0x1p-13;

  private final List<String> names;
  private final Judge judge;
  private final Ledger nominal;
  private final Ledger estimates;
  private final Ledger checks;
  private final Corrections corrections;
  private final Landscape onMargins;
  private final Landscape onBetas;
  private double caution;

  Scores(DesignProblem problem, Ledger nominal, Ledger estimates, Ledger checks) {
    this.nominal = nominal;
    this.estimates = estimates;
    this.checks = checks;
    names = problem.models().probabilities();
    nominal.fill(List.of(problem.initialDesign()));
    judge =
        new Judge(
            problem, problem.initialDesign(), nominal.get(problem.initialDesign()), BETA_STEP);
    corrections = new Corrections(problem.space(), names.size());
    onMargins =
        new Landscape(problem.space(), judge.costs(true), judge.slacks(true), this::byMargins);
    onBetas =
        new Landscape(problem.space(), judge.costs(false), judge.slacks(false), this::byBetas);
  }

  private List<Point> byMargins(List<double[]> designs) {
    nominal.fill(designs);
    return designs.stream().map(design -> judge.onMargins(design, nominal.get(design))).toList();
  }

  private List<Point> byBetas(List<double[]> designs) {
    nominal.fill(designs);
    estimates.fill(
        designs.stream()
            .filter(design -> judge.meetsNominalRules(design, nominal.get(design)))
            .toList());
    return designs.stream().map(this::pointOnBetas).toList();
  }

  Point pointOnBetas(double[] design) {
    double[] row = nominal.get(design);
    double[] estimate = estimates.find(design);
    if (estimate == null) {
      return judge.unanalysed(design, row);
    }
    double[] betas = corrections.betas(design, new Analysis(estimate).betas());
    double[] cautious = betas;
    if (caution > 0 && !corrections.isAnchor(design)) {
      cautious = IntStream.range(0, betas.length).mapToDouble(k -> betas[k] - caution).toArray();
    }
    return judge.onBetas(design, row, betas, cautious);
  }

  /** Ranks all designs anew. Unchecked ones must now clear their constraints by so much beta. */
  void revise(double caution) {
    this.caution = caution;
    onBetas.revise(point -> point.slacks() == null ? point : pointOnBetas(point.design()));
  }

  boolean isEstimated(double[] design) {
    return estimates.find(design) != null;
  }

  double[] estimatedBetas(double[] design) {
    return new Analysis(estimates.get(design)).betas();
  }

  /** The best figures for a design that has an estimate. */
  double[] betas(double[] design) {
    return corrections.betas(design, estimatedBetas(design));
  }

  /** Each of these betas beside the design's check. */
  List<Comparison> compare(double[] design, double[] betas) {
    Analysis check = new Analysis(checks.get(design));
    return IntStream.range(0, betas.length)
        .mapToObj(k -> new Comparison(betas[k], check.probability(names.get(k), k)))
        .toList();
  }

  Design describeOnMargins(double[] design) {
    return judge.describe(design, nominal.get(design), List.of());
  }

  /** If {@code trusted} is false, the checks have put unchecked figures in doubt. */
  Design describe(double[] design, boolean trusted) {
    if (!isEstimated(design)) {
      return describeOnMargins(design);
    }
    Analysis estimate = new Analysis(estimates.get(design));
    double[] betas = betas(design);
    List<Probability> probabilities = new ArrayList<>();
    if (checks.find(design) != null) {
      List<Comparison> comparisons = compare(design, betas);
      boolean refuted = breaksAConstraint(design, comparisons);
      comparisons.forEach(comparison -> probabilities.add(checked(comparison, refuted)));
    } else {
      for (int k = 0; k < betas.length; k++) {
        Status status = estimate.status(k).worst(trusted ? Status.APPROXIMATE : Status.DOUBTFUL);
        var interval = corrections.isActive(k) ? null : estimate.interval(k);
        probabilities.add(new Probability(names.get(k), betas[k], status, interval, null));
      }
    }
    return judge.describe(design, nominal.get(design), probabilities);
  }

  private boolean breaksAConstraint(double[] design, List<Comparison> comparisons) {
    double[] found = comparisons.stream().mapToDouble(Comparison::bestBeta).toArray();
    return judge.probabilityRules().stream()
        .anyMatch(rule -> rule.slack(design, nominal.get(design), found) < 0);
  }

  private static Probability checked(Comparison comparison, boolean refuted) {
    Probability check = comparison.check();
    boolean replaced = refuted || (comparison.disagrees() && comparison.matters());
    double beta = replaced ? comparison.bestBeta() : comparison.reported();
    Status status = check.status();
    if (status == Status.FAILED && !Double.isNaN(beta)) {
      status = Status.DOUBTFUL;
    } else if (comparison.disagrees() && !replaced) {
      status = status.worst(Status.APPROXIMATE);
    }
    return new Probability(check.name(), beta, status, check.interval().orElse(null), check);
  }

  List<String> names() {
    return names;
  }

  Judge judge() {
    return judge;
  }

  Ledger nominal() {
    return nominal;
  }

  Ledger estimates() {
    return estimates;
  }

  Ledger checks() {
    return checks;
  }

  Corrections corrections() {
    return corrections;
  }

  Landscape onMargins() {
    return onMargins;
  }

  Landscape onBetas() {
    return onBetas;
  }
}
