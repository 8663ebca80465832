package org.keelson.structures;

/**
 * The buckling criteria of Bureau Veritas NR467, Part B, Chapter 7. Each gives a usage that must
 * not exceed 1. Clause 4.4.2 of Section 2, on stiffeners across the load, is not covered.
 */
public enum BucklingCriterion {
  /** Plating in compression and in-plane bending, the worse direction: Section 1, 5.4.2. */
  BV_PP_CB,
  /** Plating in shear: Section 1, 5.4.3. */
  BV_PP_S,
  /** Plating in biaxial compression and shear: Section 1, 5.4.5. */
  BV_PP_BACS,
  /** A stiffener in column, torsional or web buckling: Section 2, 4.4.1. */
  BV_OS_VBM;

  /** The rule's partial safety factor on resistance, γ_R. */
  public static final double RESISTANCE_FACTOR = 1.10;

  /** The rule's partial safety factor on material, γ_m. */
  public static final double MATERIAL_FACTOR = 1.02;
}
