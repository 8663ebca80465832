package org.keelson.structures;

/**
 * A load-end shortening curve of IACS UR S11A, Annex 2, less its edge function Φ = min(ε, 1): the
 * strength of an element as a share of its yield force, at a shortening ε in units of its yield
 * strain.
 */
abstract sealed class ShorteningCurve permits StrutCurve, PlateCurve {
  /** ε times the derivative of the strength last asked for. */
  double growth;

  abstract double strength(double shortening);

  abstract FailureMode mode(double shortening);

  /** Frankland's W from 1/β. */
  static double share(double stockiness) {
    return stockiness < 0.8 ? stockiness * (2.25 - 1.25 * stockiness) : 1;
  }

  /** ε dW/dε, where β grows as √ε. */
  static double shareGrowth(double stockiness) {
    return stockiness < 0.8 ? stockiness * (1.25 * stockiness - 1.125) : 0;
  }
}
