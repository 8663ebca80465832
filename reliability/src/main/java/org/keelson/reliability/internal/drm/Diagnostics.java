package org.keelson.reliability.internal.drm;

import java.util.ArrayList;
import java.util.List;
import org.keelson.reliability.Distribution;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.internal.StandardModel;
import org.keelson.reliability.internal.Text;

/** Signs, at no further calls, that the dimension-reduction method is out of its depth. */
final class Diagnostics {
  /** The error in pf, by Edgeworth's series, that moments outside the family may cause. */
  private static final double MISFIT_EFFECT = 0.25;

  private static final double LARGEST_MISFIT = 0.02;

  /** A cut's kink or turn counts from this share of the standard deviation of g. */
  private static final double KINK = 0.02;

  private static final double TURN = 0.1;

  private final StandardModel model;
  private final double[] nodes;
  private final double[] centreWeights;
  private final boolean[] flatInAll;

  Diagnostics(StandardModel model, double[] nodes, List<Cuts> all) {
    this.model = model;
    this.nodes = nodes;
    centreWeights = centreWeights(nodes);
    flatInAll = new boolean[model.dimension()];
    for (int axis = 0; axis < flatInAll.length; axis++) {
      flatInAll[axis] = true;
      for (int i = 0; i < all.size() && flatInAll[axis]; i++) {
        flatInAll[axis] = all.get(i).isFlat(axis);
      }
    }
  }

  Estimate review(Estimate estimate, Cuts cuts, Moments moments, FittedDensity density) {
    List<String> doubts = new ArrayList<>();
    if (cuts.replaced() > 0) {
      doubts.add(
          "g is infinite, or capacity or demand is not positive, at "
              + cuts.replaced()
              + " of the points; the cuts were continued there in a straight line");
    }
    checkFit(moments, density, estimate.beta(), doubts);
    checkFlatCuts(cuts, doubts);
    checkShapeOfCuts(cuts, moments.std(), doubts);
    double reach = nodes[nodes.length - 1];
    if (Math.abs(estimate.beta()) > reach) {
      doubts.add(
          "failure lies beyond the sampled points, which reach "
              + Text.number(reach)
              + " standard deviations: the tail is extrapolated");
    }
    Estimate reviewed = estimate;
    for (String doubt : doubts) {
      reviewed = reviewed.withDoubt(doubt);
    }
    return reviewed;
  }

  private static void checkFit(
      Moments moments, FittedDensity density, double beta, List<String> doubts) {
    double effect = density.misfit() * Math.pow(Math.min(Math.abs(beta), 10), 4) / 24;
    if (density.misfit() > LARGEST_MISFIT || effect > MISFIT_EFFECT) {
      doubts.add(
          "no density of the family has skewness "
              + Text.number(moments.skewness())
              + " and kurtosis "
              + Text.number(moments.kurtosis())
              + " (misfit "
              + Text.number(density.misfit(), 2)
              + ")");
    }
  }

  /**
   * A variable that only another limit state uses is no cause for doubt, unless it lies about 0.
   */
  private void checkFlatCuts(Cuts cuts, List<String> doubts) {
    List<String> idle = new ArrayList<>();
    List<String> aboutZero = new ArrayList<>();
    for (int axis = 0; axis < cuts.axes(); axis++) {
      if (flatInAll[axis]) {
        idle.add(name(axis));
      } else if (cuts.isFlat(axis)) {
        Distribution variable = model.variables().marginal(model.variables().variableOf(axis));
        if (variable.median() == 0) {
          aboutZero.add(name(axis));
        }
      }
    }
    idle.addAll(idle.size() + aboutZero.size() > 1 ? aboutZero : List.of());
    if (!idle.isEmpty()) {
      doubts.add(
          "the cuts along "
              + Text.list(idle)
              + " are flat: that is harmless for an unused variable, but drm cannot tell one from"
              + " a variable that acts only together with others");
    }
  }

  private void checkShapeOfCuts(Cuts cuts, double std, List<String> doubts) {
    List<String> kinked = new ArrayList<>();
    List<String> turning = new ArrayList<>();
    for (int axis = 0; axis < cuts.axes(); axis++) {
      double missed = 0;
      double rise = 0;
      double fall = 0;
      boolean level = false;
      for (int point = 0; point < nodes.length; point++) {
        missed += centreWeights[point] * cuts.change(axis, point);
        double step = point == 0 ? 0 : cuts.change(axis, point) - cuts.change(axis, point - 1);
        level |= point > 0 && step == 0 && nodes[point] != -nodes[point - 1];
        rise += Math.max(step, 0);
        fall += Math.max(-step, 0);
      }
      if (Math.abs(missed) > KINK * std || (level && rise + fall > TURN * std)) {
        kinked.add(name(axis));
      } else if (Math.min(rise, fall) > TURN * std) {
        turning.add(name(axis));
      }
    }
    if (!kinked.isEmpty()) {
      doubts.add("the cuts along " + Text.list(kinked) + " are kinked or bend sharply");
    }
    if (!turning.isEmpty()) {
      doubts.add(
          "the cuts along " + Text.list(turning) + " turn back: failure may lie on several sides");
    }
  }

  private String name(int axis) {
    return model.variables().names().get(model.variables().variableOf(axis));
  }

  /** Lagrange's weights for the value at 0, which a smooth cut must reproduce from the others. */
  private static double[] centreWeights(double[] nodes) {
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length && nodes.length > 3; i++) {
      weights[i] = nodes[i] == 0 ? 0 : 1;
      for (int j = 0; j < nodes.length; j++) {
        weights[i] *= j == i || nodes[j] == 0 ? 1 : nodes[j] / (nodes[j] - nodes[i]);
      }
    }
    return weights;
  }
}
