package org.keelson.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.keelson.structures.Bending.HOGGING;
import static org.keelson.structures.Bending.SAGGING;
import static org.keelson.structures.Boxes.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;

/** How a section is written down must not change its results. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class InvarianceTest {
  private static final double SAME = 2e-4;

  private static double[] results(Girder girder) {
    double moment = girder.properties().firstYieldMoment() / 2;
    return new double[] {
      girder.area(),
      girder.properties().inertia(),
      girder.properties().plasticMoment(),
      girder.ultimateMoment(HOGGING),
      girder.ultimateMoment(SAGGING),
      girder.buckling(moment, moment, 100, 1).usage()
    };
  }

  private static void assertAlike(Girder actual, Girder expected, double percent) {
    double[] found = results(actual);
    double[] wanted = results(expected);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(found[i]).as("result %d", i).isCloseTo(wanted[i], withinPercentage(percent));
    }
  }

  @Property(seed = "1")
  void mirroring(@ForAll int seed) {
    Sketch sketch = Sketch.random(seed);
    assertAlike(sketch.map(strake -> strake.moved(-1, 1, 1)).girder(), sketch.girder(), SAME);
  }

  @Property(seed = "2")
  void turningUpsideDownSwapsHoggingAndSagging(@ForAll int seed) {
    Sketch sketch = Sketch.random(seed);
    assertThat(sketch.map(strake -> strake.moved(1, -1, 1)).girder().ultimateMoment(HOGGING))
        .isCloseTo(sketch.girder().ultimateMoment(SAGGING), withinPercentage(SAME));
  }

  @Property(seed = "3")
  void reorderingAndReversingPlates(@ForAll int seed) {
    Sketch sketch = Sketch.random(seed);
    Random random = new Random(seed);
    List<Sketch.Strake> shuffled =
        new ArrayList<>(sketch.map(s -> random.nextBoolean() ? s.reversed() : s).strakes());
    Collections.shuffle(shuffled, random);
    assertAlike(new Sketch(shuffled, sketch.frameSpacing()).girder(), sketch.girder(), SAME);
  }

  @Property(seed = "4")
  void splittingPlates(@ForAll int seed, @ForAll @DoubleRange(min = 0.1, max = 0.9) double share) {
    Sketch sketch = Sketch.random(seed);
    assertAlike(sketch.split(share + 1e-3 * Math.PI).girder(), sketch.girder(), 0.5);
  }

  @Property(seed = "5")
  void scalingLengthsScalesMomentsByTheCube(
      @ForAll int seed,
      @ForAll @DoubleRange(min = 0.05, max = 10) double k,
      @ForAll Bending bending) {
    Sketch sketch = Sketch.random(seed);
    assertThat(sketch.scaled(k).girder().ultimateMoment(bending))
        .isCloseTo(k * k * k * sketch.girder().ultimateMoment(bending), withinPercentage(SAME));
  }

  @Property(seed = "6", tries = 150)
  void ultimateNeverExceedsPlastic(
      @ForAll int seed,
      @ForAll @DoubleRange(min = 1, max = 8) double stockiness,
      @ForAll Bending bending) {
    Sketch sketch = new Sketch(Sketch.random(seed).strakes(), 5000 / stockiness);
    Girder girder = sketch.girder();
    girder.update(sketch.scaled(stockiness).thicknesses());

    assertThat(girder.ultimateMoment(bending))
        .isPositive()
        .isLessThanOrEqualTo(girder.properties().plasticMoment());
  }

  @Example
  void aHalfSectionIsTheWhole() {
    Profile flat = Profile.flat(30, 2.5);
    Stiffeners three = Stiffeners.evenly(3, flat);
    Stiffeners fromCentre = Stiffeners.at(List.of(Value.of(0), Value.of(100), Value.of(200)), flat);
    Section half =
        Boxes.half(
            plate("bottom", 0, 0, 300, 0).add(three),
            plate("keelson", 0, 0, 0, 120).add(Stiffeners.evenly(1, flat)),
            plate("side", 300, 0, 300, 400).add(three),
            plate("deck", 0, 400, 300, 400).add(fromCentre));
    Section whole =
        Section.framedEvery(500)
            .add(plate("bottom", -300, 0, 300, 0).add(Stiffeners.every(Value.of(75), flat)).build())
            .add(plate("keelson", 0, 0, 0, 120).add(Stiffeners.evenly(1, flat)).build())
            .add(plate("port", 300, 0, 300, 400).add(three).build())
            .add(plate("starboard", -300, 0, -300, 400).add(three).build())
            .add(plate("deck", -300, 400, 300, 400).add(Stiffeners.evenly(5, flat)).build())
            .build();

    assertAlike(Girder.of(half), Girder.of(whole), SAME);
  }
}
