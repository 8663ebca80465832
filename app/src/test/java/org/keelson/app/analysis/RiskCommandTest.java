package org.keelson.app.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelson.app.Cli;
import org.keelson.reliability.ReliabilityMethods;

class RiskCommandTest {
  private static Cli risk(String arguments) {
    return Cli.run((Object[]) ("risk " + arguments).split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "--risk 0.1 --years 10, returnPeriod, 95.41",
    "--return-period 95 --years 50, risk, 0.4109",
    "--annual-pf 0.01 --years 2, risk, 0.0199",
    "--record 40 --spell 5 --years 20, risk, 0.3077",
    "--record 40 --years 10, risk, 0.2"
  })
  void answersInTextAndJson(String arguments, String key, String value) {
    assertThat(risk(arguments).out()).contains(value);
    assertThat(risk(arguments + " --json").json().get(key).asDouble()).isCloseTo(Double.parseDouble(value), withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "--years 10, exactly one",
    "--risk 0.1 --return-period 5 --years 10, exactly one",
    "--risk 10 --years 10, between 0 and 1",
    "--annual-pf 0 --years 10, --annual-pf",
    "--risk 0.1 --years NaN, years",
    "--risk 0.1 --spell 2 --years 10, --record",
    "--record 3 --spell 5 --years 10, as long as the spell",
    "--record 30 --years 1.5, whole number"
  })
  void refusesBadInput(String arguments, String message) {
    assertThat(risk(arguments).exit()).isEqualTo(2);
    assertThat(risk(arguments).err()).contains(message);
  }
}
