package org.keelson.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.keelson.reliability.Distributions.normal;
import static org.keelson.reliability.ThesisExamples.named;
import static org.keelson.reliability.ThesisExamples.problem;
import static org.keelson.reliability.ThesisExamples.variables;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionReductionTest {
  private static Estimate drm(ReliabilityProblem problem) {
    return ReliabilityMethods.drm().analyse(problem).system();
  }

  /** An independent implementation. Pirić 2014, Tables 6.2 to 6.24, lies within 1.2% of it. */
  @ParameterizedTest
  @CsvSource({
    "frame-collapse, g, 4, 25, 270.0, 8.356e4, 2.774e7, 9.758e9, 1.253e-2",
    "nonlinear, g, 4, 21, 1605, 3.199e6, 7.134e9, 1.743e13, 2.118e-2",
    "two-design-points, g, 6, 13, 4.495, 21.715, 110.154, 582.741,",
    "concave, g, 6, 13, 4.317, 37.17, 446.6, 7284,",
    "frame-system, g1, 6, 43, 242.8, 7.42e4, 2.536e7, 9.37e9, 1.826e-2",
    "frame-system, g2, 6, 43, 328.6, 1.499e5, 7.647e7, 4.317e10, 5.531e-2",
    "frame-system, g3, 6, 43, 353.7, 1.414e5, 6.144e7, 2.847e10, 2.788e-3",
    "msc-napoli, g, 6, 49, 1020, 1.551e6, 2.688e9, 5.337e12, 7.104e-2"
  })
  void meetsTheReferenceMomentsAndProbabilities(
      String example,
      String name,
      int points,
      int calls,
      double m1,
      double m2,
      double m3,
      double m4,
      Double pf) {
    ReliabilityResult result = ReliabilityMethods.drm(points).analyse(named(example));
    Estimate estimate = result.limitState(name);
    assertThat(result.evaluations()).isEqualTo(calls);
    double[] moments = {m1, m2, m3, m4};
    for (int i = 0; i < 4; i++) {
      assertThat(estimate.details().get("moment" + (i + 1)))
          .isCloseTo(moments[i], withinPercentage(0.05));
    }
    if (pf == null) {
      assertThat(estimate.status()).isEqualTo(Status.DOUBTFUL);
      assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("misfit"));
    } else {
      assertThat(estimate.pf()).isCloseTo(pf, withinPercentage(0.05));
      assertThat(estimate.status()).isEqualTo(Status.APPROXIMATE);
    }
  }

  @Test
  void meetsTheOtherReferenceValues() {
    // An independent implementation.
    assertThat(drm(named("correlated-mixed")).pf()).isCloseTo(0.4496, within(5e-5));
    assertThat(drm(named("two-design-points")).pf()).isCloseTo(3.0e-3, within(5e-5));
    assertThat(drm(named("concave")).pf()).isCloseTo(0.115, within(5e-4));
    assertThat(
            drm(named("msc-napoli")).importance().values().stream()
                .mapToDouble(s -> 100 * s)
                .toArray())
        .containsExactly(new double[] {67.4, 2.4, 5.4, 12.2, 3.8, 5.0, 2.9, 0.9}, within(0.05));
    // Pirić 2014, Table 6.5.
    Map<String, Double> fit =
        ReliabilityMethods.drm(4).analyse(named("nonlinear")).system().details();
    assertThat(Stream.of("mu1", "mu2", "sigma1", "sigma2").mapToDouble(fit::get).toArray())
        .containsExactly(new double[] {1033.64, 2178.00, 729.11, 727.35}, within(0.2));
  }

  /** Pirić 2014, Tables 6.20 and 6.21. */
  @Test
  void combinesTheModesOfTheFrame() {
    ReliabilityProblem frame = named("frame-system");
    ReliabilityResult result = ReliabilityMethods.drm().analyse(frame);
    double[][] rho = SystemBounds.of(frame, result).correlations();
    assertThat(new double[] {rho[0][1], rho[0][2], rho[1][2]})
        .containsExactly(new double[] {0.8695, 0.6395, 0.8926}, within(1e-3));
    assertThat(result.system().pf()).isCloseTo(5.854e-2, withinPercentage(0.2));
  }

  @Property(tries = 40, seed = "1")
  void isExactForANormalMarginOfAnySize(
      @ForAll @DoubleRange(min = -50, max = 50) double beta,
      @ForAll @IntRange(min = -100, max = 100) int power) {
    double unit = Math.pow(10, power);
    Estimate estimate = drm(problem(x -> unit * (x[0] - x[1]), normal(5 * beta, 3), normal(0, 4)));
    assertThat(estimate.beta()).isCloseTo(beta, within(1e-4));
  }

  @Test
  void doubtsFlatKinkedAndTurningCutsAndFarTails() {
    Distribution z = normal(0, 1);
    assertDoubt(problem(x -> 3 - x[0] * x[1] - x[2], z, z, z), "x1 and x2 are flat");
    assertDoubt(problem(x -> Math.min(2.5 - x[0], 3) - x[1], z, z), "x1 are kinked");
    assertDoubt(problem(x -> 3 - 0.3 * x[0] * x[0] - x[1], z, z), "x1 turn back");
    assertDoubt(problem(x -> 4 - x[0], z), "beyond the sampled points");
  }

  @Test
  void aModeWithoutDemandLeavesItsSystemAlone() {
    Model panel =
        (x, g) -> {
          g[0] = x[0];
          g[1] = LimitStates.logRatio(1, -1 - x[0] * x[0]);
        };
    ReliabilityResult result =
        ReliabilityMethods.drm()
            .analyse(
                ReliabilityProblem.of(variables(normal(2, 1)).build(), panel, List.of("a", "b")));
    assertThat(result.limitState("b").status()).isEqualTo(Status.DOUBTFUL);
    assertThat(result.system().beta()).isCloseTo(2, within(1e-6));
  }

  @Test
  void refusesTooFewPoints() {
    assertThatThrownBy(() -> ReliabilityMethods.drm(2)).hasMessageContaining("points");
  }

  private static void assertDoubt(ReliabilityProblem problem, String cause) {
    assertThat(drm(problem).status()).isEqualTo(Status.DOUBTFUL);
    assertThat(drm(problem).warnings()).anyMatch(warning -> warning.contains(cause));
  }
}
