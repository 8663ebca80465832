package org.keelson.reliability.internal.distribution;

import org.jspecify.annotations.Nullable;

/**
 * A smooth function of the normal score u as cubic Hermite pieces, good to about 1e-9 and many
 * times faster than a quantile. A node is solved when first needed, so values never depend on what
 * was asked before. Threads may race to fill it: all write the same immutable nodes.
 */
abstract class ScoreTable {
  private static final int NODES_PER_UNIT = 32;
  private static final int REACH = 8;

  /** The function and its derivative at one u. */
  record Node(double value, double slope) {}

  private final @Nullable Node[] nodes = new Node[2 * REACH * NODES_PER_UNIT + 2];

  abstract Node solve(double u);

  static boolean covers(double u) {
    return Math.abs(u) < REACH;
  }

  final double at(double u) {
    double position = (u + REACH) * NODES_PER_UNIT;
    int index = (int) position;
    Node left = node(index);
    Node right = node(index + 1);
    double t = position - index;
    double rise = right.value - left.value;
    double bend =
        (1 - t) * (left.slope / NODES_PER_UNIT - rise) + t * (rise - right.slope / NODES_PER_UNIT);
    return left.value + t * (rise + (1 - t) * bend);
  }

  private Node node(int index) {
    Node node = nodes[index];
    if (node == null) {
      node = solve((double) index / NODES_PER_UNIT - REACH);
      nodes[index] = node;
    }
    return node;
  }
}
