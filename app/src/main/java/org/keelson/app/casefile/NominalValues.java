package org.keelson.app.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.keelson.app.expression.Program;

/**
 * A design's results at nominal values: the listed quantities, then the limit states' margins, then
 * whatever else objectives and constraints name. All come from one call.
 */
final class NominalValues {
  private final Wiring wiring;
  private final List<Integer> values = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Supplier<Program> program;
  private final Supplier<double[]> initial;

  NominalValues(Wiring wiring, double[] initialDesign) {
    this.wiring = wiring;
    program =
        new Lazy<>(() -> wiring.compile(values.stream().mapToInt(Integer::intValue).toArray()));
    initial = new Lazy<>(() -> program.get().evaluate(initialDesign));
  }

  /** Returns the index of a named value, which is added if need be. For use while reading only. */
  int include(String name, Place usedAt) {
    return indexes.computeIfAbsent(
        name,
        added -> {
          values.add(wiring.value(added, usedAt));
          return values.size() - 1;
        });
  }

  void includeMargin(LimitState limitState) {
    values.add(wiring.margin(limitState));
  }

  Program program() {
    return program.get();
  }

  /** Worked out on first use, since it may take a solver. */
  double[] initial() {
    return initial.get();
  }
}
