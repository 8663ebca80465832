package org.keelson.benchmarks.kernels;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.keelson.app.Cases;
import org.keelson.app.casefile.Case;
import org.keelson.app.casefile.DesignRange;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.Model;
import org.keelson.reliability.ReliabilityProblem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One model call of a shipped case, formulas included. Run it from the root of the checkout. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class GirderKernel {
  private static final int POINTS = 256;

  @Param({"box-girder-closed-form", "box-girder", "tanker", "panel"})
  public String name = "";

  private Case loaded;
  private Model model;
  private Model nearCentre;
  private double[] margins;
  private final double[][] samples = new double[POINTS][];
  private final double[][] designs = new double[POINTS][];
  private int next;

  @Setup
  public void read() {
    loaded = Cases.read(Path.of("cases", name + ".json"));
    ReliabilityProblem problem = loaded.reliabilityProblem(loaded.initialDesign());
    JointDistribution variables = problem.variables();
    model = problem.model();
    nearCentre = model.around(variables.toPhysical(new double[variables.dimension()]));
    margins = new double[problem.limitStates().size()];
    Random random = new Random(1);
    for (int i = 0; i < POINTS; i++) {
      double[] standard = new double[variables.dimension()];
      Arrays.setAll(standard, coordinate -> random.nextGaussian());
      samples[i] = variables.toPhysical(standard);
      designs[i] = draw(loaded.designVariables(), random);
    }
  }

  private static double[] draw(List<DesignRange> ranges, Random random) {
    return ranges.stream()
        .mapToDouble(range -> random.nextBoolean() ? range.min() : range.max())
        .toArray();
  }

  /** The limit states at a random sample. */
  @Benchmark
  public double sample() {
    model.evaluate(samples[advance()], margins);
    return margins[0];
  }

  /** The same, with what is known of the centre. */
  @Benchmark
  public double sampleNearCentre() {
    nearCentre.evaluate(samples[advance()], margins);
    return margins[0];
  }

  /** All nominal quantities of another design, which for the tanker has other stiffener counts. */
  @Benchmark
  public double design() {
    return loaded.nominal(designs[advance()])[0];
  }

  private int advance() {
    next = (next + 1) % POINTS;
    return next;
  }
}
