package org.keelson.optimizer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What one phase of a search has met: each design once, and the best of them. */
public final class Landscape {
  private static final int ELITE_SIZE = 60;
  static final Comparator<Point> BEST_FIRST =
      Comparator.comparingDouble(Point::violation).thenComparing(Point::costs, Arrays::compare);

  private final Space space;
  private final int costs;
  private final int slacks;
  private final Function<List<double[]>, List<Point>> judge;
  private final Map<Key, Point> met = new LinkedHashMap<>();
  private final TreeSet<Point> elite = new TreeSet<>(BEST_FIRST);
  private Archive archive = new Archive();
  private int advances;

  /** The judge turns a batch of new designs into points with so many costs and slacks. */
  public Landscape(
      Space space, int costs, int slacks, Function<List<double[]>, List<Point>> judge) {
    this.space = space;
    this.costs = costs;
    this.slacks = slacks;
    this.judge = judge;
  }

  /** The points of these designs, in order. Only those not met before are judged. */
  public List<Point> evaluate(List<double[]> designs) {
    List<Key> keys = designs.stream().map(Key::new).toList();
    Set<Key> fresh = new LinkedHashSet<>(keys);
    fresh.removeIf(met::containsKey);
    if (!fresh.isEmpty()) {
      for (Point point : judge.apply(fresh.stream().map(Key::design).toList())) {
        met.put(new Key(point.design()), point);
        rank(point);
      }
    }
    return keys.stream().map(met::get).toList();
  }

  /** Ranks everything met once more, after the judge has changed its mind. */
  public void revise(UnaryOperator<Point> revised) {
    archive = new Archive();
    elite.clear();
    met.replaceAll((key, point) -> revised.apply(point));
    met.values().forEach(this::rank);
  }

  private void rank(Point point) {
    if (point.feasible() && archive.offer(point)) {
      advances++;
    }
    if (elite.size() < ELITE_SIZE || BEST_FIRST.compare(point, elite.last()) < 0) {
      elite.add(point);
      if (elite.size() > ELITE_SIZE) {
        elite.pollLast();
      }
    }
  }

  /** The feasible non-dominated points; neighbours in the list are mostly close. */
  public List<Point> front() {
    return archive.members();
  }

  /** The front, or the least violating point when nothing is feasible. */
  public List<Point> best() {
    return archive.size() > 0 || elite.isEmpty() ? front() : List.of(elite.first());
  }

  /** The least violating points, and among feasible ones the best in the first cost. */
  public List<Point> elite() {
    return new ArrayList<>(elite);
  }

  /** Every point met, in the order of the elite. */
  public List<Point> ranking() {
    return met.values().stream().sorted(BEST_FIRST).toList();
  }

  public Archive archive() {
    return archive;
  }

  public boolean hasMet(Key design) {
    return met.containsKey(design);
  }

  /** How many distinct designs were evaluated. */
  public int spent() {
    return met.size();
  }

  /** How often a point has entered the front. */
  int advances() {
    return advances;
  }

  /** How many designs lacked a value for an objective or a constraint. */
  public int undefined() {
    return (int) met.values().stream().filter(p -> p.violation() >= Point.UNDEFINED).count();
  }

  public Space space() {
    return space;
  }

  public int slacks() {
    return slacks;
  }

  public int costs() {
    return costs;
  }
}
