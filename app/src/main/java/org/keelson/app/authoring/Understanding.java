package org.keelson.app.authoring;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code check} reports, at the initial design. The components are its JSON keys. */
record Understanding(
    String name,
    List<Value> constants,
    List<Designed> designVariables,
    List<Random> randomVariables,
    List<Correlated> correlations,
    List<String> blocks,
    List<Value> quantities,
    List<Margin> limitStates,
    @Nullable String system,
    List<String> objectives,
    List<Constraint> constraints,
    List<String> warnings) {

  record Value(String name, double value, String unit) {}

  /** The step is NaN unless the variable is stepped. */
  record Designed(
      String name,
      double initial,
      double min,
      double max,
      double step,
      List<Double> values,
      String unit) {}

  record Random(
      String name,
      String distribution,
      double nominal,
      double mean,
      double std,
      double cov,
      Map<String, Double> parameters,
      String unit) {}

  record Correlated(List<String> between, double rho) {}

  record Margin(String name, double nominalMargin) {}

  /**
   * {@code met} is null if it was not evaluated; {@code estimated} if it rests on an unchecked pf.
   */
  record Constraint(
      String text, @Nullable Boolean met, boolean estimated, double lesser, double greater) {}
}
