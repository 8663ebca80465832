package org.keelson.reliability.internal.form;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.internal.Saturation;
import org.keelson.reliability.internal.StandardModel;

/**
 * One limit state in standard space, where differences are taken so that the variables' units do
 * not matter. It remembers the first point at which g was NaN.
 */
final class Surface {
  private static final double STEP = 1e-3;

  /** Wide enough to see past a kink, or past the rounding in a solver's output. */
  private static final double WIDE_STEP = 0.05;

  private final StandardModel model;
  private final int limitState;
  private double @Nullable [] undefined;

  Surface(StandardModel model, int limitState) {
    this.model = model;
    this.limitState = limitState;
  }

  StandardModel model() {
    return model;
  }

  String name() {
    return model.problem().limitStates().get(limitState);
  }

  double at(double[] u) {
    return noted(model.evaluate(u)[limitState], u);
  }

  /** The values at points anywhere. */
  double[] at(double[][] points) {
    return column(model.evaluate(points), points);
  }

  /** The values at points so far out that a NaN among them is no cause for a warning. */
  double[] beside(double[][] points) {
    return Arrays.stream(model.evaluate(points)).mapToDouble(row -> row[limitState]).toArray();
  }

  /** The values at points near a centre. */
  double[] near(double[] centre, double[][] points) {
    return column(model.evaluateAround(centre, points), points);
  }

  /** Forward differences, or wide central ones. Entries that cannot be measured are NaN. */
  double[] gradient(double[] u, boolean wide) {
    double step = wide ? WIDE_STEP : model.problem().model().expensive() ? 10 * STEP : STEP;
    double[][] rows = model.cuts(u, wide ? new double[] {step, -step} : new double[] {step});
    double centre = measured(rows[0]);
    double[] gradient = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      double ahead = (measured(rows[wide ? 1 + 2 * i : 1 + i]) - centre) / step;
      double behind = wide ? (centre - measured(rows[2 + 2 * i])) / step : ahead;
      boolean oneSided = Double.isNaN(ahead) || Double.isNaN(behind);
      gradient[i] = oneSided ? (Double.isNaN(ahead) ? behind : ahead) : (ahead + behind) / 2;
    }
    return gradient;
  }

  /** The warning that names a point without a value, if one was met. */
  Optional<String> undefined() {
    return undefined == null ? Optional.empty() : Optional.of(model.noValueAt(undefined));
  }

  private double measured(double[] row) {
    return Saturation.isMeasurable(row[limitState]) ? row[limitState] : Double.NaN;
  }

  private double[] column(double[][] rows, double[][] points) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = noted(rows[i][limitState], points[i]);
    }
    return values;
  }

  private double noted(double g, double[] u) {
    if (Double.isNaN(g) && undefined == null) {
      undefined = u.clone();
    }
    return g;
  }
}
