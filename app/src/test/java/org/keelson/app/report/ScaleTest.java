package org.keelson.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.keelson.app.report.Scale.Tick;

class ScaleTest {
  @Test
  void aLogAxisHasTicksWithinADecadeAndAcrossMany() {
    assertThat(labels(Scale.logarithmic("", DoubleStream.of(0.007, 0.033))))
        .containsExactly("7e-3", "1e-2", "1.5e-2", "2e-2", "3e-2");
    assertThat(labels(Scale.logarithmic("", DoubleStream.of(1e-7, 1e-3))))
        .containsExactly("1e-7", "1e-6", "1e-5", "1e-4", "1e-3");
  }

  @Test
  void aZeroLiesOnTheEdgeAndAMissingValueNowhere() {
    Scale scale = Scale.logarithmic("", DoubleStream.of(0, Double.NaN, 0.1));

    assertThat(scale.fraction(0)).isZero();
    assertThat(scale.fraction(Double.NaN)).isNaN();
    assertThat(scale.fraction(0.1)).isEqualTo(0.5);
  }

  @Property(tries = 200, seed = "1")
  void anyRangeLiesInsideItsAxisAndGetsDistinctTicks(
      @ForAll @IntRange(min = 1, max = 100_000) int low,
      @ForAll @IntRange(max = 100_000) int span,
      @ForAll @IntRange(min = -15, max = 8) int exponent) {
    double[] ends = {low * Math.pow(10, exponent), (low + span) * Math.pow(10, exponent)};
    for (Scale scale :
        List.of(
            Scale.linear("", DoubleStream.of(ends)),
            Scale.logarithmic("", DoubleStream.of(ends)))) {
      assertThat(scale.fraction(ends[0])).isBetween(0.0, 1.0);
      assertThat(scale.fraction(ends[1])).isBetween(0.0, 1.0);
      assertThat(labels(scale)).hasSizeBetween(2, 10).doesNotHaveDuplicates();
    }
  }

  private static List<String> labels(Scale scale) {
    return scale.ticks().stream().map(Tick::label).toList();
  }
}
