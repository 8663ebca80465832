package org.keelson.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RiskTest {
  @Test
  void meetsFiguresWorkedFromTheFormulas() {
    assertThat(Risk.returnPeriod(0.1, 10)).isCloseTo(95.4, within(0.05));
    assertThat(Risk.overLifetime(95, 50)).isCloseTo(0.411, within(5e-4));
    assertThat(Risk.recordExceedance(40, 5, 20)).isCloseTo(16.0 / 52, within(1e-15));
  }

  @Property(tries = 50, seed = "1")
  void theTwoAreInverseAtAnySize(
      @ForAll @DoubleRange(min = 2, max = 15) double power,
      @ForAll @IntRange(min = 1, max = 100) int years) {
    double period = Math.pow(10, power);
    assertThat(Risk.returnPeriod(Risk.overLifetime(period, years), years))
        .isCloseTo(period, withinPercentage(1e-9));
  }

  @Test
  void refusesValuesOutOfRange() {
    assertThatThrownBy(() -> Risk.overLifetime(0.5, 10)).hasMessageContaining("return period");
    assertThatThrownBy(() -> Risk.returnPeriod(10, 10)).hasMessageContaining("risk");
    assertThatThrownBy(() -> Risk.recordExceedance(4, 5, 20)).hasMessageContaining("record");
  }
}
