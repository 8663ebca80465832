package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.optimizer.internal.Point;
import org.keelson.reliability.Status;

/** Turns a design's nominal values and betas into costs and a violation. */
final class Judge {
  /** Stands in for every beta in an objective that mixes probabilities with other things. */
  private static final double TYPICAL_BETA = 3;

  /** Below this beta pf is 1 to four digits, and no front should be spent on telling them apart. */
  private static final double CERTAIN_FAILURE = -4;

  private static final double LARGEST_COST = 1e150;

  /** A cost of the search on margins. */
  private interface Cost {
    double of(double[] design, double[] row);
  }

  private final Models models;
  private final List<Term> objectives;
  private final double[] signs;
  private final List<Requirement> nominalRules;
  private final List<Requirement> probabilityRules;
  private final List<Cost> marginCosts = new ArrayList<>();
  private final double[] typical;
  private final int[] used;
  private final double betaStep;

  /** Objectives that are bare probabilities are rounded to {@code betaStep}, unless it is 0. */
  Judge(DesignProblem problem, double[] design, double[] row, double betaStep) {
    this.betaStep = betaStep;
    models = problem.models();
    List<String> names = models.probabilities();
    typical = new double[names.size()];
    Arrays.fill(typical, TYPICAL_BETA);
    objectives = problem.objectives().stream().map(o -> Term.of(o.measure(), names)).toList();
    signs = problem.objectives().stream().mapToDouble(o -> o.maximized() ? -1 : 1).toArray();
    List<Requirement> rules =
        problem.constraints().stream()
            .map(constraint -> Requirement.of(constraint, names, design, row, typical))
            .toList();
    nominalRules = rules.stream().filter(rule -> !rule.probabilistic()).toList();
    probabilityRules = rules.stream().filter(Requirement::probabilistic).toList();
    used =
        IntStream.concat(
                objectives.stream().flatMapToInt(term -> IntStream.of(term.uses())),
                rules.stream().flatMapToInt(Requirement::uses))
            .distinct()
            .toArray();
    listMarginCosts();
  }

  /** A bare probability becomes its margin. Any other use adds the margin as a further cost. */
  private void listMarginCosts() {
    List<Integer> left = new ArrayList<>(IntStream.of(used).boxed().toList());
    for (int k = 0; k < signs.length; k++) {
      Term term = objectives.get(k);
      double sign = term.isPf() ? -signs[k] : signs[k];
      if (term.bare()) {
        left.remove(Integer.valueOf(term.uses()[0]));
        marginCosts.add((design, row) -> sign * margin(row, term.uses()[0]));
      } else {
        marginCosts.add((design, row) -> sign * term.value(design, row, typical));
      }
    }
    left.forEach(index -> marginCosts.add((design, row) -> -margin(row, index)));
  }

  private double margin(double[] row, int index) {
    return Math.max(-LARGEST_COST, Math.min(LARGEST_COST, models.margin(row, index)));
  }

  /** The indices of the probabilities that objectives and constraints use. */
  int[] used() {
    return used;
  }

  List<Requirement> probabilityRules() {
    return probabilityRules;
  }

  int costs(boolean onMargins) {
    return onMargins ? marginCosts.size() : signs.length;
  }

  int slacks(boolean onMargins) {
    return nominalRules.size() + (onMargins ? 0 : probabilityRules.size());
  }

  /** Whether a design is worth a reliability analysis. */
  boolean meetsNominalRules(double[] design, double[] row) {
    for (Requirement rule : nominalRules) {
      if (rule.slack(design, row, typical) < 0) {
        return false;
      }
    }
    return hasMargins(row);
  }

  /** A design whose model fails at nominal values is not feasible, whatever the goals ask. */
  private boolean hasMargins(double[] row) {
    for (int k = 0; k < typical.length - 1; k++) {
      if (Double.isNaN(models.margin(row, k))) {
        return false;
      }
    }
    return true;
  }

  Point onMargins(double[] design, double[] row) {
    double[] costs = new double[marginCosts.size()];
    Arrays.setAll(costs, k -> marginCosts.get(k).of(design, row));
    return point(design, row, costs, slacks(design, row, typical, true), true);
  }

  /** For a design that breaks a nominal rule, and so has no betas. */
  Point unanalysed(double[] design, double[] row) {
    return point(design, row, new double[signs.length], slacks(design, row, typical, true), false);
  }

