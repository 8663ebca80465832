package org.keelson.structures;

/**
 * The curve of a stiffener with its plating: the least of three (IACS UR S11A, Annex 2) [rule]. As
 * forces, with p for plating, s for stiffener, R yield stress and A area:
 *
 * <pre>
 * beam-column  J(σ_E1, R_B) (A_s + W A_p)
 * torsional    J(σ_ET, R_s) A_s + W A_p R_p
 * web          (W(β_w) h_w t_w + b_f t_f) R_s + W A_p R_p      if flanged
 *              J(160000 (t_w/h_w)², R_s) A_s + W A_p R_p       if a flat bar
 * </pre>
 *
 * <p>J(σ_E, R) = R j(R ε/σ_E) is the Johnson-Ostenfeld correction and W Frankland's share at β =
 * (s/t) √(ε R_p/E). Every "growth" here is ε d/dε. Units are N and mm.
 */
final class StrutCurve extends ShorteningCurve {
  private static final double PI_SQUARED = Math.PI * Math.PI;

  double yieldForce;
  double yieldStrain;

  /** The stiffener's yield force times its centroid's distance from the middle of the plating. */
  double barYieldMoment;

  private double perYieldForce;
  private double plateArea;
  private double plateYield;
  private double plateStockiness;
  private double halfThickness;
  private double plateGyration;
  private double barArea;
  private double barYield;
  private double barTop;
  private double firstMoment;
  private double secondMoment;

  /** l²/(π² E). */
  private double eulerFactor;

  /** R_s/σ_E for tripping, or for the buckling of a flat bar if that comes first. */
  private double barSlenderness;

  private boolean flatBarGoverns;
  private double webArea;
  private double webStockiness;

  /** Sets the curve for a bar on plating of breadth s between frames {@code span} apart. */
  void set(Sheet plating, double s, Bar bar, double span) {
    double t = plating.thickness;
    plateArea = s * t;
    plateYield = plating.yieldStress;
    barArea = bar.area();
    barYield = bar.yieldStress;
    yieldForce = plateArea * plateYield + barArea * barYield;
    perYieldForce = 1 / yieldForce;
    double stiffness = plateArea * plating.modulus + barArea * bar.modulus;
    yieldStrain = yieldForce / stiffness;
    double modulus = stiffness / (plateArea + barArea);
    plateStockiness = t / s * Math.sqrt(modulus / plateYield);
    halfThickness = t / 2;
    plateGyration = t * t / 12;
    barTop = halfThickness + bar.height();
    firstMoment = bar.firstMoment(halfThickness);
    secondMoment = bar.secondMoment(halfThickness);
    barYieldMoment = barYield * firstMoment;
    eulerFactor = span * span / (PI_SQUARED * modulus);
    setLocalBuckling(bar, modulus, trippingStress(bar, modulus, s, t, span));
  }

  private void setLocalBuckling(Bar bar, double modulus, double tripping) {
    boolean flat = bar.shape == Shape.FLAT;
    double webRatio = bar.tw / bar.hw;
    double flatBar = 160_000 * webRatio * webRatio;
    flatBarGoverns = flat && flatBar < tripping;
    barSlenderness = barYield / (flatBarGoverns ? flatBar : tripping);
    webArea = flat ? 0 : bar.hw * bar.tw;
    webStockiness = webRatio * Math.sqrt(modulus / barYield);
  }

  /** σ_ET = (E/I_p)(f π² I_w/l² + 0.385 I_T), f = 1 + (l/π)²/√(I_w (0.75 s/t³ + h_w/t_w³)). */
  private static double trippingStress(Bar bar, double modulus, double s, double t, double span) {
    double web = bar.hw * bar.tw;
    double flange = bar.bf * bar.tf;
    double arm = bar.hw + bar.tf / 2;
    double flangeInertia = flange * arm * arm;
    double polar = web * bar.hw * bar.hw / 3 + flangeInertia;
    double torsion = torsionConstant(bar.hw, bar.tw) + torsionConstant(bar.bf, bar.tf);
    double warping =
        switch (bar.shape) {
          case FLAT -> web * web * web / 36;
          case TEE -> flangeInertia * bar.bf * bar.bf / 12;
          case ANGLE, BULB ->
              flangeInertia * bar.bf * bar.bf / 12 * (flange + 2.6 * web) / (flange + web);
        };
    double flexibility = 0.75 * s / (t * t * t) + bar.hw / (bar.tw * bar.tw * bar.tw);
    double restraint = PI_SQUARED * warping / (span * span) + Math.sqrt(warping / flexibility);
    return modulus / polar * (restraint + 0.385 * torsion);
  }

