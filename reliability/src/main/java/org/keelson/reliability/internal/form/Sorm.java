package org.keelson.reliability.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.internal.Normal;

/** The second-order method: FORM corrected for the curvatures, by Tvedt's formula if it holds. */
public final class Sorm extends DesignPointMethod {
  private static final long serialVersionUID = 1;
  private static final List<String> FORMULAS = List.of("breitung", "hohenbichler", "tvedt");
  private static final double LARGEST_SPREAD = 1.25;

  /** How far curvature close to the design point and further out may disagree on pf. */
  private static final double LARGEST_MISMATCH = 1.4;

  public Sorm() {
    super("sorm");
  }

  @Override
  Estimate estimate(Surface surface, Tangent tangent) {
    Paraboloid shape =
        new Paraboloid(Math.abs(tangent.beta()), Curvatures.principal(surface, tangent));
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("form", Normal.cdf(-tangent.beta()));
    double beta = Double.NaN;
    double[] factors = {shape.breitung(), shape.hohenbichler(), shape.tvedt()};
    for (int i = 0; i < factors.length; i++) {
      double logBeyond = Math.log(factors[i]) + Normal.logCdf(-shape.distance());
      if (logBeyond < 0) {
        beta = (tangent.beta() < 0 ? -1 : 1) * Normal.betaOfLog(logBeyond);
        figures.put(FORMULAS.get(i), Normal.cdf(-beta));
      }
    }
    if (Double.isNaN(beta)) {
      return Estimate.failed(
          surface.name(),
          "the failure surface bends towards the origin too sharply, or g has no finite value beside"
              + " the design point; use auto or a sampling method");
    }
    Estimate estimate = Estimate.ofBeta(surface.name(), beta).withDetails(figures);
    return shape.distance() > DesignPointSearch.REMOTE
        ? estimate
        : review(estimate, surface, tangent);
  }

  private static Estimate review(Estimate estimate, Surface surface, Tangent tangent) {
    for (String formula : FORMULAS) {
      if (!within(estimate.details().getOrDefault(formula, 0.0) / estimate.pf(), LARGEST_SPREAD)) {
        return estimate.withDoubt(
            "the curvature is so strong that the three formulas disagree or do not apply; use auto"
                + " or a sampling method");
      }
    }
    double distance = Math.abs(tangent.beta());
    double near = new Paraboloid(distance, Curvatures.close(surface, tangent)).hohenbichler();
    double far = new Paraboloid(distance, Curvatures.rough(surface, tangent)).hohenbichler();
    return within(near / far, LARGEST_MISMATCH)
        ? estimate
        : estimate.withDoubt(
            "the failure surface is no paraboloid: its curvature changes within a standard"
                + " deviation of the design point; use auto or a sampling method");
  }

  private static boolean within(double ratio, double factor) {
    return ratio < factor && ratio > 1 / factor;
  }
}
