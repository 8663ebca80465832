package org.keelson.structures;

/**
 * The buckling of one rectangular plate panel by Bureau Veritas NR467, Part B, Chapter 7, Section
 * 1. Units are N and mm; compression is positive.
 *
 * <pre>
 * σ_0 = π² E/(12 (1 - ν²)) (t/b)²     JO(x, Y) = x up to Y/2, else Y (1 - Y/(4x))      [secondary]
 * σ_c = JO(σ_0 K_1 c, R)              τ_c = JO(σ_0 K_2, R/√3)                          [secondary]
 * BV_PP_CB = γ σ/σ_c                  BV_PP_S = γ |τ|/τ_c                              [recalled]
 * BV_PP_BACS = (γ σ_a/(R W(β)))^1.9 + (γ σ_b/σ_c,b)^1.9 + (γ |τ|/τ_c)^1.9              [secondary]
 * </pre>
 *
 * <p>b is the loaded side; σ_a acts on the short side and σ_b on the long one; ν = 0.3.
 */
final class PlateBuckling {
  private static final double PLATE_CONSTANT = Math.PI * Math.PI / (12 * (1 - 0.3 * 0.3));
  private static final double SQRT_3 = Math.sqrt(3);

  /** The usages of the last check. */
  double compression;

  double shear;
  double combined;

  private Sheet sheet = new Sheet();
  private double length;
  private double breadth;
  private double edgeFactor;

  /** Chooses the panel; {@code c} is the factor for what supports its long sides. */
  void set(Sheet plating, double panelLength, double panelBreadth, double c) {
    sheet = plating;
    length = panelLength;
    breadth = panelBreadth;
    edgeFactor = c;
  }

  /**
   * Checks the panel under stresses that include the safety factors.
   *
   * @param along the greater edge stress along its length
   * @param ratio ψ, the lesser edge stress over the greater
   */
  void check(double along, double ratio, double across, double tau) {
    double usageAlong = along <= 0 ? 0 : along / criticalAlong(ratio);
    double usageAcross = across <= 0 ? 0 : across / criticalAcross();
    compression = Math.max(usageAlong, usageAcross);
    shear = tau == 0 ? 0 : Math.abs(tau) / criticalShear();
    boolean lengthwise = length >= breadth;
    double onShortSide = lengthwise ? along : across;
    combined =
        term(onShortSide <= 0 ? 0 : onShortSide / ultimate())
            + term(lengthwise ? usageAcross : usageAlong)
            + term(shear);
  }

  private static double term(double usage) {
    return usage == 0 ? 0 : StrictMath.pow(usage, 1.9);
  }

  double criticalAlong(double ratio) {
    return critical(length, breadth, ratio);
  }

  double criticalAcross() {
    return critical(breadth, length, 1);
  }

  private double critical(double unloadedSide, double loadedSide, double ratio) {
    double alpha = unloadedSide / loadedSide;
    double elastic = reference(loadedSide) * k1(alpha, ratio) * (alpha >= 1 ? 1 : edgeFactor);
    return johnsonOstenfeld(elastic, sheet.yieldStress);
  }

  double criticalShear() {
    double shortSide = Math.min(length, breadth);
    double aspect = shortSide / Math.max(length, breadth);
    double elastic = reference(shortSide) * (5.34 + 4 * aspect * aspect);
    return johnsonOstenfeld(elastic, sheet.yieldStress / SQRT_3);
  }

  /** σ_c,a. */
  double ultimate() {
    return sheet.yieldStress * Sheet.effectiveShare(sheet.slenderness(Math.min(length, breadth)));
  }

  private double reference(double side) {
    double ratio = sheet.thickness / side;
    return PLATE_CONSTANT * sheet.modulus * ratio * ratio;
  }

  static double k1(double alpha, double psi) {
    if (psi >= 0) {
      double sum = alpha >= 1 ? 2 : alpha + 1 / alpha;
      return sum * sum * 2.1 / (psi + 1.1);
    }
    if (psi > -1) {
      return (1 + psi) * k1(alpha, 0) - psi * k1(alpha, -1) + 10 * psi * (1 + psi);
    }
    double q = (1 - psi) / 2;
    double x = alpha * q * alpha * q;
    return (alpha * q >= 2.0 / 3 ? 23.9 : 15.87 + 1.87 / x + 8.6 * x) * q * q;
  }

  static double johnsonOstenfeld(double elastic, double yieldStress) {
    return elastic <= yieldStress / 2 ? elastic : yieldStress * (1 - yieldStress / (4 * elastic));
  }
}
