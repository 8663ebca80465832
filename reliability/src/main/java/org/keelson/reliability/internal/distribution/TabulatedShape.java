package org.keelson.reliability.internal.distribution;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.internal.Normal;

/**
 * The gamma and beta shapes. Their quantiles take a root search, too slow for sampling, so the map
 * from standard space interpolates ln z (beta: the logit of z) by cubic Hermite pieces. A node is
 * solved when first needed, so values never depend on what was asked before.
 */
final class TabulatedShape implements Shape {
  private static final long serialVersionUID = 1;
  private static final int NODES_PER_UNIT = 32;
  private static final int REACH = 8;

  private final double alpha;
  private final double beta;
  private transient @Nullable Table table;

  private record Node(double value, double slope) {}

  /** Threads may race to fill it: all write the same immutable nodes. */
  private record Table(ContinuousDistribution exact, @Nullable Node[] nodes) {}

  private TabulatedShape(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  static TabulatedShape gamma(double shape) {
    return new TabulatedShape(shape, 0);
  }

  static TabulatedShape beta(double alpha, double beta) {
    return new TabulatedShape(alpha, beta);
  }

  double alpha() {
    return alpha;
  }

  double beta() {
    return beta;
  }

  @Override
  public double density(double z) {
    return table().exact.density(z);
  }

  @Override
  public double cdf(double z) {
    return table().exact.cumulativeProbability(z);
  }

  @Override
  public double survival(double z) {
    return table().exact.survivalProbability(z);
  }

  @Override
  public double quantile(double p) {
    return table().exact.inverseCumulativeProbability(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return table().exact.inverseSurvivalProbability(q);
  }

  @Override
  public double mean() {
    return table().exact.getMean();
  }

  @Override
  public double std() {
    return Math.sqrt(table().exact.getVariance());
  }

  @Override
  public double fromStandard(double u) {
    if (!(Math.abs(u) < REACH)) {
      return Double.isNaN(u) ? u : Shape.super.fromStandard(u);
    }
    double position = (u + REACH) * NODES_PER_UNIT;
    int index = (int) position;
    Node left = node(index);
    Node right = node(index + 1);
    double t = position - index;
    double rise = right.value - left.value;
    double bend = (1 - t) * (left.slope - rise) + t * (rise - right.slope);
    double link = left.value + t * (rise + (1 - t) * bend);
    if (!Double.isFinite(link)) {
      return Shape.super.fromStandard(u); // The quantile has rounded to an end of the range.
    }
    return beta == 0 ? Math.exp(link) : 1 / (1 + Math.exp(-link));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TabulatedShape that && alpha == that.alpha && beta == that.beta;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(new double[] {alpha, beta});
  }

  private Node node(int index) {
    @Nullable Node[] nodes = table().nodes;
    Node node = nodes[index];
    if (node == null) {
      node = solve((double) index / NODES_PER_UNIT - REACH);
      nodes[index] = node;
    }
    return node;
  }

  private Node solve(double u) {
    double z = Shape.super.fromStandard(u);
    if (beta != 0 && z > 0.999) {
      Node mirrored = beta(beta, alpha).solve(-u); // It has the digits of 1 - z.
      return new Node(-mirrored.value, mirrored.slope);
    }
    double room = beta == 0 ? 1 : 1 - z;
    double slope = Normal.density(u) / (density(z) * z * room * NODES_PER_UNIT);
    return new Node(Math.log(z / room), slope);
  }

  private Table table() {
    Table known = table;
    if (known == null) {
      known =
          new Table(
              beta == 0 ? GammaDistribution.of(alpha, 1) : BetaDistribution.of(alpha, beta),
              new Node[2 * REACH * NODES_PER_UNIT + 2]);
      table = known;
    }
    return known;
  }
}
