package org.keelson.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.keelson.structures.Bending.HOGGING;
import static org.keelson.structures.Bending.SAGGING;
import static org.keelson.structures.Boxes.plate;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.keelson.structures.CollapseCurve.Failure;

class ProgressiveCollapseTest {
  @Test
  void recklingsGirderAgreesWithIndependentImplementations() {
    Girder nominal = Girder.of(Boxes.reckling().build());
    Girder means =
        Girder.of(Boxes.reckling(Value.of(2.5), Steel.of(273, 215_040), Corrosion.NONE).build());

    assertThat(nominal.area()).isCloseTo(6875, within(1e-9));
    assertThat(nominal.ultimateMoment(SAGGING)).isCloseTo(242.5, withinPercentage(0.2));
    assertThat(means.ultimateMoment(SAGGING)).isCloseTo(266.9, withinPercentage(0.2));
  }

  @Test
  void theCompressedFlangeStartsTheCollapseSequence() {
    CollapseCurve curve = Girder.of(Boxes.reckling().build()).collapseCurve(SAGGING);
    List<Failure> failures = curve.failures();

    assertThat(curve.moments()).hasSize(301).startsWith(0);
    assertThat(failures.get(0).mode()).isEqualTo(FailureMode.YIELD);
    assertThat(failures.get(0).height()).isEqualTo(400);
    assertThat(failures.get(1).mode()).isEqualTo(FailureMode.BEAM_COLUMN);
    assertThat(failures.get(1).members()).filteredOn(Member.Stiffener.class::isInstance).hasSize(6);
    assertThat(failures.stream().map(Failure::step).toList()).isSorted();
  }

  @Test
  void theCurveStartsWithTheElasticStiffness() {
    Girder girder = Girder.of(Boxes.reckling().build());
    CollapseCurve curve = girder.collapseCurve(HOGGING);

    double rigidity = 210_000 * girder.properties().inertia() * 1e-9;
    assertThat(curve.moments()[1] / curve.curvatures()[1]).isCloseTo(rigidity, withinPercentage(1));
  }

  @Test
  void aStockyBoxReachesItsPlasticMoment() {
    Girder girder =
        Girder.of(
            Boxes.half(
                plate("bottom", 0, 0, 300, 0).thickness(20),
                plate("side", 300, 0, 300, 400).thickness(20),
                Boxes.deck().thickness(20)));

    double plastic = 246 * 20 * (600 * 400 + 2 * 400 * 400 / 4.0) * 1e-6;
    assertThat(girder.properties().plasticMoment()).isCloseTo(plastic, withinPercentage(1e-7));
    assertThat(girder.ultimateMoment(HOGGING)).isCloseTo(plastic, withinPercentage(1e-4));
    assertThat(girder.collapseCurve(SAGGING).highestMoment())
        .isCloseTo(plastic, withinPercentage(1e-4));
  }

  @Test
  void slenderUnstiffenedPlatingIsNoHardCorner() {
    Girder girder = Girder.of(Boxes.under(Boxes.deck()));

    assertThat(girder.ultimateMoment(SAGGING))
        .isLessThan(0.6 * girder.properties().plasticMoment());
    assertThat(girder.collapseCurve(SAGGING).failures())
        .anyMatch(f -> f.mode() == FailureMode.PLATE);
  }

  @Test
  void closerTransverseFramesStrengthenTheDeckOnlyInCompression() {
    Girder wide = Girder.of(Boxes.under(Boxes.deck().frameSpacing(Value.of(400))));
    Girder close = Girder.of(Boxes.under(Boxes.deck().frameSpacing(Value.of(80))));

    assertThat(close.ultimateMoment(SAGGING)).isGreaterThan(1.1 * wide.ultimateMoment(SAGGING));
    assertThat(close.ultimateMoment(HOGGING))
        .isCloseTo(wide.ultimateMoment(HOGGING), withinPercentage(1e-6));
  }

  /** The steps can miss a sharp peak by a few tenths of a percent, but never lie above it. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theLocatedPeakTopsTheRulesSteps(@ForAll int seed, @ForAll Bending bending) {
    Girder girder = Sketch.random(seed).girder();
    double stepped = girder.collapseCurve(bending).highestMoment();

    assertThat(girder.ultimateMoment(bending) / stepped).isBetween(1 - 2e-6, 1.003);
  }

  /** These sections have two equilibria near the peak: the neutral axis snaps through. */
  @Test
  void followsTheLoadingPathUpToASnap() {
    for (int seed : new int[] {20, 225, 233, 469}) {
      Girder girder = Sketch.random(seed).girder();
      double stepped = girder.collapseCurve(HOGGING).highestMoment();
      assertThat(girder.ultimateMoment(HOGGING) / stepped)
          .as("seed %d", seed)
          .isBetween(1 - 1e-8, 1.001);
    }
  }

  /** A jump would stand out among the second differences, which a kink keeps below the first. */
  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void theUltimateMomentIsContinuous(@ForAll int seed, @ForAll Bending bending) {
    Sketch sketch = Sketch.random(seed);
    Girder girder = sketch.girder();
    double[] thicknesses = sketch.thicknesses();
    double[] moments = new double[1500];
    for (int i = 0; i < moments.length; i++) {
      thicknesses[0] *= 1.0002;
      girder.update(thicknesses);
      moments[i] = girder.ultimateMoment(bending);
    }
    for (int i = 2; i < moments.length; i++) {
      assertThat(moments[i] - moments[i - 1])
          .isCloseTo(moments[i - 1] - moments[i - 2], within(1e-4 * moments[i]));
    }
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void neitherEarlierCallsNorAGuessChangeTheResult(@ForAll int seed, @ForAll Bending bending) {
    Sketch sketch = Sketch.random(seed);
    Girder used = sketch.girder();
    Peak centre = used.peak(bending);
    double[] changed = sketch.thicknesses();
    changed[0] *= 1.1;
    changed[3] *= 0.9;
    used.update(new double[changed.length]);
    used.update(changed);

    double fresh = Girder.of(sketch.section(), changed).ultimateMoment(bending);
    assertThat(used.ultimateMoment(bending, centre)).isCloseTo(fresh, withinPercentage(2e-4));
    assertThat(used.ultimateMoment(bending)).isEqualTo(fresh);
  }

  @Test
  void aChangeOfDepthOrCountLaysTheSectionOutAgain() {
    Value zero = Value.of(0);
    Value side = Value.of(300);
    Value depth = Value.input(0);
    Stiffeners flats = Stiffeners.evenly(Value.input(1), Profile.flat(30, 2.5));
    Section section =
        Boxes.half(
            plate("bottom", 0, 0, 300, 0).add(flats),
            plate("side", 0, 0, 0, 0).between(side, zero, side, depth),
            plate("deck", 0, 0, 0, 0).between(zero, depth, side, depth).add(flats));
    Girder girder = Girder.of(section, 400, 3);

    for (double[] inputs : new double[][] {{450, 3}, {450, 5}, {400, 3}}) {
      assertThat(girder.update(400, 2.5)).isFalse();
      assertThat(girder.update(inputs)).isTrue();
      assertThat(girder.area())
          .isCloseTo(2.5 * (1200 + 2 * inputs[0] + 120 * inputs[1]), within(1e-8));
      assertThat(girder.ultimateMoment(SAGGING))
          .isEqualTo(Girder.of(section, inputs).ultimateMoment(SAGGING));
    }
  }
}
