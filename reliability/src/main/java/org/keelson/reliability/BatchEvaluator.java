package org.keelson.reliability;

import java.util.function.IntConsumer;
import org.keelson.reliability.internal.ThreadEvaluator;

/** Evaluates a model at many points. The outputs do not depend on how the work is shared out. */
public interface BatchEvaluator extends AutoCloseable {

  /**
   * Returns one row of {@code outputs} numbers for each point, in the order of the points. If a
   * call throws, the calls under way end first and the exception is passed on.
   */
  double[][] evaluate(Model model, double[][] points, int outputs);

  /** Runs tasks 0 to {@code count - 1} on this machine, in parallel if the evaluator is. */
  default void forEach(int count, IntConsumer task) {
    double[][] indices = new double[count][];
    for (int i = 0; i < count; i++) {
      indices[i] = new double[] {i};
    }
    evaluate((index, none) -> task.accept((int) index[0]), indices, 0);
  }

  /** How many calls run at once. Results must not depend on it. */
  int parallelism();

  /** Whether serializable models are sent to other machines. Other models still run on this one. */
  default boolean distributed() {
    return false;
  }

  @Override
  default void close() {}

  /** Evaluates on the calling thread. */
  static BatchEvaluator sequential() {
    return threads(1);
  }

  /** Evaluates on every core of this machine. */
  static BatchEvaluator allCores() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Evaluates on {@code count} threads, the calling one among them. Idle threads end by themselves.
   */
  static BatchEvaluator threads(int count) {
    return new ThreadEvaluator(count);
  }
}
