package org.keelson.structures;

/** The kinds of stiffener. */
public enum Shape {
  /** A flat bar. */
  FLAT(0),
  /** An angle. */
  ANGLE(1),
  /** A tee. */
  TEE(2),
  /** A bulb flat. */
  BULB(3);

  private static final Shape[] BY_CODE = {FLAT, ANGLE, TEE, BULB};

  private final int code;

  Shape(int code) {
    this.code = code;
  }

  /** A shape travels as a number, so that a choice of profiles can mix kinds. */
  Value asValue() {
    return Value.of(code);
  }

  /** The code of a choice that went astray is NaN; its other dimensions make it invalid. */
  static Shape of(double code) {
    return BY_CODE[(int) code];
  }
}
