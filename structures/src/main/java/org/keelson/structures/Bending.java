package org.keelson.structures;

/** The two senses of vertical bending. Moments and curvatures are positive in both. */
public enum Bending {
  /** The deck is stretched and the bottom compressed. */
  HOGGING,
  /** The deck is compressed and the bottom stretched. */
  SAGGING;

  /** The sign of the strain above the neutral axis, tension being positive. */
  int sign() {
    return this == HOGGING ? 1 : -1;
  }
}
