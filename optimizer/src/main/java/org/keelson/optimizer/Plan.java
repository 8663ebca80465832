package org.keelson.optimizer;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityMethods;

/** The options of a search. A {@link Search} changes only its own fresh copy. */
final class Plan {
  static final int AUTOMATIC = -1;

  Strategy strategy = Strategy.HYBRID;
  Algorithm algorithm = Algorithm.NSGA2;
  int population = 100;
  int iterations = 250;
  int refinement = AUTOMATIC;
  double localShare = 0.8;
  long seed = 1;
  ReliabilityMethod method = ReliabilityMethods.fast();
  ReliabilityMethod checkMethod = ReliabilityMethods.auto();
  int checks = AUTOMATIC;
  long callsPerCheck = AUTOMATIC;
  BatchEvaluator evaluator = BatchEvaluator.allCores();
  Journal journal = Journal.none();
  Consumer<Progress> listener = progress -> {};
  BooleanSupplier stop = () -> false;

  Plan copy() {
    Plan copy = new Plan();
    copy.strategy = strategy;
    copy.algorithm = algorithm;
    copy.population = population;
    copy.iterations = iterations;
    copy.refinement = refinement;
    copy.localShare = localShare;
    copy.seed = seed;
    copy.method = method;
    copy.checkMethod = checkMethod;
    copy.checks = checks;
    copy.callsPerCheck = callsPerCheck;
    copy.evaluator = evaluator;
    copy.journal = journal;
    copy.listener = listener;
    copy.stop = stop;
    return copy;
  }
}
