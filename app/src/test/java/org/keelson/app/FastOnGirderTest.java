package org.keelson.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelson.app.casefile.Case;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.ReliabilitySettings;
import org.keelson.reliability.Status;

class FastOnGirderTest {

  /** Hogging is also known from an independent implementation: 2.264e-2, 3.9e-4, 9.7e-6, 2.2e-7. */
  @ParameterizedTest
  @CsvSource({"1, 2.264e-2", "0.7, 3.9e-4", "0.55, 9.7e-6", "0.45, 2.2e-7"})
  void agreesWithSimulationFarIntoTheTail(double loadScale, double hogging) {
    Path file = Path.of(System.getProperty("keelson.root"), "cases", "box-girder-closed-form.json");
    Case girder = Cases.read(file).with("load_scale", loadScale);
    ReliabilityProblem problem = girder.reliabilityProblem(girder.initialDesign());
    ReliabilityResult fast = ReliabilityMethods.fast().analyse(problem);
    ReliabilityResult simulated =
        ReliabilityMethods.auto()
            .analyse(problem, ReliabilitySettings.defaults().withTargetCov(0.005));

    assertThat(fast.limitState("hog").pf()).isCloseTo(hogging, withinPercentage(5));
    assertThat(simulated.limitState("hog").pf()).isCloseTo(hogging, withinPercentage(4));
    assertThat(fast.limitState("sag").pf())
        .isCloseTo(simulated.limitState("sag").pf(), withinPercentage(5));
    assertThat(fast.system().status()).isEqualTo(Status.APPROXIMATE);
    assertThat(fast.evaluations()).isLessThan(80);
  }
}
