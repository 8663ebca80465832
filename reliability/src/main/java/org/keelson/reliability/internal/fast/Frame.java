package org.keelson.reliability.internal.fast;

import java.util.Arrays;
import org.keelson.reliability.internal.Vectors;

/**
 * The few directions worth cutting again at the design point: each axis that carries a real share
 * of the variance, and one direction that lumps all the others by their slopes.
 */
final class Frame {
  private static final double MAJOR_SHARE = 0.01;

  /** Lumping costs four calls, as much as two axes. */
  private static final int FEWEST_LUMPED = 3;

  private final int dimension;
  private final int[] majors;
  private final double[] lumped;
  private final boolean lumps;
  private final double[] scatter;

  /** Takes the unit vector towards failure at the medians. */
  Frame(double[] direction) {
    dimension = direction.length;
    int minors = 0;
    for (double cosine : direction) {
      minors += cosine != 0 && cosine * cosine < MAJOR_SHARE ? 1 : 0;
    }
    lumps = minors >= FEWEST_LUMPED;
    int[] chosen = new int[dimension];
    int count = 0;
    double[] rest = new double[dimension];
    scatter = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      if (lumps ? direction[i] * direction[i] >= MAJOR_SHARE : direction[i] != 0) {
        chosen[count++] = i;
      } else {
        rest[i] = direction[i];
        scatter[i] = sign(i);
      }
    }
    majors = Arrays.copyOf(chosen, count);
    lumped = Vectors.unit(rest);
  }

  /** The Thue-Morse sequence: fixed, and balanced over any run of neighbours. */
  static double sign(int axis) {
    return Integer.bitCount(axis) % 2 == 0 ? 1 : -1;
  }

  /** The number of directions; the lumped one, if any, is the last. */
  int size() {
    return majors.length + (lumps ? 1 : 0);
  }

  boolean lumps() {
    return lumps;
  }

  boolean hasMinors() {
    return majors.length < dimension;
  }

  /** One standard deviation, up or down, on every minor axis at once. */
  double[] scatter() {
    return scatter;
  }

  /** How far {@link #scatter} moves along the lumped direction. */
  double scatterAlongLumped() {
    return Vectors.dot(scatter, lumped);
  }

  /** The point moved along one of the directions. */
  double[] step(double[] u, int direction, double length) {
    if (direction == majors.length) {
      return Vectors.step(u, length, lumped);
    }
    double[] moved = u.clone();
    moved[majors[direction]] += length;
    return moved;
  }

  double[] toFrame(double[] u) {
    double[] y = new double[size()];
    for (int j = 0; j < y.length; j++) {
      y[j] = j < majors.length ? u[majors[j]] : Vectors.dot(u, lumped);
    }
    return y;
  }

  double[] toStandard(double[] y) {
    double[] u = Vectors.times(lumps ? y[majors.length] : 0, lumped);
    for (int j = 0; j < majors.length; j++) {
      u[majors[j]] = y[j];
    }
    return u;
  }
}
