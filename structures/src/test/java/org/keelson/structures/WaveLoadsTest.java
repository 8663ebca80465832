package org.keelson.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.keelson.structures.Bending.HOGGING;
import static org.keelson.structures.Bending.SAGGING;

import org.junit.jupiter.api.Test;

class WaveLoadsTest {
  private static final WaveLoads SHIP = WaveLoads.of(200, 30, 0.8);

  /** IACS UR S11, by hand: C = 9.75, so C L² B = 11.7e6. */
  @Test
  void ruleMoments() {
    assertThat(SHIP.waveMoment(HOGGING)).isCloseTo(1_778_400, within(1e-6));
    assertThat(SHIP.waveMoment(SAGGING)).isCloseTo(1_930_500, within(1e-6));
    assertThat(SHIP.stillWaterMoment(SAGGING)).isCloseTo(0.065 * 11.7e6 * 1.5, within(1e-6));
    assertThat(WaveLoads.of(325, 50, 0.8).waveCoefficient()).isEqualTo(10.75);
    assertThat(WaveLoads.of(500, 70, 0.8).waveCoefficient()).isEqualTo(9.75);
  }

  @Test
  void theGumbelFormFollowsTheGreatestOfManyWeibullCycles() {
    double shape = 0.9;
    double cycles = 4e6;
    double weibullScale = SHIP.waveMoment(SAGGING) / Math.pow(Math.log(1e8), 1 / shape);
    double moment =
        SHIP.extremeLocation(SAGGING, cycles, shape) + SHIP.extremeScale(SAGGING, cycles, shape);
    double exact = Math.pow(1 - Math.exp(-Math.pow(moment / weibullScale, shape)), cycles);

    assertThat(exact).isCloseTo(Math.exp(-Math.exp(-1)), withinPercentage(0.2));
    assertThat(SHIP.extremeLocation(SAGGING, WaveLoads.RULE_CYCLES, shape))
        .isEqualTo(SHIP.waveMoment(SAGGING));
  }

  @Test
  void refusesInputOutsideItsRange() {
    assertThatThrownBy(() -> WaveLoads.of(230_000, 42, 0.8))
        .hasMessageContaining("length is 230000");
    assertThatThrownBy(() -> WaveLoads.of(230, 42_000, 0.8)).hasMessageContaining("in metres");
    assertThatThrownBy(() -> WaveLoads.of(230, 42, 83)).hasMessageContaining("block coefficient");
  }
}
