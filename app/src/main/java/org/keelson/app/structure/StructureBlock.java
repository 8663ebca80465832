package org.keelson.app.structure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelson.app.casefile.Block;
import org.keelson.app.report.StrengthReport.Quantity;

/** A block that {@code analyse} can show. */
interface StructureBlock extends Block {

  List<? extends Result<?>> results();

  @Override
  default List<Output> outputs() {
    return Result.outputs(results());
  }

  /** Every output that has a value at these inputs. */
  default List<Quantity> quantities(double[] inputs) {
    List<? extends Result<?>> results = results();
    boolean[] all = new boolean[results.size()];
    Arrays.fill(all, true);
    double[] values = new double[all.length];
    model(all, new boolean[inputs.length]).evaluate(inputs, values);
    return IntStream.range(0, values.length)
        .filter(i -> !Double.isNaN(values[i]))
        .mapToObj(i -> quantity(results.get(i), values[i]))
        .toList();
  }

  private static Quantity quantity(Result<?> result, double value) {
    boolean headline = result.name().matches("mass|volume|Mu_hog|Mu_sag|buckling(_net)?");
    return new Quantity(result.name(), result.description(), value, result.unit(), headline);
  }
}
