package org.keelson.structures;

/** The current thickness and material of plating. Overwritten at every update. */
final class Sheet {
  double thickness;
  double yieldStress;
  double modulus;

  /** Returns whether such plating can exist. */
  boolean set(double t, double yieldStrength, double youngsModulus) {
    thickness = t;
    yieldStress = yieldStrength;
    modulus = youngsModulus;
    return t > 0 && yieldStress > 0 && modulus > 0 && t + yieldStress + modulus < Double.MAX_VALUE;
  }

  /** The slenderness β = (s/t) √(R/E) of a panel of breadth s. */
  double slenderness(double breadth) {
    return breadth / thickness * Math.sqrt(yieldStress / modulus);
  }

  /** Frankland's share W of a panel's breadth that carries load at slenderness β. */
  static double effectiveShare(double beta) {
    return beta > 1.25 ? (2.25 * beta - 1.25) / (beta * beta) : 1;
  }
}
