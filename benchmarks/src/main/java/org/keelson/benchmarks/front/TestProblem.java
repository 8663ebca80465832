package org.keelson.benchmarks.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keelson.optimizer.DesignProblem;
import org.keelson.optimizer.DesignVariable;
import org.keelson.optimizer.Hypervolume;
import org.keelson.optimizer.Measure;

/** A deterministic problem whose exact front has a known hypervolume. */
record TestProblem(String name, DesignProblem problem, double[] reference, double exact) {
  private static final int BARS = 25;
  private static final double[] BARS_REFERENCE = {1100, 800};

  /** ZDT1 (Zitzler, Deb and Thiele, 2000), with the optimum moved off the bounds. */
  static TestProblem zdt1() {
    DesignProblem problem =
        variables(25, i -> DesignVariable.continuous("x" + i, 0, 1))
            .minimize(Measure.of("f1", x -> x[0]))
            .minimize(
                Measure.of(
                    "f2",
                    x -> {
                      double g = 1 + 9 * sum(1, 25, i -> Math.abs(x[i] - 0.35)) / 24;
                      return g * (1 - Math.sqrt(x[0] / g));
                    }))
            .build();
    return new TestProblem("ZDT1, 25 continuous", problem, new double[] {1, 1}, 2.0 / 3);
  }

  /** DTLZ2 (Deb, Thiele, Laumanns and Zitzler, 2002): the front is an eighth of a sphere. */
  static TestProblem dtlz2() {
    DesignProblem problem =
        variables(12, i -> DesignVariable.continuous("x" + i, 0, 1))
            .minimize(Measure.of("f1", x -> radius(x) * cos(x[0]) * cos(x[1])))
            .minimize(Measure.of("f2", x -> radius(x) * cos(x[0]) * cos(1 - x[1])))
            .minimize(Measure.of("f3", x -> radius(x) * cos(1 - x[0])))
            .build();
    double[] reference = {1.1, 1.1, 1.1};
    return new TestProblem("DTLZ2, 12 continuous", problem, reference, 1.331 - Math.PI / 6);
  }

  private static double radius(double[] x) {
    return 1 + sum(2, x.length, i -> (x[i] - 0.4) * (x[i] - 0.4));
  }

  private static double cos(double quarterTurns) {
    return Math.cos(quarterTurns * Math.PI / 2);
  }

  /** Mass against compliance of a statically determinate truss, with a stress limit on 13 bars. */
  static TestProblem truss(boolean stepped) {
    DesignProblem.Builder problem =
        variables(
                BARS,
                i ->
                    stepped
                        ? DesignVariable.stepped("a" + i, 5, 25, 0.5)
                        : DesignVariable.continuous("a" + i, 5, 25))
            .minimize(Measure.of("mass", TestProblem::mass))
            .minimize(Measure.of("compliance", TestProblem::compliance));
    IntStream.range(0, BARS)
        .filter(i -> i % 2 == 0)
        .forEach(i -> problem.require(Measure.of("usage", a -> leastArea(i) / a[i]).atMost(1)));
    double exact = Hypervolume.of(stepped ? steppedFront() : continuousFront(), BARS_REFERENCE);
    String name = "Truss, 25 " + (stepped ? "stepped" : "continuous");
    return new TestProblem(name, problem.build(), BARS_REFERENCE, exact);
  }

  /** By Lagrange's condition, each area is in proportion to its force, within its bounds. */
  private static List<double[]> continuousFront() {
    List<double[]> front = new ArrayList<>();
    for (int step = 0; step <= 70_000; step++) {
      double ratio = step * 1e-4;
      double[] areas = new double[BARS];
      Arrays.setAll(areas, i -> Math.min(25, Math.max(leastArea(i), ratio * force(i))));
      front.add(new double[] {mass(areas), compliance(areas)});
    }
    return front;
  }

  /** By dynamic programming over the mass, counted in halves. */
  private static List<double[]> steppedFront() {
    double[] least = new double[2 * (int) BARS_REFERENCE[0]];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (int bar = 0; bar < BARS; bar++) {
      for (int mass = least.length - 1; mass >= 0; mass--) {
        least[mass] = Double.POSITIVE_INFINITY;
        for (int halves = 2 * leastArea(bar); halves <= 50; halves++) {
          int rest = mass - halves * length(bar);
          if (rest >= 0) {
            least[mass] = Math.min(least[mass], least[rest] + compliance(bar, halves / 2.0));
          }
        }
      }
    }
    return IntStream.range(0, least.length)
        .mapToObj(m -> new double[] {m / 2.0, least[m]})
        .toList();
  }

  private static double mass(double[] areas) {
    return sum(0, BARS, i -> length(i) * areas[i]);
  }

  private static double compliance(double[] areas) {
    return sum(0, BARS, i -> compliance(i, areas[i]));
  }

  private static double compliance(int bar, double area) {
    return length(bar) * force(bar) * force(bar) / area;
  }

  private static int length(int bar) {
    return 1 + bar % 4;
  }

  private static double force(int bar) {
    return 4 + 7 * bar % 13;
  }

  private static int leastArea(int bar) {
    return bar % 2 == 0 ? 7 + 5 * bar % 9 : 5;
  }

  private static double sum(int from, int to, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  private static DesignProblem.Builder variables(int count, IntFunction<DesignVariable> variable) {
    DesignProblem.Builder problem = DesignProblem.builder();
    IntStream.range(0, count).mapToObj(variable).forEach(problem::variable);
    return problem;
  }
}
