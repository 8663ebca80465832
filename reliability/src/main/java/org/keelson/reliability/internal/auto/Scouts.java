package org.keelson.reliability.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelson.reliability.internal.RandomStream;
import org.keelson.reliability.internal.Vectors;
import org.keelson.reliability.internal.fast.Tail;

/**
 * Points of the true model far out in every direction, which look for regions of failure that the
 * cuts did not see: both ends of each axis, and a random cloud so wide that any half-space within
 * reach holds one point in fifteen, whatever the number of variables.
 *
 * @param reach the distance within which a region of failure matters
 */
record Scouts(double reach, double[][] points, double[][] rows) {
  static final int FEWEST = 48;

  private static final int MOST = 4000;
  private static final double FARTHEST = 7;

  /** A failure this far on the safe side of the known surface needs explaining. */
  private static final double SURPRISE = 0.75;

  /** The index of a region a hundred times less likely than one at beta. */
  static double reach(double beta) {
    return Math.min(FARTHEST, Math.hypot(Math.max(0, beta), Math.sqrt(2 * Math.log(100))));
  }

  /** The standard deviation of a cloud that covers this reach. */
  static double spread(double reach) {
    return reach / 1.5;
  }

  /** Spends at most {@code allowance} calls, and far fewer of a large one. */
  static Scouts send(Calls calls, double reach, long allowance) {
    int dimension = calls.model().dimension();
    List<double[]> points = new ArrayList<>();
    points.add(new double[dimension]);
    for (int i = 0; i < 2 * dimension && 2 * dimension + FEWEST < allowance; i++) {
      double[] end = new double[dimension];
      end[i / 2] = i % 2 == 0 ? reach : -reach;
      points.add(end);
    }
    long wanted = Math.max(Math.min(MOST, allowance / 50), FEWEST + 64 / dimension);
    RandomStream random = calls.newStream();
    for (long i = Math.min(wanted, allowance - points.size()); i > 0; i--) {
      points.add(cloudPoint(dimension, reach, random));
    }
    double[][] all = points.toArray(new double[0][]);
    return new Scouts(reach, all, calls.rows(all));
  }

  static double[] cloudPoint(int dimension, double reach, RandomStream random) {
    double[] u = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      // A value beyond the reach adds nothing, and may be more than a model can take.
      do {
        u[i] = spread(reach) * random.nextNormal();
      } while (Math.abs(u[i]) > reach + 1);
    }
    return u;
  }

  boolean serves(double wanted) {
    return reach > wanted - 0.3 && reach < wanted + 1.5;
  }

  boolean allAgree(Event event, boolean failed) {
    for (double[] row : rows) {
      if (Margin.fails(event.margin(row)) != failed) {
        return false;
      }
    }
    return true;
  }

  /** A failed point that leads to a region of failure other than the tail's, if there is one. */
  Optional<double[]> rival(Event event, Tail tail) {
    double within = reach(tail.distance());
    List<double[]> surprises = surprises(event, tail);
    for (double[] point : surprises) {
      if (Vectors.norm(point) < within - 0.3) {
        return Optional.of(point);
      }
    }
    long inquiries = Math.min(8, 1 + event.remaining() / (200L * event.dimension()));
    return surprises.stream()
        .limit(inquiries)
        .filter(point -> Descent.findsRival(event, point, tail, within))
        .findFirst();
  }

  /** The failed points that the tail's tangent plane calls safe, the most surprising first. */
  private List<double[]> surprises(Event event, Tail tail) {
    List<double[]> surprises = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      double height = Vectors.dot(points[i], tail.direction());
      if (Margin.fails(event.margin(rows[i])) && height < tail.distance() - SURPRISE) {
        surprises.add(points[i]);
      }
    }
    surprises.sort(
        Comparator.comparingDouble(
            u -> (Vectors.dot(u, tail.direction()) - tail.distance()) / (1 + Vectors.dot(u, u))));
    return surprises;
  }
}
