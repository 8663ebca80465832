package org.keelson.app.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.app.casefile.Ageing;
import org.keelson.app.casefile.Case;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.ReliabilitySettings;
import org.keelson.reliability.Status;

/** The probabilities of a case at each age. All ages share one seed, so the curve is smooth. */
record Years(List<Integer> ages, List<ReliabilityResult> results, long evaluations) {
  private static final double AGREEMENT = 1.2;
  private static final int FEWEST_CALLS_PER_VARIABLE = 6;

  /** Whether half the limit on evaluations leaves each age enough for a few gradients. */
  static boolean fitsLimit(Case loaded, ReliabilitySettings settings) {
    long each = FEWEST_CALLS_PER_VARIABLE * (loaded.randomVariables().dimension() + 2L);
    long ages = loaded.ageing().orElseThrow().ages().size() + 1L;
    return settings.maxEvaluations().orElse(Long.MAX_VALUE) / 2 >= ages * each;
  }

  /** A limit on evaluations holds for the whole run, so the main analysis gets half of it. */
  static ReliabilitySettings leavingHalf(ReliabilitySettings settings) {
    return share(settings, 0, 2);
  }

  /**
   * Unless {@code insisted} on, auto hands over to the fast method, which is far cheaper, if that
   * agrees with the main result.
   */
  static Years run(
      Case loaded,
      ReliabilityMethod method,
      boolean insisted,
      ReliabilityResult main,
      ReliabilitySettings settings) {
    Ageing ageing = loaded.ageing().orElseThrow();
    List<Integer> ages = ageing.ages();
    ReliabilitySettings each =
        share(settings, main.evaluations(), ages.size() + 1).withFailureSamples(0);
    long evaluations = 0;
    ReliabilityMethod chosen = method;
    if (!insisted && method.name().equals(MethodOptions.AUTO)) {
      ReliabilityMethod fast = ReliabilityMethods.fast();
      ReliabilityResult trial = analyse(loaded, fast, each);
      evaluations += trial.evaluations();
      boolean sound = trial.system().status().compareTo(Status.DOUBTFUL) < 0;
      chosen =
          sound && !SideBySide.differ(trial.system(), main.system(), AGREEMENT) ? fast : method;
    }
    List<ReliabilityResult> results = new ArrayList<>();
    for (int age : ages) {
      ReliabilityResult result = analyse(loaded.with(ageing.constant(), age), chosen, each);
      results.add(result);
      evaluations += result.evaluations();
    }
    return new Years(ages, results, evaluations);
  }

  String method() {
    return results.get(0).method();
  }

  /**
   * The probability of a system failure by each age, if pf is annual and the years independent,
   * which errs on the safe side. Each year takes the pf at its end; a step is bridged
   * geometrically.
   */
  double[] cumulative() {
    double[] cumulative = new double[ages.size()];
    double logSurvival = 0;
    for (int i = 1; i < cumulative.length; i++) {
      double before = results.get(i - 1).system().pf();
      double after = results.get(i).system().pf();
      int span = ages.get(i) - ages.get(i - 1);
      for (int year = 1; year <= span; year++) {
        double share = (double) year / span;
        double pf = before == 0 ? after : Math.pow(before, 1 - share) * Math.pow(after, share);
        logSurvival += Math.log1p(-pf);
      }
      cumulative[i] = 0 - Math.expm1(logSurvival);
    }
    return cumulative;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Status status : List.of(Status.DOUBTFUL, Status.FAILED)) {
      int[] found =
          IntStream.range(0, ages.size())
              .filter(i -> results.get(i).system().status() == status)
              .toArray();
      if (found.length > 0) {
        warnings.add(
            "year by year, "
                + method()
                + (status == Status.FAILED ? " failed" : " is doubtful")
                + " at "
                + found.length
                + " of "
                + ages.size()
                + " ages, first at "
                + ages.get(found[0])
                + ": "
                + String.join("; ", results.get(found[0]).system().warnings())
                + ".");
      }
    }
    return warnings;
  }

  private static ReliabilityResult analyse(
      Case aged, ReliabilityMethod method, ReliabilitySettings settings) {
    return method.analyse(aged.reliabilityProblem(aged.initialDesign()), settings);
  }

  private static ReliabilitySettings share(ReliabilitySettings settings, long spent, int parts) {
    return settings.maxEvaluations().isEmpty()
        ? settings
        : settings.withMaxEvaluations(
            Math.max(1, (settings.maxEvaluations().getAsLong() - spent) / parts));
  }
}