  /** Of a rectangle, whichever way round its sides are given. */
  static double torsionConstant(double a, double b) {
    double thin = Math.min(a, b);
    return thin * thin * thin * (Math.max(a, b) - 0.63 * thin) / 3;
  }

  @Override
  double strength(double shortening) {
    double perRoot = 1 / Math.sqrt(shortening);
    double u = plateStockiness * perRoot;
    double effective = plateArea * share(u);
    double effectiveGrowth = plateArea * shareGrowth(u);
    double local = barForce(shortening, perRoot) + effective * plateYield;
    double localGrowth = growth + effectiveGrowth * plateYield;
    double column = columnForce(shortening, u, barArea + effective, effectiveGrowth);
    growth = (column < local ? growth : localGrowth) * perYieldForce;
    return (column < local ? column : local) * perYieldForce;
  }

  /** The stiffener's part of the torsional or the web curve, whichever is less. */
  private double barForce(double shortening, double perRoot) {
    double x = barSlenderness * shortening;
    double tripping = barArea * johnson(x);
    double u = webStockiness * perRoot;
    double web = barArea - webArea * (1 - share(u));
    growth = barYield * (web < tripping ? webArea * shareGrowth(u) : barArea * johnsonGrowth(x));
    return barYield * (web < tripping ? web : tripping);
  }

  private double columnForce(double shortening, double u, double area, double areaGrowth) {
    double plate = u < 1 ? plateArea * u : plateArea;
    double plateGrowth = u < 1 ? -0.5 * plate : 0;
    double perArea = 1 / (barArea + plate);
    double centroid = firstMoment * perArea;
    double perInertia = 1 / (secondMoment + plate * plateGyration - firstMoment * centroid);
    double inertiaGrowth = plateGrowth * (plateGyration + centroid * centroid) * perInertia;
    double stress = barYield;
    double stressGrowth = 0;
    if (plateYield != barYield) {
      double shift = -centroid * perArea * plateGrowth;
      double plateWeight = plate * (centroid + halfThickness);
      double barWeight = barArea * (barTop - centroid);
      double plateWeightGrowth = plateGrowth * (centroid + halfThickness) + plate * shift;
      double perWeight = 1 / (plateWeight + barWeight);
      double scale = (plateYield - barYield) * perWeight;
      stress += scale * plateWeight;
      stressGrowth =
          scale * perWeight * (plateWeightGrowth * barWeight + plateWeight * barArea * shift);
    }
    double squash = stress * area;
    double x = squash * shortening * eulerFactor * perInertia;
    double reduction = johnson(x);
    double reductionGrowth = johnsonGrowth(x);
    growth =
        (stressGrowth * area + stress * areaGrowth) * (reduction + reductionGrowth)
            + squash * reductionGrowth * (1 - inertiaGrowth);
    return squash * reduction;
  }

  private static double johnson(double x) {
    return x < 2 ? 1 - 0.25 * x : 1 / x;
  }

  private static double johnsonGrowth(double x) {
    return x < 2 ? -0.25 * x : -1 / x;
  }

  @Override
  FailureMode mode(double shortening) {
    double perRoot = 1 / Math.sqrt(shortening);
    double u = plateStockiness * perRoot;
    double effective = plateArea * share(u);
    double bar = barForce(shortening, perRoot);
    if (columnForce(shortening, u, barArea + effective, 0) < bar + effective * plateYield) {
      return FailureMode.BEAM_COLUMN;
    }
    if (bar < barYield * (barArea * johnson(barSlenderness * shortening))) {
      return FailureMode.WEB;
    }
    return flatBarGoverns ? FailureMode.FLAT_BAR_WEB : FailureMode.TORSIONAL;
  }
}
