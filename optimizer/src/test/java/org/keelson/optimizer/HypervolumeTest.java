package org.keelson.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HypervolumeTest {
  private static final int SIDE = 6;

  @Property(tries = 60, seed = "1")
  void equalsTheCountOfDominatedCells(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> points =
        Stream.generate(() -> random.ints(n, 0, SIDE + 2).asDoubleStream().toArray())
            .limit(random.nextInt(15))
            .toList();
    double[] reference = new double[n];
    Arrays.fill(reference, SIDE);
    long cells =
        IntStream.range(0, (int) Math.pow(SIDE, n))
            .filter(cell -> points.stream().anyMatch(point -> dominates(point, cell)))
            .count();

    assertThat(Hypervolume.of(points, reference)).isEqualTo((double) cells);
  }

  private static boolean dominates(double[] point, int cell) {
    return IntStream.range(0, point.length)
        .allMatch(k -> point[k] <= Math.floorDiv(cell, (int) Math.pow(SIDE, k)) % SIDE);
  }

  @Test
  void estimatesFourObjectives() {
    List<double[]> points = List.of(new double[] {0, 1, 0, 0}, new double[] {1, 0, 0, 0});

    assertThat(Hypervolume.of(points, new double[] {2, 2, 2, 2}))
        .isCloseTo(12, withinPercentage(0.5));
  }
}
