package org.keelson.reliability;

import static org.keelson.reliability.Distributions.gumbelMax;
import static org.keelson.reliability.Distributions.lognormal;
import static org.keelson.reliability.Distributions.normal;
import static org.keelson.reliability.Distributions.weibull;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The worked examples of Pirić 2014, and shorthand for small problems. */
final class ThesisExamples {
  static final ReliabilitySettings ONE_THREAD =
      ReliabilitySettings.defaults().withEvaluator(BatchEvaluator.sequential());

  private ThesisExamples() {}

  static ReliabilityProblem named(String name) {
    return switch (name) {
      case "frame-collapse" -> frameCollapse();
      case "nonlinear" -> nonlinear();
      case "two-design-points" ->
          problem(x -> 5 - x[1] - 0.5 * Math.pow(x[0] - 0.1, 2), normal(0, 1), normal(0, 1));
      case "concave" ->
          problem(
              x -> Math.exp(0.8 * x[0] - 1.2) + Math.exp(0.7 * x[1] - 0.6) - 5,
              normal(3, 0.8),
              normal(3, 0.8));
      case "frame-system" -> frameSystem();
      case "msc-napoli" -> napoli();
      case "correlated-mixed" -> correlatedMixed();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Variables named x1, x2 and so on. */
  static JointDistribution.Builder variables(Distribution... marginals) {
    JointDistribution.Builder builder = JointDistribution.builder();
    for (int i = 0; i < marginals.length; i++) {
      builder.add("x" + (i + 1), marginals[i]);
    }
    return builder;
  }

  static ReliabilityProblem problem(ToDoubleFunction<double[]> g, Distribution... marginals) {
    return ReliabilityProblem.of(variables(marginals).build(), g);
  }

  static Distribution uniform(double mean, double std) {
    return Distributions.of("uniform", Map.of("mean", mean, "std", std));
  }

  private static ReliabilityProblem frameCollapse() {
    Distribution moment = lognormal(120, 12);
    return problem(
        x -> x[0] + 2 * x[1] + 2 * x[2] + x[3] - 5 * x[4] - 5 * x[5],
        moment,
        moment,
        moment,
        moment,
        lognormal(50, 15),
        lognormal(40, 12));
  }

  private static ReliabilityProblem nonlinear() {
    return problem(
        x -> 1000 * x[0] * x[1] - 7.51 * x[0] * x[2] + x[0] * x[3] + 40 * x[4] - 0.5 * x[2] * x[2],
        normal(1.2, 0.36),
        normal(2.4, 0.072),
        normal(50, 3),
        normal(25, 7.5),
        normal(10, 5));
  }

  private static ReliabilityProblem frameSystem() {
    JointDistribution.Builder builder =
        variables(
            weibull(134, 23),
            weibull(134, 23),
            weibull(160, 35),
            weibull(150, 30),
            weibull(150, 30),
            uniform(65, 20),
            uniform(50, 15));
    for (int i = 1; i <= 5; i++) {
      for (int j = i + 1; j <= 5; j++) {
        builder.correlate("x" + i, "x" + j, j == i + 1 ? 0.4 : 0.2);
      }
    }
    Model mechanisms =
        (x, g) -> {
          g[0] = x[0] + x[1] + x[3] + x[4] - 5 * x[5];
          g[1] = x[0] + 2 * x[2] + 2 * x[3] + x[4] - 5 * x[5] - 5 * x[6];
          g[2] = x[1] + 2 * x[2] + x[3] - 5 * x[6];
        };
    return ReliabilityProblem.of(
        builder.correlate("x6", "x7", 0.4).build(), mechanisms, List.of("g1", "g2", "g3"));
  }

  private static ReliabilityProblem napoli() {
    return problem(
        x -> x[0] * 4900 - x[1] * 2243 - x[2] * x[3] * x[4] - x[5] * x[6] * x[7],
        lognormal(1.1, 1.1 * 0.109),
        normal(1, 0.05),
        normal(1, 0.1),
        normal(0.89, 0.89 * 0.15),
        gumbelMax(1919, 1919 * 0.073),
        normal(0.58, 0.58 * 0.397),
        normal(1, 0.3),
        gumbelMax(723, 723 * 0.142));
  }

  private static ReliabilityProblem correlatedMixed() {
    JointDistribution joint =
        variables(
                normal(2, 0.2),
                lognormal(10, 0.8),
                uniform(3.5, 0.7),
                normal(2.5, 0.375),
                weibull(8, 2.4),
                weibull(7.5, 3))
            .correlate("x1", "x2", 0.4)
            .correlate("x1", "x3", 0.2)
            .correlate("x1", "x4", 0.3)
            .correlate("x2", "x3", 0.4)
            .correlate("x2", "x4", 0.2)
            .correlate("x3", "x4", 0.1)
            .correlate("x5", "x6", 0.4)
            .build();
    return ReliabilityProblem.of(
        joint, x -> 3 * x[0] + Math.log(x[1]) + x[2] * x[2] * x[3] - x[4] - 4 * x[5]);
  }
}
