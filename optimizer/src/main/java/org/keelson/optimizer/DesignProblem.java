package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelson.optimizer.internal.Space;
import org.keelson.reliability.Model;
import org.keelson.reliability.ReliabilityResult;

/**
 * What to choose, what to aim at and what to respect. Immutable.
 *
 * <pre>{@code
 * DesignProblem problem = DesignProblem.builder()
 *     .variable(DesignVariable.stepped("t", 5, 20, 0.5))
 *     .reliability(d -> ReliabilityProblem.of(loads, x -> d[0] * x[0] - x[1]))
 *     .minimize(Measure.of("mass", d -> 7.85 * d[0]))
 *     .minimize(Measure.pf("g"))
 *     .build();
 * }</pre>
 */
public final class DesignProblem {
  record Objective(Measure measure, boolean maximized) {}

  private final List<DesignVariable> variables;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  private final Models models;

  private DesignProblem(Builder builder) {
    variables = List.copyOf(builder.variables);
    objectives = List.copyOf(builder.objectives);
    constraints = List.copyOf(builder.constraints);
    models =
        new Models(
            builder.nominal,
            builder.quantities,
            builder.firstMargin,
            builder.reliability,
            initialDesign());
    measures().forEach(this::requireKnownLimitStates);
  }

  /** Starts a problem. */
  public static Builder builder() {
    return new Builder();
  }

  /** The variables, in the order of a design's values. */
  public List<DesignVariable> variables() {
    return variables;
  }

  double[] initialDesign() {
    return variables.stream().mapToDouble(DesignVariable::initial).toArray();
  }

  Space space() {
    return new Space(variables.stream().map(DesignVariable::axis).toList());
  }

  List<Objective> objectives() {
    return objectives;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  Models models() {
    return models;
  }

  /** The limit states that objectives and constraints name. */
  Set<String> usedLimitStates() {
    return Set.copyOf(measures().flatMap(measure -> measure.limitStates().stream()).toList());
  }

  private Stream<Measure> measures() {
    return Stream.concat(
        objectives.stream().map(Objective::measure),
        constraints.stream().flatMap(c -> Stream.of(c.lesser(), c.greater())));
  }

  private void requireKnownLimitStates(Measure measure) {
    for (String name : measure.limitStates()) {
      if (!models.probabilities().contains(name)) {
        throw new IllegalArgumentException(
            measure.name() + " uses " + name + ", which is not among " + models.probabilities());
      }
    }
  }

  /** Collects the parts of a problem. */
  public static final class Builder {
    private final List<DesignVariable> variables = new ArrayList<>();
    private final List<Objective> objectives = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private @Nullable Model nominal;
    private int quantities;
    private int firstMargin = Models.NO_MARGINS;
    private @Nullable ReliabilityModel reliability;

    private Builder() {}

    /** Adds a design variable. */
    public Builder variable(DesignVariable variable) {
      if (variables.stream().anyMatch(other -> other.name().equals(variable.name()))) {
        throw new IllegalArgumentException("two variables are named " + variable.name());
      }
      variables.add(variable);
      return this;
    }

    /**
     * Sets a model from a design to so many deterministic quantities, which measures may read. It
     * runs once for each design, in parallel, and its results go into the {@link Journal}.
     */
    public Builder nominal(Model model, int quantities) {
      if (quantities < 0) {
        throw new IllegalArgumentException("quantities must not be negative, but is " + quantities);
      }
      this.nominal = model;
      this.quantities = quantities;
      return this;
    }

    /**
     * Says that the nominal model also gives the margin of each limit state, in their order, from
     * this output on. Otherwise margins are taken at the means, at one more call for each design.
     */
    public Builder marginsFrom(int firstMargin) {
      if (firstMargin < 0) {
        throw new IllegalArgumentException("firstMargin must not be negative: " + firstMargin);
      }
      this.firstMargin = firstMargin;
      return this;
    }

    /** Sets the limit states. Their system is known as {@value ReliabilityResult#SYSTEM}. */
    public Builder reliability(ReliabilityModel reliability) {
      this.reliability = reliability;
      return this;
    }

    /** Adds an objective to make small. */
    public Builder minimize(Measure measure) {
      objectives.add(new Objective(measure, false));
      return this;
    }

    /** Adds an objective to make large. */
    public Builder maximize(Measure measure) {
      objectives.add(new Objective(measure, true));
      return this;
    }

    /** Adds a constraint. */
    public Builder require(Constraint constraint) {
      constraints.add(constraint);
      return this;
    }

    /** Checks and finishes the problem. It evaluates no limit state. */
    public DesignProblem build() {
      if (variables.isEmpty()) {
        throw new IllegalArgumentException("a problem needs at least one design variable");
      }
      return new DesignProblem(this);
    }
  }
}
