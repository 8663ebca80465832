package org.keelson.app.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelson.app.Cases;
import org.keelson.app.io.InputException;
import org.keelson.app.io.TextFile;

class BadCaseTest {
  private static List<String> faults(String text) {
    return catchThrowableOfType(InputException.class, () -> Cases.parse(text)).faults();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "cov": 0.08    | "covv": 0.08       | :9:79: variables[σ_y].covv: unknown key "covv". Did you mean "cov"?
          "limitStates"  | "limitstates"      | Did you mean "limitStates"?
          F/area         | F/aera             | quantities.stress: "aera" is not a constant, variable or quantity. Did you mean "area"?
          "min": 1, "max": 4} | "min": 5, "max": 4} | variables[w].design.min: min 5 is above max 4
          "step": 0.5    | "step": 0          | must be above 0
          "std": 10      | "std": -10         | variables[F].std: std must not be negative
          "std": 10      | "std": 1,5         | decimal point
          "std": 10      | "std": null        | is null, but must be a number
          "std": 10      | "std": 1, "std": 2 | duplicate key "std"
          "std": 10      | "std": NaN         | not valid JSON
          "name": "bar", | "name": "bar"      | :4:3: this is not valid JSON: a comma is missing
          "name": "bar", | "name": “bar”,     | straight double quotes
          "lognormal"    | "lognormel"        | Did you mean "lognormal"?
          "w*t"          | "w*stress"         | circle: stress -> area -> stress
          "w*t"          | "pf(yield)"        | only in objectives and constraints
          pf(yield)      | pf(yeild)          | "yeild" is not a limit state. Did you mean "yield"?
          "rho": 0.3     | "rho": 3           | must lie from -1 to 1
          ["t", "σ_y"]   | ["w", "σ_y"]       | "w" is not a random variable
          "format": 1    | "format": 2        | Use a newer Keelson
          "cov": 0.01    | "mean": 2, "cov": 0.01 | would ignore the chosen value
          "nominal": 40  | "nominal": 40, "mean": 45 | cannot be set in another way
          "stress": "F   | "w": 1, "stress": "F | the name "w" is also defined at case.json:6
          "stress": "F   | "pf_yield": 1, "stress": "F | is a column of the results
          >= 3           | = 3                | Compare with
          """)
  void oneMistakeGivesOneMessageWithItsPlace(String right, String wrong, String message) {
    assertThat(CaseTest.BAR).contains(right);
    assertThat(faults(CaseTest.BAR.replace(right, wrong)))
        .singleElement()
        .asString()
        .startsWith("case.json:")
        .contains(message);
  }

  @Test
  void showsAllErrorsAtOnce() {
    String broken =
        CaseTest.BAR
            .replace("\"std\": 10", "\"std\": -1")
            .replace("3*w - t", "3*w - tt")
            .replace("\"cov\": 0.08", "\"cv\": 1")
            .replace(">= 3", ">=");
    assertThat(faults(broken)).hasSize(4);
  }

  @Test
  void namesTheVariablesOfImpossibleCorrelations() {
    String impossible =
        CaseTest.BAR.replace(
            "[\"t\", \"σ_y\"], \"rho\": 0.3", "[\"t\", \"σ_y\", \"F\"], \"rho\": -0.8");
    assertThat(faults(impossible)).singleElement().asString().contains("correlations", "σ_y");
  }

  @Test
  void refusesWhatIsPastTheLimits(@TempDir Path folder) throws IOException {
    assertThat(faults("[".repeat(100_000))).singleElement().asString().contains("nest 64 deep");
    String many = IntStream.range(0, 2001).mapToObj(i -> "{}").collect(Collectors.joining(","));
    assertThat(faults("{\"variables\": [" + many + "]}"))
        .singleElement()
        .asString()
        .contains("the limit is 2000");
    Path huge = Files.writeString(folder.resolve("huge.json"), " ".repeat(TextFile.MAX_BYTES + 1));
    assertThatThrownBy(() -> Cases.read(huge)).hasMessageContaining("limit of 16 MB");
  }
}
