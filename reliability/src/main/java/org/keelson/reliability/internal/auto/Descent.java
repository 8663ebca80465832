package org.keelson.reliability.internal.auto;

import java.util.Optional;
import org.keelson.reliability.internal.Vectors;
import org.keelson.reliability.internal.fast.Tail;

/** A few coarse steps from a failed point towards the design point of its own region. */
final class Descent {
  private static final int STEPS = 4;
  private static final int BISECTIONS = 5;

  /** Random lines meet a design point that lies this near the known one often enough. */
  private static final double SAME_REGION = 1.2;

  /** A tangent plane of the margin: its unit normal towards failure and its signed distance. */
  record Plane(double[] normal, double distance) {
    double[] foot() {
      return Vectors.times(distance, normal);
    }
  }

  private Descent() {}

  /** False only if the steps lead back to the tail's design point, or stay out of reach. */
  static boolean findsRival(Margin margin, double[] failed, Tail tail, double reach) {
    if (margin.remaining() < BISECTIONS || tail.distance() < 0) {
      return true;
    }
    double[] known = Vectors.times(tail.distance(), tail.direction());
    double[] point = towardsOrigin(margin, failed);
    for (int step = 0; step < STEPS; step++) {
      Optional<Plane> plane = tangent(margin, point, 0.2);
      if (plane.isEmpty()) {
        // No slope, or no value: it matters if samples can get there.
        return Vectors.dot(point, point) < reach * reach + 1.5 * point.length;
      }
      double[] foot = plane.get().foot();
      if (Vectors.distance(foot, known) < SAME_REGION || plane.get().distance > reach + 0.5) {
        return false;
      }
      if (Vectors.distance(foot, point) < 0.3) {
        return plane.get().distance < reach;
      }
      point = foot;
    }
    return true;
  }

  /** The design point near a likely failed point; that point itself if the steps do not settle. */
  static Plane designPoint(Margin margin, double[] failed) {
    double[] point = failed;
    for (int step = 0; step < 3 * STEPS; step++) {
      Optional<Plane> plane = tangent(margin, point, 0.01);
      if (plane.isEmpty()) {
        break;
      }
      double[] move = Vectors.step(plane.get().foot(), -1, point);
      if (Vectors.norm(move) < 0.02) {
        return plane.get();
      }
      // Whole steps swing to and fro on a convex surface.
      point = Vectors.step(point, step == 0 ? 1 : 0.5, move);
    }
    return new Plane(Vectors.unit(failed), Vectors.norm(failed));
  }

  private static double[] towardsOrigin(Margin margin, double[] failed) {
    double safe = 0;
    double unsafe = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (safe + unsafe) / 2;
      if (Margin.fails(margin.at(Vectors.times(middle, failed)))) {
        unsafe = middle;
      } else {
        safe = middle;
      }
    }
    return Vectors.times(unsafe, failed);
  }

  private static Optional<Plane> tangent(Margin margin, double[] point, double step) {
    if (margin.remaining() <= point.length) {
      return Optional.empty();
    }
    double[][] points = new double[point.length + 1][];
    points[0] = point;
    for (int i = 0; i < point.length; i++) {
      points[i + 1] = point.clone();
      points[i + 1][i] += step;
    }
    double[] g = margin.at(points);
    double[] fall = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      fall[i] = (g[0] - g[i + 1]) / step;
    }
    double[] normal = Vectors.unit(fall);
    double distance = Vectors.dot(normal, point) + g[0] / Vectors.dot(normal, fall);
    return Math.abs(distance) < 1e3 ? Optional.of(new Plane(normal, distance)) : Optional.empty();
  }
}
