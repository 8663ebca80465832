package org.keelson.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilitySettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How a method's own work grows with the random variables, while a model call costs the same. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class VariablesKernel {
  private static final ReliabilitySettings SETTINGS =
      ReliabilitySettings.defaults().withEvaluator(BatchEvaluator.sequential()).withSamples(10_000);

  @Param({"24", "240"})
  public int variables;

  @Param({"fast", "drm", "monte-carlo"})
  public String methodName = "";

  private ReliabilityProblem problem;
  private ReliabilityMethod method;

  @Setup
  public void build() {
    JointDistribution.Builder joint = JointDistribution.builder();
    for (int i = 0; i < variables; i++) {
      joint.add("x" + i, Distributions.lognormal(1, 0.1));
    }
    problem = ReliabilityProblem.of(joint.build(), x -> 1.5 * x[0] * x[1] - x[2] * x[3]);
    method = ReliabilityMethods.named(methodName);
  }

  @Benchmark
  public double analysis() {
    return method.analyse(problem, SETTINGS).system().beta();
  }
}
