package org.keelson.structures;

/**
 * The critical stress of a stiffener by Bureau Veritas NR467, Part B, Chapter 7, Section 2
 * [recalled; agrees with IACS UR S11 as programmed elsewhere]: JO(min(σ_E1, σ_E2, σ_E3), R). Units
 * are N and mm.
 *
 * <pre>
 * column     σ_E1 = π² E I/(A l²), with plating of breadth s W((s/t) √(σ/E)) at the acting stress σ
 * torsional  σ_E2 = π² E I_w/(I_p l²) (m² + K/m²) + 0.385 E I_t/I_p,  K = t³ l⁴/(2.73 s π⁴ I_w)
 * web        σ_E3 = 160000 (t_w/h_w)² for a flat bar, else 780000 (t_w/h_w)²
 * </pre>
 */
final class StiffenerBuckling {
  private static final double PI_SQUARED = Math.PI * Math.PI;

  private StiffenerBuckling() {}

  static double criticalStress(Bar bar, Sheet plating, double s, double span, double stress) {
    double webRatio = bar.tw / bar.hw;
    double web = (bar.shape == Shape.FLAT ? 160_000 : 780_000) * webRatio * webRatio;
    double column = column(bar, plating, s, span, stress);
    double elastic = Math.min(web, Math.min(column, torsional(bar, plating.thickness, s, span)));
    return PlateBuckling.johnsonOstenfeld(elastic, bar.yieldStress);
  }

  static double column(Bar bar, Sheet plating, double s, double span, double stress) {
    double t = plating.thickness;
    double beta = s / t * Math.sqrt(Math.max(0, stress) / plating.modulus);
    double platingArea = s * t * Sheet.effectiveShare(beta);
    double inertia = bar.inertiaWith(platingArea, t);
    return PI_SQUARED * bar.modulus * inertia / ((bar.area() + platingArea) * span * span);
  }

  static double torsional(Bar bar, double t, double s, double span) {
    double hw = bar.hw;
    double polar = hw * hw * (hw * bar.tw / 3 + bar.bf * bar.tf);
    double torsion = hw * bar.tw * bar.tw * bar.tw / 3 + StrutCurve.torsionConstant(bar.bf, bar.tf);
    double warping = warping(bar);
    double wave = span * span / PI_SQUARED;
    double k = t * t * t / (2.73 * s) * wave * wave / warping;
    // The whole number with (m - 1)² m² < K ≤ m² (m + 1)².
    double m = Math.max(1, Math.ceil(Math.sqrt(Math.sqrt(k) + 0.25) - 0.5));
    return bar.modulus / polar * (warping / wave * (m * m + k / (m * m)) + 0.385 * torsion);
  }

  private static double warping(Bar bar) {
    double hw = bar.hw;
    double bf = bar.bf;
    double flange = bf * bf * bf * hw * hw / 12;
    return switch (bar.shape) {
      case FLAT -> hw * hw * hw * bar.tw * bar.tw * bar.tw / 36;
      case TEE -> flange * bar.tf;
      case ANGLE, BULB ->
          flange
              * (bar.tf * (bf * bf + 2 * bf * hw + 4 * hw * hw) + 3 * bar.tw * bf * hw)
              / ((bf + hw) * (bf + hw));
    };
  }
}
