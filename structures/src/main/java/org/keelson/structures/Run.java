package org.keelson.structures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.keelson.structures.Junctions.Segment;

/**
 * Plating that goes on, over any seams and slight knuckles, from one hard corner or free edge to
 * the next. A hard corner is a junction of three plates or more, a knuckle over 30°, or a bilge.
 */
record Run(List<Segment> segments, boolean startsFree, boolean endsFree) {
  private static final double COS_30 = Math.sqrt(3) / 2 - 1e-9;

  private static final class Node {
    final double y;
    final double z;
    final List<Branch> branches = new ArrayList<>();

    Node(double y, double z) {
      this.y = y;
      this.z = z;
    }

    boolean isSeam() {
      if (branches.size() != 2) {
        return false;
      }
      Line a = branches.get(0).line();
      Line b = branches.get(1).line();
      double dot = (a.y1() - a.y0()) * (b.y1() - b.y0()) + (a.z1() - a.z0()) * (b.z1() - b.z0());
      return !a.curved() && !b.curved() && -dot >= COS_30 * a.length() * b.length();
    }
  }

  /** A segment as seen from one of its nodes; {@code identity} is the same from both. */
  private record Branch(Segment away, Segment identity, Node far) {
    Line line() {
      return away.line().part(away.from(), away.to());
    }
  }

  static List<Run> of(BoundSection section, Outline outline) {
    List<Node> nodes = new ArrayList<>();
    for (Segment segment : Junctions.segments(section, outline)) {
      Node start = node(nodes, segment.line(), segment.from(), outline);
      Node end = node(nodes, segment.line(), segment.to(), outline);
      start.branches.add(new Branch(segment, segment, end));
      end.branches.add(new Branch(segment.reversed(), segment, start));
    }
    List<Node> starts = nodes.stream().filter(node -> !node.isSeam()).toList();
    if (starts.isEmpty()) {
      // A smooth ring: its lowest seam serves as the one corner.
      starts = List.of(Collections.min(nodes, Comparator.comparingDouble(node -> node.z)));
    }
    Set<Segment> walked = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Run> runs = new ArrayList<>();
    for (Node start : starts) {
      for (Branch branch : start.branches) {
        if (!walked.contains(branch.identity)) {
          runs.add(walk(start, branch, walked));
        }
      }
    }
    return runs;
  }

  private static Node node(List<Node> nodes, Line line, double along, Outline outline) {
    double y = line.y(along);
    double z = line.z(along);
    double reach = 2 * outline.tolerance;
    for (Node node : nodes) {
      if (Math.abs(node.z - z) <= reach && Line.distance(node.y - y, node.z - z) <= reach) {
        return node;
      }
    }
    Node node = new Node(y, z);
    nodes.add(node);
    return node;
  }

  private static Run walk(Node start, Branch first, Set<Segment> walked) {
    List<Segment> segments = new ArrayList<>();
    Branch branch = first;
    Node end = start;
    while (walked.add(branch.identity)) {
      segments.add(branch.away);
      end = branch.far;
      if (end.isSeam()) {
        branch = end.branches.get(walked.contains(end.branches.get(0).identity) ? 1 : 0);
      }
    }
    return new Run(segments, start.branches.size() == 1, end.branches.size() == 1);
  }

  double length() {
    double length = 0;
    for (Segment segment : segments) {
      length += segment.length();
    }
    return length;
  }

  boolean curved() {
    return segments.get(0).line().curved();
  }

  /** The plating between two distances along the run. */
  List<Line> between(double from, double to) {
    List<Line> pieces = new ArrayList<>(2);
    double start = 0;
    for (Segment segment : segments) {
      double low = Math.max(from, start) - start;
      double high = Math.min(to - start, segment.length());
      if (high - low > 1e-9 * segment.line().length()) {
        double direction = Math.signum(segment.to() - segment.from());
        pieces.add(
            segment
                .line()
                .part(segment.from() + direction * low, segment.from() + direction * high));
      }
      start += segment.length();
    }
    return pieces;
  }
}
