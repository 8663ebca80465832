package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelson.optimizer.internal.Box;
import org.keelson.optimizer.internal.Key;
import org.keelson.optimizer.internal.Space;

/**
 * Mends the search method's betas by what the checks found. A probability is left alone until a
 * check shows it wrong, since checks have a noise of their own. From then on a checked design takes
 * its check's value, and any other an offset from the checked designs near it (Shepard's weights).
 */
final class Corrections {
  private record Anchor(double[] position, double[] betas, double[] offsets) {}

  private final Space space;
  private final boolean[] active;
  private final List<Anchor> anchors = new ArrayList<>();
  private final Map<Key, Anchor> anchorOf = new HashMap<>();
  private boolean any;

  Corrections(Space space, int probabilities) {
    this.space = space;
    active = new boolean[probabilities];
  }

  /** Notes a checked design. NaN stands for a probability that the check could not give. */
  void add(double[] design, double[] estimated, double[] checked) {
    double[] offsets = new double[active.length];
    Arrays.setAll(offsets, k -> compress(checked[k]) - compress(estimated[k]));
    Anchor anchor = new Anchor(space.positionOf(design), checked, offsets);
    anchors.add(anchor);
    anchorOf.put(new Key(design), anchor);
  }

  void activate(int probability) {
    active[probability] = true;
    any = true;
  }

  boolean isActive(int probability) {
    return active[probability];
  }

  boolean isAnchor(double[] design) {
    return !anchors.isEmpty() && anchorOf.containsKey(new Key(design));
  }

  double[] betas(double[] design, double[] estimated) {
    if (!any) {
      return estimated;
    }
    Anchor own = anchorOf.get(new Key(design));
    boolean whole = own != null && Arrays.stream(own.betas).noneMatch(Double::isNaN);
    double[] offsets = whole ? new double[active.length] : offsetsAt(space.positionOf(design));
    double[] betas = estimated.clone();
    for (int k = 0; k < betas.length; k++) {
      if (active[k] && own != null && !Double.isNaN(own.betas[k])) {
        betas[k] = own.betas[k];
      } else if (active[k] && offsets[k] != 0) {
        betas[k] = Probability.bounded(expand(compress(betas[k]) + offsets[k]));
      }
    }
    return betas;
  }

  private double[] offsetsAt(double[] position) {
    double[] sums = new double[active.length];
    double[] weights = new double[active.length];
    for (Anchor anchor : anchors) {
      double squared = Box.squaredDistance(position, anchor.position) + 1e-30;
      double weight = 1 / (squared * squared);
      for (int k = 0; k < sums.length; k++) {
        if (!Double.isNaN(anchor.offsets[k])) {
          sums[k] += weight * anchor.offsets[k];
          weights[k] += weight;
        }
      }
    }
    Arrays.setAll(sums, k -> weights[k] > 0 ? sums[k] / weights[k] : 0);
    return sums;
  }

  /** 4 asinh(beta/4): about beta where designs lie, but an error far out counts for less. */
  private static double compress(double beta) {
    double x = Math.abs(beta) / 4;
    return Math.copySign(4 * Math.log(x + Math.sqrt(x * x + 1)), beta);
  }

  private static double expand(double compressed) {
    double e = Math.exp(compressed / 4);
    return 2 * (e - 1 / e);
  }
}