  /** The constraints see {@code cautious}, which may lie a little below {@code betas}. */
  Point onBetas(double[] design, double[] row, double[] betas, double[] cautious) {
    double[] costs = new double[signs.length];
    for (int k = 0; k < costs.length; k++) {
      Term term = objectives.get(k);
      costs[k] =
          signs[k]
              * (term.isPf()
                  ? -Math.max(CERTAIN_FAILURE, betas[term.uses()[0]])
                  : term.value(design, row, betas));
      if (term.bare() && betaStep > 0) {
        costs[k] = Math.rint(costs[k] / betaStep) * betaStep;
      }
    }
    return point(design, row, costs, slacks(design, row, cautious, false), true);
  }

  private double[] slacks(double[] design, double[] row, double[] betas, boolean onMargins) {
    double[] slacks = new double[slacks(onMargins)];
    int nominal = nominalRules.size();
    for (int i = 0; i < slacks.length; i++) {
      Requirement rule = i < nominal ? nominalRules.get(i) : probabilityRules.get(i - nominal);
      slacks[i] = rule.slack(design, row, betas);
    }
    return slacks;
  }

  /** Breaking only probability rules gives a violation below 1, and anything else one above. */
  private Point point(
      double[] design, double[] row, double[] costs, double[] slacks, boolean complete) {
    double nominal = 0;
    double probable = 0;
    boolean defined = hasMargins(row);
    for (int i = 0; i < slacks.length; i++) {
      double breach = slacks[i] < 0 ? Math.log1p(-slacks[i]) : 0;
      nominal += i < nominalRules.size() ? breach : 0;
      probable += i < nominalRules.size() ? 0 : breach;
      defined &= slacks[i] > Requirement.NO_VALUE;
    }
    for (int k = 0; k < costs.length; k++) {
      if (!Double.isFinite(costs[k])) {
        costs[k] = LARGEST_COST;
        defined = false;
      }
      costs[k] = withoutRoundOff(costs[k]);
    }
    if (!defined) {
      return new Point(design, costs, Point.UNDEFINED + nominal, null);
    }
    double violation = nominal > 0 ? 1 + nominal : probable / (1 + probable);
    return new Point(design, costs, violation, complete ? slacks : null);
  }

  /** Keeps about 12 digits, so that two ways of adding up to the same mass tie. */
  private static double withoutRoundOff(double cost) {
    return Double.longBitsToDouble((Double.doubleToLongBits(cost) + 0x800) & ~0xFFFL) + 0.0;
  }

  /** The design as users see it. Without probabilities, it is judged on margins. */
  Design describe(double[] design, double[] row, List<Probability> probabilities) {
    boolean known = !probabilities.isEmpty();
    double[] betas = new double[typical.length];
    Arrays.setAll(betas, k -> known ? probabilities.get(k).beta() : Double.NaN);
    double[] margins = new double[typical.length];
    Arrays.setAll(margins, k -> models.margin(row, k));
    Point point = known ? onBetas(design, row, betas, betas) : onMargins(design, row);
    List<Requirement> checked = new ArrayList<>(nominalRules);
    checked.addAll(known ? probabilityRules : List.of());
    checked.removeIf(rule -> rule.slack(design, row, betas) >= 0);
    return new Design(
        new Design.Nominal(design, models.quantities(row), margins),
        new Design.Standing(
            objectives.stream().mapToDouble(term -> term.value(design, row, betas)).toArray(),
            point.costs(),
            point.feasible(),
            names(checked),
            names(known ? List.of() : probabilityRules)),
        probabilities,
        known ? status(probabilities) : null);
  }

  private Status status(List<Probability> probabilities) {
    return IntStream.of(used)
        .mapToObj(probabilities::get)
        .map(p -> isRemote(p) ? Status.CHECKED : p.status())
        .reduce(Status::worst)
        .orElse(probabilities.get(probabilities.size() - 1).status());
  }

  /** The check agrees that it is negligible, so its digits need not be measured. */
  private static boolean isRemote(Probability probability) {
    return probability.status() == Status.APPROXIMATE
        && probability
            .check()
            .filter(c -> !new Comparison(probability.beta(), c).matters())
            .isPresent();
  }

  private static List<String> names(List<Requirement> rules) {
    return rules.stream().map(rule -> rule.constraint().name()).toList();
  }
}
