package org.keelson.app;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** Programs that some tests need. */
public final class Tools {
  private Tools() {}

  /** Skips the test if the program is missing, except in CI, where that is a failure. */
  public static void require(String program) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, program).canExecute());
    if (System.getenv("CI") != null) {
      assertTrue(found, program + " must be installed in CI");
    }
    assumeTrue(found, program + " is not installed");
  }
}
