package org.keelson.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.keelson.structures.Bending;
import org.keelson.structures.Girder;
import org.keelson.structures.Plate;
import org.keelson.structures.Profile;
import org.keelson.structures.Section;
import org.keelson.structures.Steel;
import org.keelson.structures.Stiffeners;
import org.keelson.structures.Value;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One progressive collapse analysis, hogging and sagging, after a change of thickness. The section
 * is a box of ten strakes, none of them level, so no two stiffeners merge.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class CollapseKernel {
  /** The box's corners and seams, in shares of its breadth and depth. */
  private static final double[][] POINTS = {
    {0, 0}, {0.33, 0.004}, {0.67, 0.009}, {1, 0.015}, {1, 0.49},
    {1, 0.98}, {0.67, 1}, {0.33, 0.993}, {0, 0.97}, {0, 0.52}
  };

  private static final double[] THICKNESS = {18};

  /** The number of stiffeners. The hard corners add about ten elements. */
  @Param({"30", "300", "3000"})
  public int elements;

  private Section section;
  private Girder girder;

  @Setup
  public void build() {
    double breadth = 800.0 * elements / 3.3;
    Section.Builder box = Section.framedEvery(3800);
    for (int i = 0; i < POINTS.length; i++) {
      double[] from = POINTS[i];
      double[] to = POINTS[(i + 1) % POINTS.length];
      box.add(
          Plate.named("strake " + i)
              .between(
                  breadth * from[0],
                  0.65 * breadth * from[1],
                  breadth * to[0],
                  0.65 * breadth * to[1])
              .thickness(Value.input(0))
              .steel(Steel.of(315, 206_000))
              .add(
                  Stiffeners.evenly(
                          elements / POINTS.length, Profile.tee(300 + 10 * i, 12, 120, 16))
                      .withSteel(Steel.of(355, 206_000)))
              .build());
    }
    section = box.build();
    girder = Girder.of(section, THICKNESS);
  }

  /** The peak search that searches and simulations use, with no guess to start from. */
  @Benchmark
  public double fast() {
    girder.update(THICKNESS);
    return girder.ultimateMoment(Bending.HOGGING) + girder.ultimateMoment(Bending.SAGGING);
  }

  /** The same from the bare description: checks, junctions and elements included. */
  @Benchmark
  public double fromScratch() {
    Girder fresh = Girder.of(section, THICKNESS);
    return fresh.ultimateMoment(Bending.HOGGING) + fresh.ultimateMoment(Bending.SAGGING);
  }

  /** The rule's own stepping. */
  @Benchmark
  public double stepped() {
    girder.update(THICKNESS);
    return girder.collapseCurve(Bending.HOGGING).highestMoment()
        + girder.collapseCurve(Bending.SAGGING).highestMoment();
  }
}
