package org.keelson.reliability.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.Status;
import org.keelson.reliability.internal.StandardModel;
import org.keelson.reliability.internal.fast.Fast;
import org.keelson.reliability.internal.fast.Tail;
import org.keelson.reliability.internal.fast.Tails;
import org.keelson.reliability.internal.system.FirstOrderSystem;
import org.keelson.reliability.internal.system.Gate;
import org.keelson.reliability.internal.system.SystemLogic;

/** One run of the method: it shares the budget among the limit states and then the system. */
final class Analysis {
  private final Calls calls;
  private final StandardModel model;
  private final SystemLogic logic;
  private final double targetCov;
  private final List<Tail> tails;
  private final double[] scales;
  private final Routes routes;
  private final Union union;
  private final Estimate[] limitStates;
  private int limitStatesLeft;

  Analysis(Calls calls, SystemLogic logic, double targetCov) {
    this.calls = calls;
    this.model = calls.model();
    this.logic = logic;
    this.targetCov = targetCov;
    tails = Tails.fit(model, Math.min(calls.remaining(), Fast.mostCalls(model.dimension()) + 40));
    scales = tails.stream().mapToDouble(tail -> tail.slope() > 0 ? tail.slope() : 1).toArray();
    routes = new Routes(calls, targetCov);
    union = new Union(logic.gates().isEmpty() ? Gate.of(0) : logic.gates().get(0), targetCov);
    limitStates = new Estimate[tails.size()];
    Arrays.setAll(limitStates, k -> tails.get(k).estimate(name(k), model.variables()));
    limitStatesLeft = tails.size();
  }

  ReliabilityResult run(String method) {
    IntStream.range(0, tails.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> tails.get(k).beta()))
        .forEachOrdered(this::analyseLimitState);
    List<Estimate> gates = new ArrayList<>();
    for (Gate gate : logic.gates()) {
      gates.add(analyseGate(gate, logic.gates().size() - gates.size()));
    }
    return ReliabilityResult.of(
            method, model.evaluations(), List.of(limitStates), logic.combine(gates))
        .withRoute(routes.steps())
        .withFailureSamples(calls.failures());
  }

  private void analyseLimitState(int k) {
    Tail tail = tails.get(k);
    // The likeliest limit state is the answer, so it is searched in full however remote it looks.
    boolean first = limitStatesLeft == tails.size() && tail.beta() > 0;
    Optional<Estimate> remote =
        first ? Optional.empty() : routes.remote(name(k), event(k), tail, limitStates[k]);
    Optional<LineSampling.Result> lines =
        remote.isPresent()
            ? Optional.empty()
            : routes.lines(name(k), event(k), tail, union.before(k));
    if (lines.isPresent()) {
      limitStates[k] =
          lines
              .get()
              .whole()
              .estimate(model, targetCov)
              .withDesignPoints(limitStates[k].designPoints());
      union.addAlone(k, lines.get().alone());
    } else {
      Routes.Answer answer =
          remote
              .map(Routes.Answer::unmeasured)
              .orElseGet(
                  () -> routes.general(name(k), event(k), limitStates[k], leads(Gate.of(k))));
      limitStates[k] = answer.estimate();
      union.addWhole(k, answer.estimate(), answer.measurement());
    }
    limitStates[k] = limitStates[k].withName(name(k));
    limitStatesLeft--;
  }

  /** An equal share for each limit state within reach, and for the system if it will need one. */
  private Event event(int k) {
    long remote =
        tails.stream().filter(tail -> tail.beta() > Tail.REMOTE && tail.doubts().isEmpty()).count();
    long systems = logic.gates().stream().filter(gate -> !gate.isSingle()).count();
    long claims = Math.max(1, limitStatesLeft - remote) + systems - (union.isIntact() ? 1 : 0);
    return new Event(calls, Gate.of(k), scales, calls.remaining() / claims);
  }

  private Estimate analyseGate(Gate gate, int gatesLeft) {
    if (gate.isSingle()) {
      return limitStates[gate.limitState()];
    }
    Optional<Measurement> summed = union.measurement(gate);
    if (summed.isPresent()) {
      routes.note(ReliabilityResult.SYSTEM + ": summed from its limit states' own samples");
      return summed.get().estimate(model, targetCov);
    }
    List<Estimate> known = List.of(limitStates);
    Estimate firstOrder =
        FirstOrderSystem.estimate(
            gate, known, FirstOrderSystem.modes(known, FirstOrderSystem.directions(known)));
    if (firstOrder.status() == Status.APPROXIMATE && isBeyondReach(gate)) {
      return firstOrder;
    }
    Event event = new Event(calls, gate, scales, calls.remaining() / gatesLeft);
    return routes.general(ReliabilityResult.SYSTEM, event, firstOrder, leads(gate)).estimate();
  }

  /** Whether the limit states alone settle that the event all but never, or always, happens. */
  private boolean isBeyondReach(Gate gate) {
    double[] betas = Arrays.stream(limitStates).mapToDouble(Estimate::beta).toArray();
    return Math.abs(gate.margin(betas)) > Tail.REMOTE;
  }

  /** The sound design points that belong to a limit state or to a series system. */
  private List<Plane> leads(Gate gate) {
    return Arrays.stream(gate.isSeries() && gate.isFlat() ? gate.members() : new int[0])
        .mapToObj(tails::get)
        .filter(Tail::isSound)
        .map(Plane::of)
        .toList();
  }

  private String name(int k) {
    return model.problem().limitStates().get(k);
  }
}
