package org.keelson.app.report;

import java.nio.file.Path;
import java.util.List;

/** Writes {@code report.html} and its SVG files into a folder, and returns the files written. */
public final class Reports {
  private Reports() {}

  /** Writes {@code report.html} and {@code front.svg}. */
  public static List<Path> optimize(FrontReport report, Path folder) {
    return FrontPage.optimize(report).write(folder);
  }

  /** Writes {@code report.html} and {@code designs.svg}. */
  public static List<Path> sweep(FrontReport report, Path folder) {
    return FrontPage.sweep(report).write(folder);
  }

  /** Writes {@code report.html}, {@code fronts.svg} and the hypervolume plots. */
  public static List<Path> compare(ComparisonReport report, Path folder) {
    return ComparisonPage.of(report).write(folder);
  }

  /** Writes {@code report.html} and the density, importance, method and ageing plots. */
  public static List<Path> reliability(ReliabilityReport report, Path folder) {
    return ReliabilityPage.of(report).write(folder);
  }

  /** Writes {@code report.html} and the section, moment-curvature and buckling plots. */
  public static List<Path> analyse(StrengthReport report, Path folder) {
    return StrengthPage.of(report).write(folder);
  }
}
