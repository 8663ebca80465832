package org.keelson.app.casefile;

import java.util.function.Consumer;
import org.keelson.app.expression.Program;
import org.keelson.app.io.Numbers;

/** Warns of input that is valid but more likely a slip, since its results would look sound. */
record Cautions(Wiring wiring, double[] initialDesign, Consumer<String> warnings) {

  void review(Definitions definitions, Goals goals, String file) {
    definitions.randomVariables().forEach(variable -> review(variable.scatter().orElseThrow()));
    definitions.limitStates.forEach(
        limitState -> limitState.demand().ifPresent(this::reviewDemand));
    goals.objectives().forEach(objective -> review(objective, file));
    goals.constraints().forEach(constraint -> review(constraint, file));
  }

  private void review(Scatter scatter) {
    Formula cov = scatter.parameters().get("cov");
    if (cov != null && !scatter.family().equals("exponential") && value(cov) >= 1) {
      warnings.accept(
          cov.place()
              + ": a cov of "
              + Numbers.brief(value(cov))
              + " means "
              + Numbers.brief(100 * value(cov))
              + "%. Write a percentage as a fraction, or give \"std\" if this is meant.");
    }
  }

  private void reviewDemand(Formula demand) {
    double nominal = value(demand);
    if (nominal < 0) {
      warnings.accept(
          demand.place()
              + ": the demand is "
              + Numbers.brief(nominal)
              + " at nominal values, and a negative demand never fails."
              + " If the sign only gives a direction, such as sagging, use its size.");
    }
  }

  private void review(Goals.Objective objective, String file) {
    if (objective
        .measure()
        .bareProbability()
        .filter(used -> used.asBeta() != objective.maximized())
        .isPresent()) {
      warnings.accept(
          file
              + ": objectives: to "
              + (objective.maximized() ? "maximize " : "minimize ")
              + objective.measure().text()
              + " seeks the least safe design.");
    }
  }

  private void review(Goals.Constraint constraint, String file) {
    boolean limitsPf =
        constraint.lesser().bareProbability().filter(used -> !used.asBeta()).isPresent();
    if (limitsPf && constraint.greater().constant().orElse(0) >= 1) {
      warnings.accept(
          file
              + ": constraints: every design meets \""
              + constraint.text()
              + "\". Write a percentage as a fraction.");
    }
  }

  /** NaN if it would take a solver. */
  private double value(Formula formula) {
    Program program = wiring.compile(wiring.add(formula));
    return program.expensive() ? Double.NaN : program.evaluate(initialDesign)[0];
  }
}
