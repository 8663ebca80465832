package org.keelson.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.Model;

class LedgerTest {
  private static final double TEN_SECONDS = 1e7;

  private record Cluster(int parallelism) implements BatchEvaluator {
    @Override
    public double[][] evaluate(Model model, double[][] points, int outputs) {
      return BatchEvaluator.sequential().evaluate(model, points, outputs);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ESTIMATE, 100, 1000, 1",
    "ESTIMATE, 2, 1000, 1000",
    "ESTIMATE, 2, 2, 1",
    "CHECK, 100, 1000, 1000",
    "NOMINAL, 1, 1000, 1"
  })
  void workersShareOneDesignOnlyWhereThatIsFaster(
      Journal.Kind kind, int designs, int workers, int workersPerDesign) {
    Ledger.Work work =
        new Ledger.Work(
            kind, inside -> (design, row) -> row[0] = inside.parallelism(), 1, TEN_SECONDS);
    Monitor monitor = new Monitor(progress -> {}, () -> false);
    Ledger ledger = new Ledger(work, 1, new Cluster(workers), Journal.none(), monitor);

    ledger.fill(IntStream.range(0, designs).mapToObj(i -> new double[] {i}).toList());

    assertThat(ledger.get(new double[] {0})).containsExactly(workersPerDesign);
  }
}
