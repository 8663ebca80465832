package org.keelson.optimizer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Pareto local search: improves and fills a front by small moves from its members. It proposes only
 * designs that were not met before, and prefers those forecast to advance the front.
 */
public final class LocalSearch {
  private static final int ATTEMPTS_PER_DESIGN = 20;
  private static final int CANDIDATES = 6;
  private static final double BLIND_SHARE = 0.2;

  private final Landscape landscape;
  private final int batch;
  private final SplittableRandom random;
  private final Moves moves;
  private final Forecast forecast;
  private final @Nullable Evolution evolution;
  private @Nullable Parents listed;
  private int servedSinceListing;
  private int idleBatches;

  /** The landscape must have met at least one design. */
  public LocalSearch(Landscape landscape, int batch, long seed) {
    this.landscape = landscape;
    this.batch = batch;
    random = new SplittableRandom(seed);
    moves = new Moves(landscape.space(), random);
    forecast = new Forecast(landscape.space(), landscape.costs() + landscape.slacks());
    evolution = landscape.costs() == 1 ? new Evolution(landscape, random) : null;
  }

  /**
   * Evaluates a batch of at most {@code limit} new designs; false if there is no point in going on.
   */
  public boolean step(int limit) {
    int size = Math.min(batch, limit);
    List<double[]> designs = new ArrayList<>();
    if (evolution != null) {
      designs.addAll(evolution.trials(size * 3 / 4));
    }
    int trials = designs.size();
    Map<Key, Point> parentOf = propose(size - trials);
    parentOf.keySet().forEach(key -> designs.add(key.design()));
    int advancesBefore = landscape.advances();
    List<Point> points = landscape.evaluate(designs);
    idleBatches = landscape.advances() > advancesBefore ? 0 : idleBatches + 1;
    if (evolution != null) {
      evolution.select(points.subList(0, trials));
    }
    int child = trials;
    for (Point parent : parentOf.values()) {
      forecast.learn(parent, points.get(child++));
    }
    forecast.update();
    return !parentOf.isEmpty() && (evolution == null || !evolution.hasConverged());
  }

  /** Whether there is a front of several objectives, which these many batches have not changed. */
  public boolean isIdleFor(int batches) {
    return evolution == null && landscape.archive().size() > 0 && idleBatches >= batches;
  }

  /** Listing a large front takes time, so a list serves for more batches as the front grows. */
  private Parents parents() {
    if (listed == null || servedSinceListing * 8 >= listed.size()) {
      listed = new Parents(landscape, random);
      servedSinceListing = 0;
    }
    servedSinceListing += batch;
    return listed;
  }

  private Map<Key, Point> propose(int count) {
    Parents parents = parents();
    Map<Key, Point> parentOf = new LinkedHashMap<>();
    int attempts = ATTEMPTS_PER_DESIGN * (count + 5);
    for (int attempt = 0; attempt < attempts && parentOf.size() < count; attempt++) {
      int parent = parents.pick();
      // When the neighbourhood of the front is used up, any design is better than none.
      Key design = attempt > attempts / 2 ? new Key(moves.anywhere()) : bestMove(parents, parent);
      if (!landscape.hasMet(design)) {
        parentOf.putIfAbsent(design, parents.point(parent));
      }
    }
    return parentOf;
  }

  private Key bestMove(Parents parents, int index) {
    Point parent = parents.point(index);
    // Once the forecast finds nothing more, blind moves are cheaper and may find what it cannot.
    if (idleBatches > 0
        || !forecast.ready()
        || !parent.feasible()
        || random.nextDouble() < BLIND_SHARE) {
      return new Key(moves.from(parents, index));
    }
    Key best = new Key(parent.design());
    double mostPromise = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < CANDIDATES; i++) {
      Key design = new Key(moves.from(parents, index));
      if (!landscape.hasMet(design)) {
        double promise =
            promise(forecast.after(parent, design.design()), parents.box(), mostPromise);
        if (promise > mostPromise) {
          best = design;
          mostPromise = promise;
        }
      }
    }
    return best;
  }

  /** The expected lead over the front; far below any lead if a constraint would break. */
  private double promise(double[] expected, Box box, double toBeat) {
    for (int k = landscape.costs(); k < expected.length; k++) {
      if (expected[k] < 0) {
        return -1e9 + expected[k];
      }
    }
    return landscape
        .archive()
        .lead(Arrays.copyOf(expected, landscape.costs()), box.width(), toBeat);
  }
}
