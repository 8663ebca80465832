package org.keelson.benchmarks.kernels;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.keelson.app.Cases;
import org.keelson.app.casefile.Case;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilitySettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One design's probabilities, as a search gets them. Run it from the root of the checkout. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MethodKernel {
  private static final ReliabilitySettings ONE_THREAD =
      ReliabilitySettings.defaults().withEvaluator(BatchEvaluator.sequential());

  @Param({"box-girder-closed-form", "box-girder", "tanker"})
  public String name = "";

  @Param({"fast", "drm"})
  public String methodName = "";

  private Case loaded;
  private double[] design;
  private ReliabilityMethod method;

  @Setup
  public void read() {
    loaded = Cases.read(Path.of("cases", name + ".json"));
    design = loaded.initialDesign();
    method = ReliabilityMethods.named(methodName);
  }

  @Benchmark
  public double analysis() {
    return method.analyse(loaded.reliabilityProblem(design), ONE_THREAD).system().beta();
  }
}
