package org.keelson.optimizer;

/** When a search computes probabilities. */
public enum Strategy {
  /**
   * Never. Each probability is replaced by its limit state's nominal margin, to be maximised, and
   * constraints on probabilities are not checked.
   */
  DETERMINISTIC,
  /** For the deterministic front, of which what is still feasible and non-dominated is kept. */
  FILTERED,
  /** As filtered, and then for a further search that starts from that front. */
  HYBRID,
  /** For every design that meets the deterministic constraints. */
  PROBABILISTIC
}
