package org.keelson.structures;

/** How an element of a section reaches its peak load. */
public enum FailureMode {
  /** It yields, in tension or as a hard corner or stocky member. */
  YIELD,
  /** The stiffener and its plating buckle as a column. */
  BEAM_COLUMN,
  /** The stiffener trips sideways. */
  TORSIONAL,
  /** The web of a flanged stiffener buckles. */
  WEB,
  /** A flat bar buckles. */
  FLAT_BAR_WEB,
  /** Plating without longitudinal stiffeners buckles. */
  PLATE
}
