package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keelson.optimizer.DesignProblem;
import org.keelson.optimizer.DesignVariable;
import org.keelson.optimizer.Measure;
import org.keelson.optimizer.Search;
import org.keelson.reliability.Distributions;
import org.keelson.reliability.JointDistribution;
import org.keelson.reliability.ReliabilityProblem;

class LibraryUserTest {
  @Test
  void findsTheLeastStrengthThatIsSafeEnough() {
    JointDistribution load =
        JointDistribution.builder().add("load", Distributions.normal(10, 1)).build();
    DesignProblem problem =
        DesignProblem.builder()
            .variable(DesignVariable.stepped("strength", 10, 20, 0.5))
            .reliability(design -> ReliabilityProblem.of(load, x -> design[0] - x[0]))
            .minimize(Measure.of("strength", design -> design[0]))
            .require(Measure.beta("g").atLeast(3.2))
            .build();

    // beta = strength - 10, so 13.5 is the first step that reaches 3.2.
    assertEquals(13.5, Search.of(problem).run().front().get(0).values()[0]);
  }
}
