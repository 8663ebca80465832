package org.keelson.optimizer;

import java.util.List;

/**
 * Keeps a search's evaluations so that it can be resumed. A search is deterministic: run again on
 * the same journal, it looks up what was done and ends with the same front as an unbroken run. A
 * later version of the library may take another path, but still makes use of every entry.
 *
 * <p>A journal belongs to one problem with one set of methods and one seed. The search cannot tell
 * if those have changed.
 */
public interface Journal {

  /** What an entry holds. */
  enum Kind {
    /** The outputs of the nominal model. */
    NOMINAL,
    /** The result of the search's reliability method. */
    ESTIMATE,
    /** The result of the independent check. */
    CHECK
  }

  /** Everything that earlier runs recorded of this kind, in order. */
  List<double[]> recall(Kind kind);

  /**
   * Adds entries. Each is a design followed by its results, which may hold NaN and infinities and
   * must come back exactly. After a crash, any number of the latest calls may be missing.
   */
  void record(Kind kind, List<double[]> entries);

  /** A journal that keeps nothing. */
  static Journal none() {
    return new Journal() {
      @Override
      public List<double[]> recall(Kind kind) {
        return List.of();
      }

      @Override
      public void record(Kind kind, List<double[]> entries) {}
    };
  }
}
