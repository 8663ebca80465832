package org.keelson.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.keelson.app.io.NoAnswerException;
import org.keelson.reliability.Model;

class TaskTest {
  private record Root() implements Model, Serializable {
    @Override
    public void evaluate(double[] point, double[] outputs) {
      if (point[0] < 0) {
        throw new NoAnswerException("negative");
      }
      outputs[0] = Math.sqrt(point[0]);
    }
  }

  private static Task.Outcome run(double first, double second)
      throws IOException, ClassNotFoundException {
    Task task = new Task(SerializationUtils.serialize(new Root()), 1);
    return SerializationUtils.roundtrip(
        task.call(List.of(new double[] {first}, new double[] {second})));
  }

  @Test
  void returnsARowForEachPoint() throws IOException, ClassNotFoundException {
    assertThat(run(4, 9).rowsOrThrow()).isDeepEqualTo(new double[][] {{2}, {3}});
  }

  @Test
  void aModelsExceptionReachesTheDriverAsItWas() throws IOException, ClassNotFoundException {
    assertThatThrownBy(run(4, -1)::rowsOrThrow)
        .isInstanceOf(NoAnswerException.class)
        .hasMessage("negative");
  }
}
