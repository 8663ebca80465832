package org.keelson.reliability.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelson.reliability.internal.Normal;
import org.keelson.reliability.internal.RandomStream;
import org.keelson.reliability.internal.Vectors;

/**
 * The route for any shape when calls are scarce. In rounds, a surrogate is explored for failures
 * and audited on the true model where its sign is in doubt, and it learns from the audit. A last
 * audit, from which it no longer learns, gives pf and its error.
 */
final class SurrogateSampling {
  static final long FEWEST_CALLS = 40;

  private static final int ROUNDS = 7;
  private static final double TRAINING_SHARE = 0.6;
  private static final double SCOUTING_SHARE = 0.2;
  private static final int POPULATION = 400;
  private static final int PILOT = 3000;
  private static final int MOST_CANDIDATES = 100_000;
  private static final int STAGES = 5;
  private static final double EFFICIENT = 6;
  private static final int FIRST_AUDIT = 400;

  private final Event event;
  private final double targetCov;
  private final RandomStream random;
  private final Surrogate surrogate;
  private double reach;
  private double relativeVariance;

  SurrogateSampling(Event event, double targetCov, double reach) {
    this.event = event;
    this.targetCov = targetCov;
    this.reach = reach;
    random = event.calls().newStream();
    surrogate = new Surrogate(event);
  }

  Outcome run() {
    double training =
        Math.min(TRAINING_SHARE * event.remaining(), Surrogate.MOST_POINTS - surrogate.size());
    int rounds = (int) Math.max(2, Math.min(ROUNDS, training / 12));
    for (int round = 0; round < rounds; round++) {
      train((int) (training / rounds));
    }
    Optional<Mixture> mixture = propose().map(this::improve);
    if (mixture.isEmpty()) {
      Draws draws = new Draws(Mixture.plain(event.dimension()), event::sample, random);
      return Outcome.plain(draws.add(event.remaining()).tally());
    }
    return measure(mixture.get());
  }

  /** A mixture that covers the surrogate's failures, if it has any. */
  private Optional<Mixture> propose() {
    List<double[]> failed = new Explorer(surrogate, random, POPULATION).explore(reach).points();
    if (failed.isEmpty()) {
      return Optional.empty();
    }
    Draws draws = new Draws(Mixture.fit(failed, reach, random), surrogate::at, random).add(PILOT);
    if (!(draws.tally().mean() > 0)) {
      return Optional.empty();
    }
    reach = Scouts.reach(Normal.beta(Math.min(0.5, draws.tally().mean())));
    relativeVariance = draws.tally().relativeVariance();
    return Optional.of(draws.refitted(reach));
  }

  /** Refits for as long as that pays, which among many variables takes several stages. */
  private Mixture improve(Mixture first) {
    Mixture mixture = first;
    for (int stage = 0; stage < STAGES && relativeVariance > EFFICIENT; stage++) {
      Draws draws = new Draws(mixture, surrogate::at, random).add(2 * PILOT);
      relativeVariance = draws.tally().relativeVariance();
      mixture = draws.refitted(reach);
    }
    return mixture;
  }

  private void train(int calls) {
    List<double[]> points = new ArrayList<>();
    double[] audited = {};
    Optional<Audit> audit =
        propose()
            .map(mixture -> new Audit(surrogate, mixture, PILOT, random))
            .filter(drawn -> drawn.foretold().mean() > 0);
    if (audit.isPresent()) {
      Audit.Result result = audit.get().run(event, (int) ((1 - SCOUTING_SHARE) * calls), random);
      points.addAll(List.of(result.points()));
      audited = result.truth();
    }
    double[][] scouts = leastSure(calls - points.size());
    double[] truth = Arrays.copyOf(audited, calls);
    System.arraycopy(event.at(scouts), 0, truth, audited.length, scouts.length);
    points.addAll(List.of(scouts));
    surrogate.learn(points.toArray(new double[0][]), truth, audited.length);
  }

  /** Points all over the reach that the surrogate calls safe with the least reason. */
  private double[][] leastSure(int count) {
    double radius = Math.sqrt(reach * reach + event.dimension() - 1);
    double[][] cloud = new double[12 * count][];
    double[] sureness = new double[cloud.length];
    for (int p = 0; p < cloud.length; p++) {
      double[] u = Scouts.cloudPoint(event.dimension(), reach, random);
      cloud[p] = Vectors.times(Math.min(1, radius / Vectors.norm(u)), u);
      double score = surrogate.score(cloud[p]);
      sureness[p] = score < 0 ? Double.POSITIVE_INFINITY : score;
    }
    return IntStream.range(0, cloud.length)
        .boxed()
        .sorted(Comparator.comparingDouble(p -> sureness[p]))
        .limit(count)
        .map(p -> cloud[p])
        .toArray(double[][]::new);
  }

  private Outcome measure(Mixture mixture) {
    double wanted = 2 * relativeVariance / (targetCov * targetCov);
    double affordable = Math.min(MOST_CANDIDATES, 2e6 / event.dimension());
    int count = (int) Math.max(PILOT, Math.min(wanted, affordable));
    Audit audit = new Audit(surrogate, mixture, count, random);
    if (!(audit.foretold().mean() > 0)) {
      return Outcome.of("a surrogate", audit.foretold().measurement());
    }
    int first = event.remaining() > 2 * FIRST_AUDIT ? FIRST_AUDIT : (int) event.remaining();
    Measurement measured = audit.run(event, first, random).measurement();
    if (measured.cov() > targetCov && event.remaining() > FIRST_AUDIT) {
      // The first audit only sizes the second, so that its luck does not choose the result.
      double needed = 1.5 * FIRST_AUDIT * Math.pow(measured.cov() / targetCov, 2);
      int calls = (int) Math.min(Math.min(event.remaining(), count / 2.0), needed);
      measured = audit.run(event, calls, random).measurement();
    }
    if (!(measured.pf() > 0)) {
      measured = audit.foretold().measurement().widened(measured.error() + audit.foretold().mean());
    }
    return Outcome.of("a surrogate corrected by importance sampling", measured)
        .locatedAmong(audit.foretoldFailures(), surrogate);
  }
}
