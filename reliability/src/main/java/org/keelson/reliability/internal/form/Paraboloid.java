package org.keelson.reliability.internal.form;

import org.keelson.reliability.internal.Normal;

/**
 * The probability beyond a paraboloid at distance β ≥ 0 with curvatures κ, as a multiple of Φ(-β).
 * With P(t) = Π(1 + t·κ)^(-1/2) and ψ = φ(β)/Φ(-β):
 *
 * <ul>
 *   <li>Breitung (1984): P(β);
 *   <li>Hohenbichler and Rackwitz (1988): P(ψ);
 *   <li>Tvedt (1983): P(β) + (β - ψ)·[P(β) - P(β + 1) + (β + 1)·(P(β) - Re P(β + i))].
 * </ul>
 *
 * <p>Each is NaN where one of its factors 1 + t·κ is not positive.
 */
record Paraboloid(double distance, double[] curvatures) {

  double breitung() {
    return product(distance);
  }

  double hohenbichler() {
    return product(hazard());
  }

  double tvedt() {
    double logSize = 0;
    double angle = 0;
    for (double curvature : curvatures) {
      logSize += Math.log(Math.hypot(1 + distance * curvature, curvature));
      angle += Math.atan2(curvature, 1 + distance * curvature);
    }
    double first = breitung();
    double turned = Math.exp(-logSize / 2) * Math.cos(angle / 2);
    double correction = first - product(distance + 1) + (distance + 1) * (first - turned);
    double factor = first + (distance - hazard()) * correction;
    return factor > 0 ? factor : Double.NaN;
  }

  private double hazard() {
    return Math.exp(-distance * distance / 2 - Normal.logCdf(-distance)) * Normal.density(0);
  }

  private double product(double t) {
    double sum = 0;
    for (double curvature : curvatures) {
      sum += t * curvature > -1 ? Math.log1p(t * curvature) : Double.NaN;
    }
    return Math.exp(-sum / 2);
  }
}
