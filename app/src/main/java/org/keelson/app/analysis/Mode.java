package org.keelson.app.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelson.app.casefile.Case;
import org.keelson.reliability.DesignPoint;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.Model;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.Sensitivities;

/** One limit state's estimate, with the sensitivities and classical measures that go with it. */
record Mode(
    Estimate estimate,
    List<Effect> effects,
    List<Sensitivities.Correlation> correlations,
    Optional<Safety> safety) {

  /** What one variable does to the limit state; NaN where a figure does not exist. */
  record Effect(
      String variable,
      double mean,
      double designValue,
      double importance,
      double meanRatio,
      double stdRatio,
      double omissionFactor,
      double partialSafetyFactor) {}

  /** With every variable at its mean. Only the margin exists for a limit state without a demand. */
  record Safety(double capacity, double demand, double margin, double centralFactor) {}

  static Mode bare(Estimate estimate) {
    return new Mode(estimate, List.of(), List.of(), Optional.empty());
  }

  static List<Mode> of(Case loaded, ReliabilityProblem problem, ReliabilityResult result) {
    Map<String, Double> nominal = new HashMap<>();
    for (String name : problem.variables().names()) {
      nominal.put(name, loaded.nominalValue(name));
    }
    // A solver's calls are too dear to spend outside the method's count.
    List<Safety> safety = loaded.usesSolver() ? List.of() : safety(loaded, problem);
    List<Mode> modes = new ArrayList<>();
    for (Estimate estimate : result.limitStates()) {
      Optional<Sensitivities> found = Sensitivities.of(estimate);
      modes.add(
          new Mode(
              estimate,
              found.isPresent() ? effects(estimate, found.get(), nominal) : List.of(),
              found.isPresent() ? found.get().correlations() : List.of(),
              safety.isEmpty() ? Optional.empty() : Optional.of(safety.get(modes.size()))));
    }
    return modes;
  }

  private static List<Effect> effects(
      Estimate estimate, Sensitivities sensitivities, Map<String, Double> nominal) {
    DesignPoint point = estimate.designPoint().orElseThrow();
    List<Map<String, Double>> columns =
        List.of(
            point.physical(),
            point.importance(),
            sensitivities.meanRatios(),
            sensitivities.stdRatios(),
            sensitivities.omissionFactors(),
            sensitivities.partialSafetyFactors(nominal));
    JointDistribution variables = point.variables();
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      String name = variables.names().get(i);
      double[] row = new double[columns.size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = columns.get(column).getOrDefault(name, Double.NaN);
      }
      if (!variables.marginal(i).isConstant()) {
        double mean = variables.marginal(i).mean();
        effects.add(new Effect(name, mean, row[0], row[1], row[2], row[3], row[4], row[5]));
      }
    }
    return effects;
  }

  private static List<Safety> safety(Case loaded, ReliabilityProblem problem) {
    double[] means = new double[problem.variables().size()];
    Arrays.setAll(means, i -> problem.variables().marginal(i).mean());
    double[] g = new double[problem.limitStates().size()];
    problem.model().evaluate(means, g);
    List<Safety> all = new ArrayList<>();
    for (int i = 0; i < g.length; i++) {
      double[] sides = {Double.NaN, Double.NaN};
      Optional<Model> model = loaded.capacityAndDemand(i, loaded.initialDesign());
      if (model.isPresent()) {
        model.get().evaluate(means, sides);
      }
      double margin = model.isPresent() ? sides[0] - sides[1] : g[i];
      all.add(
          new Safety(sides[0], sides[1], margin, sides[1] > 0 ? sides[0] / sides[1] : Double.NaN));
    }
    return all;
  }
}
