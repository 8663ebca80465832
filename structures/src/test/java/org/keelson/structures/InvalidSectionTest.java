package org.keelson.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.keelson.structures.Boxes.deck;
import static org.keelson.structures.Boxes.plate;
import static org.keelson.structures.Boxes.under;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InvalidSectionTest {
  private static final Profile FLAT = Profile.flat(30, 2.5);

  private static Section with(Plate.Builder extra) {
    return Boxes.reckling().add(extra.build()).build();
  }

  private static Section deckWith(Stiffeners stiffeners) {
    return under(deck().add(stiffeners));
  }

  private static Stiffeners at(double... distances) {
    return Stiffeners.at(Arrays.stream(distances).mapToObj(Value::of).toList(), FLAT);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("'doubler' overlaps plate 'deck'", with(plate("doubler", 50, 400, 150, 400))),
        arguments(
            "'loose' from [50, 100] to [150, 100] is detached",
            with(plate("loose", 50, 100, 150, 100))),
        arguments("1 mm short of plate 'side'", with(plate("platform", 0, 250, 299, 250))),
        arguments(
            "short of the mirror image of plate 'deck'", under(plate("deck", 1, 400, 300, 400))),
        arguments(
            "'deck' reaches across the centreline", under(plate("deck", -100, 400, 300, 400))),
        arguments("'dot' is only 0 mm broad", with(plate("dot", 300, 50, 300, 50))),
        arguments("'deck' has a stiffener off the plate, at 700", deckWith(at(700))),
        arguments("where other plating joins it", deckWith(at(0))),
        arguments("already has one", deckWith(at(100, 100))),
        arguments("so they overlap", deckWith(Stiffeners.evenly(400, FLAT))),
        arguments("stiffener count of -1", deckWith(Stiffeners.evenly(-1, FLAT))),
        arguments("stiffener spacing of 0.1", deckWith(Stiffeners.every(Value.of(0.1), FLAT))),
        arguments("only 0.3 high", deckWith(Stiffeners.evenly(1, Profile.flat(0.3, 12)))),
        arguments("'deck' has a thickness of -2; it must be above 0", under(deck().thickness(-2))),
        arguments("thickness of 0.0025; give it in mm", under(deck().thickness(0.0025))),
        arguments("frame spacing of 3.8; give it in mm", under(deck().frameSpacing(Value.of(3.8)))),
        arguments(
            "modulus of 210; give it in N/mm², not GPa", under(deck().steel(Steel.of(235, 210)))),
        arguments("yield stress of 235000000", under(deck().steel(Steel.of(235e6, 206_000)))),
        arguments("corrosion addition of 3", under(deck().corrosion(Corrosion.of(3, 0)))),
        arguments("'deck' has radius 100", under(deck().radius(Value.of(100)))),
        arguments(
            "is 12 thick but only 4 broad", with(plate("shelf", 296, 50, 300, 50).thickness(12))),
        arguments("has no depth", Boxes.half(deck())),
        arguments(
            "give coordinates in mm, not metres",
            Boxes.half(
                plate("bottom", 0, 0, 21, 0).thickness(15),
                plate("side", 21, 0, 21, 20).add(at(800)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void namesTheMemberAndTheCause(String message, Section section) {
    assertThatThrownBy(() -> Girder.of(section))
        .isInstanceOf(InvalidStructureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUpdateOnlyReportsThatItFailed() {
    Girder girder = Girder.of(under(deck().thickness(Value.input(0))), 2.5);

    for (double thickness : List.of(0.0, -1.0, Double.NaN, Double.POSITIVE_INFINITY)) {
      assertThat(girder.update(thickness)).isFalse();
      assertThatThrownBy(girder::area).isInstanceOf(IllegalStateException.class);
    }
    assertThat(girder.update(3)).isTrue();
  }

  /** Plates thrown onto a small grid cross, overlap, bend and end free in every way. */
  @Test
  void anyTangleOfPlatesIsRefusedOrAnalysed() {
    Random random = new Random(1);
    int analysed = 0;
    for (int i = 0; i < 600; i++) {
      Girder girder = Girder.workspace(tangle(random), Girder.Condition.NET);
      if (girder.update()) {
        analysed++;
        double ultimate = girder.ultimateMoment(Bending.SAGGING);
        assertThat(ultimate)
            .as("tangle %d", i)
            .isBetween(1e-6, girder.properties().plasticMoment() * (1 + 1e-9));
        assertThat(girder.buckling(ultimate, ultimate, 1, 1).usage()).isFinite();
      }
    }
    assertThat(analysed).isGreaterThan(100);
  }

  private static Section tangle(Random random) {
    Section.Builder section = Section.framedEvery(random.nextInt(100, 900));
    double y = 0;
    double z = 0;
    for (int i = random.nextInt(1, 7); i > 0; i--) {
      double nextY = 200 * random.nextInt(4);
      double nextZ = 200 * random.nextInt(4);
      Plate.Builder plate = plate("p" + i, y, z, nextY, nextZ).thickness(random.nextDouble(1, 12));
      if (random.nextInt(8) == 0) {
        plate.radius(Value.of(450));
      } else if (random.nextBoolean()) {
        plate.add(Stiffeners.every(Value.of(random.nextDouble(40, 150)), FLAT));
      }
      section.add(plate.build());
      y = nextY;
      z = nextZ;
    }
    return (random.nextBoolean() ? section.symmetric() : section).build();
  }

  @Test
  void platesMayCrossOverhangAndEndFree() {
    Girder girder =
        Girder.of(
            Boxes.half(
                plate("bottom", 0, 0, 302, 0),
                plate("side", 300, 0, 300, 400),
                plate("girder", 150, 0, 150, 200),
                plate("inner bottom", 0, 100, 300, 100)));

    assertThat(girder.ultimateMoment(Bending.SAGGING))
        .isBetween(1.0, girder.properties().plasticMoment() / 2);
  }
}
