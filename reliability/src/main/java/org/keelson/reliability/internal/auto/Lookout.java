package org.keelson.reliability.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.keelson.reliability.internal.Text;
import org.keelson.reliability.internal.fast.Tail;

/** Sends the scouts of one analysis, and tells from them where else an event may happen. */
final class Lookout {
  private static final int FEW_VARIABLES = 3;
  private static final int MOST_LEADS = 16;
  private static final int DENSE_CLOUD = 1000;
  private static final int SCOUTS_ALONG_SURFACE = 64;

  private final Calls calls;
  private final Consumer<String> log;
  private final List<Scouts> sent = new ArrayList<>();

  Lookout(Calls calls, Consumer<String> log) {
    this.calls = calls;
    this.log = log;
  }

  /** Limit states of like beta share their scouts. Empty if the budget has no room for any. */
  Optional<Scouts> scouts(Event event, double beta) {
    double reach = Scouts.reach(beta);
    boolean scarce = event.remaining() < MixtureSampling.FEWEST_CALLS / 10;
    Optional<Scouts> known =
        sent.stream()
            .filter(old -> old.serves(reach) || (scarce && old.reach() > reach))
            .findFirst();
    long allowance = event.remaining() * 2 / 5;
    if (known.isPresent() || allowance < Scouts.FEWEST / 2) {
      return known;
    }
    Scouts scouts = Scouts.send(calls, reach, allowance);
    sent.add(scouts);
    log.accept("scouts out to " + Text.number(reach, 2) + " standard deviations");
    return Optional.of(scouts);
  }

  /** The first scouts of the analysis, which are sent now if there are none. */
  Optional<Scouts> first(Event event, double beta) {
    return sent.stream().findFirst().or(() -> scouts(event, beta));
  }

  static boolean hasRival(Scouts scouts, Event event, Tail tail) {
    List<Plane> known = List.of(Plane.of(tail));
    return !scouts.rivals(event, known, Scouts.reach(tail.distance()), 1, 0).isEmpty();
  }

  /** A second look, where the earlier scouts were few. */
  boolean hasRivalBeside(Scouts earlier, Event event, Tail tail) {
    int count = (int) Math.min(SCOUTS_ALONG_SURFACE, event.remaining() / 4);
    if (earlier.points().length >= DENSE_CLOUD || tail.distance() <= 0) {
      return false;
    }
    Scouts beside = Scouts.along(calls, Plane.of(tail), count);
    log.accept("scouts along the surface");
    return hasRival(beside, event, tail);
  }

  /** Among many variables, exploring easily loses a region that a descent from a scout finds. */
  Hints hints(Event event, double beta, List<Plane> known) {
    List<Plane> leads = new ArrayList<>();
    if (event.dimension() > FEW_VARIABLES) {
      // A guess of beta may be too low, but rivals of a known design point lie as far out as it.
      double nearest = nearest(known);
      double sought = nearest > Tail.REMOTE ? beta : Math.max(beta, nearest);
      double reach = Scouts.reach(sought);
      known.stream()
          .filter(lead -> lead.distance() > 0 && lead.distance() < reach)
          .forEach(leads::add);
      if (isWorthDescents(event, known)) {
        scouts(event, sought)
            .map(out -> out.rivals(event, leads, reach, MOST_LEADS, event.remaining() * 4 / 5))
            .ifPresent(leads::addAll);
      }
      double relevant = Scouts.reach(Math.max(beta, nearest(leads)));
      leads.removeIf(lead -> lead.distance() > relevant);
    }
    return new Hints(Scouts.reach(beta), leads);
  }

  /**
   * With few calls a surrogate learns from the descents too. Where even the cuts found no sound
   * design point, they tend to crowd at a pole or a jump and mislead it.
   */
  private static boolean isWorthDescents(Event event, List<Plane> known) {
    return event.remaining() >= MixtureSampling.FEWEST_CALLS
        || (!known.isEmpty() && event.remaining() >= 200 + 15L * event.dimension());
  }

  private static double nearest(List<Plane> planes) {
    return planes.stream().mapToDouble(Plane::distance).min().orElse(0);
  }
}
