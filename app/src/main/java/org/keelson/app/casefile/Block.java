package org.keelson.app.casefile;

import java.util.List;
import java.util.Optional;
import org.keelson.app.expression.Routine;

/**
 * A part of the case that computes quantities from numbers: a girder, a panel, a solver. Its inputs
 * are those it asked its {@link BlockContext} for, in that order.
 */
public interface Block extends Routine {

  /**
   * A quantity that the block adds.
   *
   * @param listed whether results always show it; if not, it is computed only for formulas that
   *     name it
   */
  record Output(String name, String unit, boolean listed) {}

  List<Output> outputs();

  /** Throws an input error if the initial design's inputs make no sense, and warns of odd ones. */
  default void check(double[] inputs) {}

  /** Why the block has no outputs at these inputs, if it can tell at little cost. */
  default Optional<String> objection(double[] inputs) {
    return Optional.empty();
  }

  /** A digest of what else decides the outputs, besides the case and the text files it reads. */
  default String fingerprint() {
    return "";
  }

  /** Lines that tell what was understood, at the initial design. */
  default List<String> describe(double[] inputs) {
    return List.of();
  }
}
