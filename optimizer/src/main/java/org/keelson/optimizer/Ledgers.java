package org.keelson.optimizer;

import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilitySettings;

/** Opens the ledgers of one run. */
record Ledgers(DesignProblem problem, BatchEvaluator evaluator, Journal journal, Monitor monitor) {

  Ledger nominal() {
    Models models = problem.models();
    return open(
        new Ledger.Work(
            Journal.Kind.NOMINAL,
            inside -> models.nominal(),
            models.width(),
            models.microsecondsPerCall()));
  }

  /** Every design gets the same random numbers, so that noise hardly disturbs their order. */
  Ledger analyses(
      Journal.Kind kind,
      ReliabilityMethod method,
      ReliabilitySettings settings,
      double microseconds) {
    Models models = problem.models();
    return open(
        new Ledger.Work(
            kind,
            inside ->
                new Analysis.Task(
                    models.reliability(),
                    method,
                    settings.withEvaluator(inside),
                    models.expensive()),
            Analysis.width(models.probabilities().size()),
            microseconds));
  }

  private Ledger open(Ledger.Work work) {
    return new Ledger(work, problem.variables().size(), evaluator, journal, monitor);
  }
}
