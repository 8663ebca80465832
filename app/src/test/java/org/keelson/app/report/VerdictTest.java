package org.keelson.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelson.app.report.SampleReports.strategy;

import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
  @Test
  void theCheapestOfTheNearlyBestWins() {
    assertThat(Verdict.sentences(SampleReports.comparison("probabilistic").strategies()))
        .containsExactly(
            "Use hybrid: it reaches 99.80% of the best hypervolume in 4 s and 4,000 model calls.",
            "The filtered strategy reaches 91.00% of the best, with 0.25 times the calls and 0.25"
                + " times the time.",
            "The probabilistic strategy reaches 100.00% of the best, with 13 times the calls and 13"
                + " times the time; its range over the seeds overlaps that of hybrid.");
  }

  @Test
  void aClearlyBetterFrontIsWorthItsCostButOneSeedIsNoProof() {
    List<String> verdict =
        Verdict.sentences(List.of(strategy("a", 10, 99), strategy("b", 9000, 100)));

    assertThat(verdict.get(0)).startsWith("Use b: it reaches the best hypervolume");
    assertThat(verdict.get(2)).startsWith("One seed");
  }

  @Test
  void aTieIsCalledOne() {
    assertThat(
            Verdict.sentences(
                List.of(strategy("a", 101, 100, 100), strategy("b", 100, 99.9, 99.9))))
        .endsWith(
            "The a strategy reaches 100.00% of the best, with about the same calls and about the same time.",
            "All are within 0.5%: only cost separates them on this case.");
  }

  @Test
  void aStrategyWithoutAFrontIsNeverChosen() {
    assertThat(Verdict.sentences(List.of(strategy("a", 10, 0, 0), strategy("b", 90, 5, 5))))
        .endsWith("The a strategy found no front inside the shared box.");
    assertThat(Verdict.sentences(List.of(strategy("a", 10, Double.NaN))).get(0))
        .startsWith("No strategy");
  }
}
