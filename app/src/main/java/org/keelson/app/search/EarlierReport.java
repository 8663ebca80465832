package org.keelson.app.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.keelson.app.io.FileFaults;

/** The three commands share a default folder and the name {@code report.html}. */
final class EarlierReport {
  private static final Map<String, String> TABLE_OF_COMMAND =
      Map.of("optimize", "front.csv", "compare", "comparison.csv", "sweep", "designs.csv");

  private EarlierReport() {}

  /** Copies another command's report to a name of its own. Call it before writing anything. */
  static void keep(Path folder, String command) {
    Path report = folder.resolve("report.html");
    Optional<String> author =
        TABLE_OF_COMMAND.entrySet().stream()
            .filter(entry -> Files.exists(folder.resolve(entry.getValue())))
            .max(Comparator.comparing(e -> folder.resolve(e.getValue()).toFile().lastModified()))
            .map(Map.Entry::getKey)
            .filter(last -> !last.equals(command) && Files.exists(report));
    if (author.isPresent()) {
      Path kept = folder.resolve("report-" + author.get() + ".html");
      try {
        Files.copy(report, kept, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw FileFaults.cannotWrite(kept, e);
      }
    }
  }
}
