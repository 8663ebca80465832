package org.keelson.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A section as plain numbers, which tests can draw at random, turn, scale and split. */
record Sketch(List<Strake> strakes, double frameSpacing) {

  /** A plate with stiffeners of one profile at shares of its breadth. */
  record Strake(
      double y0,
      double z0,
      double y1,
      double z1,
      double t,
      double yieldStress,
      Bars bars,
      List<Double> at) {

    Strake moved(double ySign, double zSign, double k) {
      return new Strake(
          k * ySign * y0,
          k * zSign * z0,
          k * ySign * y1,
          k * zSign * z1,
          k * t,
          yieldStress,
          bars.scaled(k),
          at);
    }

    Strake reversed() {
      return new Strake(y1, z1, y0, z0, t, yieldStress, bars, at.stream().map(a -> 1 - a).toList());
    }

    Strake first(double share) {
      List<Double> kept = at.stream().filter(a -> a < share).map(a -> a / share).toList();
      return new Strake(
          y0, z0, y0 + share * (y1 - y0), z0 + share * (z1 - z0), t, yieldStress, bars, kept);
    }
  }

  record Bars(Shape shape, double h, double tw, double bf, double tf, double yieldStress) {
    Bars scaled(double k) {
      return new Bars(shape, k * h, k * tw, k * bf, k * tf, yieldStress);
    }

    Profile profile() {
      return switch (shape) {
        case FLAT -> Profile.flat(h, tw);
        case ANGLE -> Profile.angle(h, tw, bf, tf);
        case TEE -> Profile.tee(h, tw, bf, tf);
        case BULB -> Profile.bulb(h, tw);
      };
    }
  }

  /** A box with a cambered deck and perhaps an inner bottom and a platform, stocky to slender. */
  static Sketch random(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double b = random.nextDouble(3000, 12_000);
    double d = random.nextDouble(4000, 14_000);
    double camber = random.nextBoolean() ? 0 : 0.04 * b;
    double inner = random.nextDouble(0.1, 0.2) * d;
    double[][] lines = {
      {-b, 0, b, 0}, {b, 0, b, inner}, {b, inner, b, d}, {b, d, 0, d + camber},
      {0, d + camber, -b, d}, {-b, d, -b, inner}, {-b, inner, -b, 0}, {-b, inner, b, inner}
    };
    double t = random.nextDouble(7, 30);
    List<Strake> strakes = new ArrayList<>();
    for (int i = 0; i < lines.length - random.nextInt(2); i++) {
      strakes.add(strake(lines[i], t, random));
    }
    return new Sketch(strakes, random.nextDouble(1500, 5000));
  }

  private static Strake strake(double[] line, double thickness, Random random) {
    double breadth = Math.hypot(line[2] - line[0], line[3] - line[1]);
    int count = random.nextInt(8) == 0 ? 0 : (int) (breadth / random.nextDouble(500, 1000));
    double h = random.nextDouble(100, 380);
    double tw = h / random.nextDouble(10, 35);
    Shape shape = List.of(Shape.FLAT, Shape.ANGLE, Shape.TEE).get(random.nextInt(3));
    return new Strake(
        line[0],
        line[1],
        line[2],
        line[3],
        thickness * random.nextDouble(0.7, 1.4),
        random.nextDouble(235, 390),
        new Bars(shape, h, tw, 0.35 * h, 1.3 * tw, random.nextDouble(235, 390)),
        IntStream.rangeClosed(1, count).mapToObj(i -> i / (count + 1.0)).toList());
  }

  Sketch map(UnaryOperator<Strake> change) {
    return new Sketch(strakes.stream().map(change).toList(), frameSpacing);
  }

  Sketch scaled(double k) {
    return new Sketch(map(strake -> strake.moved(1, 1, k)).strakes, k * frameSpacing);
  }

  Sketch split(double share) {
    List<Strake> halves = new ArrayList<>();
    for (Strake strake : strakes) {
      halves.add(strake.first(share));
      halves.add(strake.reversed().first(1 - share));
    }
    return new Sketch(halves, frameSpacing);
  }

  /** The section, whose inputs are the thicknesses of the strakes. */
  Section section() {
    Section.Builder section = Section.framedEvery(frameSpacing);
    for (int i = 0; i < strakes.size(); i++) {
      Strake s = strakes.get(i);
      double breadth = Math.hypot(s.y1 - s.y0, s.z1 - s.z0);
      Stiffeners stiffeners =
          Stiffeners.at(s.at.stream().map(a -> Value.of(a * breadth)).toList(), s.bars.profile());
      section.add(
          Plate.named("strake " + i)
              .between(s.y0, s.z0, s.y1, s.z1)
              .thickness(Value.input(i))
              .steel(Steel.of(s.yieldStress, 206_000))
              .add(stiffeners.withSteel(Steel.of(s.bars.yieldStress, 206_000)))
              .build());
    }
    return section.build();
  }

  double[] thicknesses() {
    return strakes.stream().mapToDouble(Strake::t).toArray();
  }

  Girder girder() {
    return Girder.of(section(), thicknesses());
  }
}
