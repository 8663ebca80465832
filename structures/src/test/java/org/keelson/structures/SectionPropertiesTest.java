package org.keelson.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.keelson.structures.Boxes.plate;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelson.structures.Girder.Condition;
import org.keelson.structures.Stiffeners.Facing;

class SectionPropertiesTest {
  @Test
  void aThinWalledBox() {
    Girder girder = Girder.of(Boxes.under(Boxes.deck()));
    SectionProperties properties = girder.properties();

    double inertia = 2 * 600 * 2.5 * (200 * 200 + 2.5 * 2.5 / 12) + 2 * 2.5 * Math.pow(400, 3) / 12;
    assertThat(girder.massPerMetre()).isCloseTo(5000e-6 * 7.85, within(1e-12));
    assertThat(properties.neutralAxis()).isCloseTo(200, within(1e-9));
    assertThat(properties.inertia()).isCloseTo(inertia, withinPercentage(1e-9));
    assertThat(properties.deckModulus()).isCloseTo(inertia / 200, withinPercentage(1e-9));
    assertThat(properties.firstYieldMoment())
        .isCloseTo(246 * inertia / 200e6, withinPercentage(1e-9));
  }

  @Test
  void twoBilgesMakeATubeThatYieldsThroughout() {
    Value radius = Value.of(300);
    Girder tube =
        Girder.of(
            Boxes.half(
                plate("lower", 0, 0, 300, 300).radius(radius),
                plate("upper", 0, 600, 300, 300).radius(radius)));

    assertThat(tube.area()).isCloseTo(2 * Math.PI * 300 * 2.5, withinPercentage(1e-9));
    assertThat(tube.properties().inertia()).isCloseTo(Math.PI * 27e6 * 2.5, withinPercentage(0.7));
    assertThat(tube.ultimateMoment(Bending.HOGGING))
        .isCloseTo(4 * 9e4 * 2.5 * 246e-6, withinPercentage(0.4));
  }

  @Test
  void stiffenersCountOnTheSideThatTheyFace() {
    Stiffeners flats = Stiffeners.evenly(4, Profile.flat(50, 5));
    double inward = Girder.of(Boxes.under(Boxes.deck().add(flats))).properties().neutralAxis();
    double up =
        Girder.of(Boxes.under(Boxes.deck().add(flats.facing(Facing.UP))))
            .properties()
            .neutralAxis();

    assertThat(inward).isCloseTo((5000 * 200 + 1000 * (400 - 26.25)) / 6000, within(1e-9));
    assertThat(up).isCloseTo((5000 * 200 + 1000 * (400 + 26.25)) / 6000, within(1e-9));
  }

  @Test
  void aBulbFlatHasAboutItsRolledArea() {
    Girder girder =
        Girder.of(Boxes.under(Boxes.deck().add(Stiffeners.evenly(1, Profile.bulb(200, 9)))));

    assertThat(girder.area() - 5000)
        .as("HP 200x9 is rolled at 23.6 cm²")
        .isCloseTo(2360, withinPercentage(1));
  }

  @Test
  void aChoiceMixesKindsOfProfileAndSteel() {
    Profile chosen =
        Profile.choice(
            Value.input(0), List.of(Profile.flat(40, 4), Profile.tee(40, 4, 20, 5).withClearWeb()));
    Steel steel =
        Steel.choice(Value.input(1), List.of(Boxes.STEEL, Steel.grade("dh36").orElseThrow()));
    Section section =
        Boxes.under(Boxes.deck().thickness(20).steel(steel).add(Stiffeners.evenly(1, chosen)));
    Girder girder = Girder.of(section, 1, 1);
    double withFlat = girder.area();

    assertThat(girder.update(2, 2)).isTrue();
    assertThat(girder.area() - withFlat).isCloseTo(100, within(1e-9));
    assertThat(girder.plateCapacity(Plate.Part.DECK)).isEqualTo(355);
    assertThat(girder.update(3, 1)).isFalse();
    assertThat(girder.update(1, 1.5)).isFalse();
  }

  @Test
  void netScantlingsLoseHalfTheAdditionAndAgedOnesTheirWastage() {
    Section section =
        Boxes.reckling(Value.of(2.5), Boxes.STEEL, Corrosion.of(1, 0.05))
            .aged(Value.input(0), Value.of(5))
            .build();
    Girder net = Girder.of(section, 0);
    Girder aged = Girder.workspace(section, Condition.AGED);

    assertThat(net.area()).as("as built").isCloseTo(6875, within(1e-9));
    assertThat(net.properties().area()).isCloseTo(0.8 * 6875, within(1e-9));
    aged.update(4);
    assertThat(aged.properties().area()).as("coated").isCloseTo(6875, within(1e-9));
    aged.update(15);
    assertThat(aged.ultimateMoment(Bending.SAGGING))
        .isCloseTo(net.ultimateMoment(Bending.SAGGING), within(1e-6));
    assertThat(aged.update(500)).as("wasted through, so weak but valid").isTrue();
    assertThat(aged.ultimateMoment(Bending.SAGGING)).isBetween(0.0, 3.0);
  }
}
