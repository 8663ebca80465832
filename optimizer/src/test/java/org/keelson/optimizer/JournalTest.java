package org.keelson.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelson.optimizer.Problems.quick;
import static org.keelson.optimizer.Problems.rows;
import static org.keelson.optimizer.Problems.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JournalTest {
  private record Memory(List<Map.Entry<Kind, List<double[]>>> calls) implements Journal {
    Memory() {
      this(new ArrayList<>());
    }

    @Override
    public List<double[]> recall(Kind kind) {
      return calls.stream()
          .filter(call -> call.getKey() == kind)
          .flatMap(call -> call.getValue().stream())
          .toList();
    }

    @Override
    public void record(Kind kind, List<double[]> entries) {
      calls.add(Map.entry(kind, entries));
    }

    Memory first(int count) {
      return new Memory(new ArrayList<>(calls.subList(0, count)));
    }

    int entries() {
      return calls.stream().mapToInt(call -> call.getValue().size()).sum();
    }
  }

  /** The method is wrong, so that the run includes corrections and further searches. */
  private static Search search() {
    var problem = tie(0.01).minimize(Measure.pf("g")).require(Measure.beta("g").atLeast(2));
    return quick(problem).withIterations(10).withChecks(3).withMethod(Problems.biased(1.1));
  }

  @ParameterizedTest
  @EnumSource
  void aSearchCutAtAnyPointResumesToTheSameFrontAndRepeatsNothing(Strategy strategy) {
    SplittableRandom random = new SplittableRandom(1);
    for (Algorithm algorithm : Algorithm.values()) {
      Search search = search().withStrategy(strategy).withAlgorithm(algorithm);
      Memory whole = new Memory();
      List<String> front = rows(search.withJournal(whole).run());
      for (int cut = 0; cut < 10; cut++) {
        Memory part = whole.first(random.nextInt(whole.calls.size() + 1));

        assertThat(rows(search.withJournal(part).run())).isEqualTo(front);
        assertThat(part.entries()).isEqualTo(whole.entries());
      }
    }
  }

  @Test
  void aStoppedSearchGivesTheFrontSoFar() {
    Memory journal = new Memory();
    Search search = search().withStrategy(Strategy.PROBABILISTIC).withJournal(journal);

    SearchResult stopped = search.withStop(() -> journal.calls.size() > 6).run();

    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.front()).isNotEmpty();
    assertThat(stopped.verification()).isEmpty();
    assertThat(rows(search.run())).isEqualTo(rows(search.withJournal(Journal.none()).run()));
  }

  @Test
  void aSearchThatTakesAnotherPathStillUsesTheJournal() {
    Search search = search().withStrategy(Strategy.PROBABILISTIC).withChecks(0);
    Memory journal = new Memory();
    List<Design> earlier = search.withIterations(50).withJournal(journal).run().front();

    Search other = search.withAlgorithm(Algorithm.MOPSO).withIterations(2).withSeed(9);
    List<Design> later = other.withJournal(journal).run().front();

    double[] reference = {16, 0};
    assertThat(Hypervolume.of(later.stream().map(Design::costs).toList(), reference))
        .isGreaterThanOrEqualTo(
            Hypervolume.of(earlier.stream().map(Design::costs).toList(), reference));
  }
}
