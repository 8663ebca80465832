package org.keelson.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchEvaluatorTest {
  private static double[][] points(int count) {
    return IntStream.range(0, count).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
  }

  @Property(tries = 30, seed = "1")
  void keepsTheOrderOfThePoints(
      @ForAll @IntRange(min = 1, max = 4) int threads, @ForAll @IntRange(max = 200) int count) {
    double[][] rows =
        BatchEvaluator.threads(threads).evaluate((x, y) -> y[0] = x[0], points(count), 1);
    assertThat(rows).isDeepEqualTo(points(count));
  }

  @Test
  void passesOnTheModelsException() {
    Model broken =
        (x, y) -> {
          throw new ArithmeticException("broken");
        };
    assertThatThrownBy(() -> BatchEvaluator.threads(3).evaluate(broken, points(9), 1))
        .isInstanceOf(ArithmeticException.class);
  }
}
