package org.keelson.structures;

/** How the closed form takes the ultimate stress of stiffened plating. */
public enum PanelStrength {
  /**
   * The mean, by area, of the plating's capacity and the stiffeners' yield stress. It ignores the
   * buckling of the stiffeners.
   */
  AREA_WEIGHTED,
  /**
   * Paik and Thayamballi's fit to tests [secondary]: R/√(0.995 + 0.936 λ² + 0.170 β² + 0.188 λ² β²
   * - 0.067 λ⁴), at most R and R/λ², with λ and β the slenderness of column and plating.
   */
  PAIK_THAYAMBALLI
}
