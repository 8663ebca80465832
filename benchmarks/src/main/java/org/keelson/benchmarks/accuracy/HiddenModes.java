package org.keelson.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilitySettings;
import org.keelson.reliability.Status;

/**
 * Scores {@code auto} on random limit states that are the least of several planes, about equally
 * likely but of very different steepness, so that the medians show only the flattest. The truth is
 * the first-order system of the same planes, which is exact for them.
 */
public final class HiddenModes {
  private static final int[] DIMENSIONS = {2, 3, 5, 8, 15, 30};
  private static final int PROBLEMS = 200;

  private record Mode(RealVector normal, double beta, double steepness) {
    double margin(double[] x) {
      return steepness * (beta - normal.dotProduct(new ArrayRealVector(x, false)));
    }
  }

  private HiddenModes() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| Evaluations | Within 10% | `checked` | Of those, more than 30% off | Intervals that hold |");
    System.out.println("|---|---|---|---|---|");
    report("Default", ReliabilitySettings.defaults());
    report("1,000", ReliabilitySettings.defaults().withMaxEvaluations(1000));
  }

  private static void report(String budget, ReliabilitySettings settings) {
    Random seeds = new Random(1);
    List<Score> scores =
        Arrays.stream(seeds.longs(PROBLEMS).toArray())
            .parallel()
            .mapToObj(seed -> score(modes(new Random(seed)), settings))
            .toList();
    System.out.printf(
        "| %s | %d | %d | %d | %d |%n",
        budget,
        scores.stream().filter(score -> score.isWithin(0, 0.1)).count(),
        scores.stream().filter(score -> score.statuses().equals(Status.CHECKED.label())).count(),
        scores.stream().mapToLong(score -> score.farOff(Status.CHECKED)).sum(),
        scores.stream().mapToLong(Score::intervalsHoldingTruth).sum());
  }

  private static List<Mode> modes(Random random) {
    int dimension = DIMENSIONS[random.nextInt(DIMENSIONS.length)];
    double beta = random.nextDouble(1.5, 8.3);
    RealVector shared = gaussian(dimension, random).mapMultiply(random.nextDouble(2));
    return IntStream.range(0, random.nextInt(2, 5))
        .mapToObj(
            mode ->
                new Mode(
                    shared.add(gaussian(dimension, random)).unitVector(),
                    beta + random.nextDouble(1.5) / beta,
                    Math.exp(1.5 * random.nextGaussian())))
        .toList();
  }

  private static RealVector gaussian(int dimension, Random random) {
    double[] entries = new double[dimension];
    Arrays.setAll(entries, i -> random.nextGaussian());
    return new ArrayRealVector(entries, false);
  }

  private static Score score(List<Mode> modes, ReliabilitySettings settings) {
    JointDistribution.Builder builder = JointDistribution.builder();
    IntStream.range(0, modes.get(0).normal.getDimension())
        .forEach(i -> builder.add("x" + i, Distributions.normal(0, 1)));
    JointDistribution variables = builder.build();
    ReliabilityProblem apart =
        ReliabilityProblem.of(
            variables,
            (x, g) -> Arrays.setAll(g, k -> modes.get(k).margin(x)),
            IntStream.range(0, modes.size()).mapToObj(k -> "g" + k).toList());
    ReliabilityProblem merged =
        ReliabilityProblem.of(
            variables, x -> modes.stream().mapToDouble(mode -> mode.margin(x)).min().orElseThrow());
    double truth = ReliabilityMethods.form().analyse(apart).system().pf();
    return new Score(
        new Reference("", truth, 0, Map.of()),
        List.of(Trial.run(ReliabilityMethods.auto(), merged, settings)));
  }
}
