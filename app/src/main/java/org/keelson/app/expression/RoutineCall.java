package org.keelson.app.expression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelson.reliability.Model;

/**
 * One thread's calls of a routine. A call whose arguments are those at the centre, as when only a
 * load has changed, is answered without running it.
 */
final class RoutineCall {
  private record Centre(double[] arguments, double[] results) {}

  private final Program.Stage stage;
  private final double[] arguments;
  private final double[] results;
  private Model model;
  private @Nullable Centre centre;

  RoutineCall(Program.Stage stage) {
    this.stage = stage;
    arguments = stage.fixed().clone();
    results = new double[stage.outputs()];
    model = stage.model();
  }

  void centreOn(double[] registers) {
    gather(registers);
    model = model.around(arguments.clone());
    run(registers);
    centre = new Centre(arguments.clone(), results.clone());
  }

  void run(double[] registers) {
    gather(registers);
    if (centre != null && Arrays.equals(arguments, centre.arguments())) {
      scatter(centre.results(), registers);
    } else {
      model.evaluate(arguments, results);
      scatter(results, registers);
    }
  }

  private void gather(double[] registers) {
    int[] varying = stage.varying();
    int[] sources = stage.sources();
    for (int i = 0; i < varying.length; i++) {
      arguments[varying[i]] = registers[sources[i]];
    }
  }

  private void scatter(double[] values, double[] registers) {
    int[] wanted = stage.wanted();
    int[] targets = stage.targets();
    for (int i = 0; i < wanted.length; i++) {
      registers[targets[i]] = values[wanted[i]];
    }
  }
}
