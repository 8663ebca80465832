package org.keelson.optimizer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.keelson.optimizer.internal.GlobalSearch;
import org.keelson.optimizer.internal.Landscape;
import org.keelson.optimizer.internal.LocalSearch;
import org.keelson.optimizer.internal.Point;
import org.keelson.optimizer.internal.Space;
import org.keelson.optimizer.internal.Spread;
import org.keelson.reliability.ReliabilitySettings;

/** Takes one search through the stages of its strategy. */
final class SearchRun {
  /** A refinement gives up after so many designs for each that it may analyse. */
  private static final int MOST_TRIES = 5;

  /** A refinement ends when a front has stood still for so long. */
  private static final int IDLE_BATCHES = 8;

  private final DesignProblem problem;
  private final Plan plan;
  private final Budget budget;
  private final Monitor monitor;
  private final SplittableRandom seeds;
  private final boolean withProbabilities;
  private final List<double[]> initial;
  private final Scores scores;
  private final Verifier verifier;

  SearchRun(DesignProblem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    budget = new Budget(plan, problem.models());
    monitor = new Monitor(plan.listener, plan.stop);
    seeds = new SplittableRandom(plan.seed);
    withProbabilities =
        plan.strategy != Strategy.DETERMINISTIC && !problem.models().probabilities().isEmpty();
    initial = List.of(problem.initialDesign());
    Ledgers ledgers = new Ledgers(problem, plan.evaluator, plan.journal, monitor);
    ReliabilitySettings settings = ReliabilitySettings.defaults();
    scores =
        new Scores(
            problem,
            ledgers.nominal(),
            ledgers.analyses(
                Journal.Kind.ESTIMATE,
                new WithFallback(plan.method, problem.usedLimitStates(), budget.callsPerFallback()),
                settings.withSeed(seeds.nextLong()),
                budget.microsecondsPerEstimate()),
            ledgers.analyses(
                Journal.Kind.CHECK,
                plan.checkMethod,
                budget.forChecks(settings.withSeed(seeds.nextLong())),
                budget.microsecondsPerCheck()));
    verifier = new Verifier(scores, initial.get(0), budget, monitor);
  }

  SearchResult run() {
    try {
      search();
      if (withProbabilities) {
        conclude();
      }
      return result(true);
    } catch (RuntimeException e) {
      // What stops the search may also have cut a model call short.
      if (!monitor.stopping()) {
        throw e;
      }
      return result(false);
    }
  }

  private void search() {
    boolean needed = withProbabilities && scores.judge().used().length > 0;
    if (needed) {
      monitor.watch(() -> scores.onBetas().front().stream().map(p -> p.costs().clone()).toList());
    }
    if (needed && plan.strategy == Strategy.PROBABILISTIC) {
      explore(scores.onBetas());
    } else {
      explore(scores.onMargins());
      scores.onMargins().evaluate(strays(scores.nominal()));
      if (withProbabilities) {
        filter();
      }
      if (needed && plan.strategy == Strategy.HYBRID) {
        refine("refine", refinement());
      }
    }
    scores.onBetas().evaluate(strays(scores.estimates()));
  }

  /** Without the initial design, if that lies off the grid. */
  private List<double[]> strays(Ledger ledger) {
    Space space = problem.space();
    return ledger.strays().stream().filter(d -> Arrays.equals(d, space.nearest(d))).toList();
  }

  private void explore(Landscape landscape) {
    monitor.begin("search", budget.designs(), landscape::spent);
    List<double[]> start = List.of(problem.space().nearest(problem.initialDesign()));
    GlobalSearch global =
        new GlobalSearch(
            landscape, plan.population, budget.globalIterations(), seeds.nextLong(), start);
    switch (plan.algorithm) {
      case MOPSO -> global.runSwarm();
      case NSGA2 -> global.runNsga2();
      case NSGA3 -> global.runNsga3();
    }
    if (plan.localShare > 0) {
      LocalSearch local =
          new LocalSearch(landscape, plan.population, seeds.nextLong(), plan.evaluator);
      boolean found = true;
      while (found && landscape.spent() < budget.designs()) {
        found = local.step(budget.designs() - landscape.spent());
      }
    }
  }

  private void filter() {
    List<double[]> designs =
        Spread.of(scores.onMargins().best(), budget.filtered()).stream()
            .map(Point::design)
            .toList();
    monitor.begin("filter", designs.size(), scores.onBetas()::spent);
    for (int from = 0; from < designs.size(); from += plan.population) {
      int to = Math.min(designs.size(), from + plan.population);
      scores.onBetas().evaluate(designs.subList(from, to));
    }
  }

  private int refinement() {
    return budget.refined(scores.judge().costs(true) > scores.judge().costs(false));
  }

  /** Designs that break a deterministic constraint cost next to nothing, and are not counted. */
  private void refine(String stage, int analyses) {
    Landscape landscape = scores.onBetas();
    Ledger estimates = scores.estimates();
    monitor.begin(stage, analyses, estimates::size);
    int end = estimates.size() + analyses;
    long lastTry = landscape.spent() + (long) MOST_TRIES * analyses;
    LocalSearch local =
        new LocalSearch(landscape, plan.population, seeds.nextLong(), plan.evaluator);
    boolean found = true;
    while (found
        && estimates.size() < end
        && landscape.spent() < lastTry
        && !local.isIdleFor(IDLE_BATCHES)) {
      found = local.step(end - estimates.size());
    }
  }

  private void conclude() {
    String stage = plan.checks == 0 ? "initial" : "verify";
    monitor.begin(stage, 1, scores.checks()::size);
    scores.estimates().fill(initial);
    if (plan.checks != 0) {
      boolean steers = scores.judge().used().length > 0;
      verifier.run(() -> refine("correct", steers ? refinement() / 3 : 0));
    }
    monitor.begin(stage, 1, scores.checks()::size);
    // The least violating design may have been spared its analysis.
    scores.estimates().fill(scores.onBetas().best().stream().map(Point::design).toList());
    if (budget.checksExtras()) {
      scores.checks().fill(initial);
    }
  }

  private SearchResult result(boolean complete) {
    boolean onBetas = scores.onBetas().spent() > 0;
    Landscape landscape = onBetas ? scores.onBetas() : scores.onMargins();
    boolean checked = verifier.audit().designs() > 0;
    List<Point> points = checked ? verifier.accepted() : landscape.front();
    boolean trusted = !checked || verifier.trustsUnchecked();
    List<Design> front =
        describe(points, onBetas, trusted).stream().filter(Design::feasible).toList();
    List<Design> best = front.isEmpty() ? describe(landscape.best(), onBetas, trusted) : front;
    return new SearchResult(
        new SearchResult.Designs(
            front, front.isEmpty() && !best.isEmpty() ? best.get(0) : null, initialDesign(onBetas)),
        checked && complete ? verifier.audit().verdict(best) : null,
        monitor.end(),
        landscape.undefined(),
        complete);
  }

  private @Nullable Design initialDesign(boolean onBetas) {
    double[] design = initial.get(0);
    return onBetas && !scores.isEstimated(design) ? null : scores.describe(design, true);
  }

  private List<Design> describe(List<Point> points, boolean onBetas, boolean trusted) {
    double sign = problem.objectives().get(0).maximized() ? -1 : 1;
    return points.stream()
        .sorted(Comparator.comparing(Point::costs, Arrays::compare))
        .map(Point::design)
        .map(d -> onBetas ? scores.describe(d, trusted) : scores.describeOnMargins(d))
        .sorted(Comparator.comparingDouble(design -> sign * design.objectives()[0]))
        .toList();
  }
}
