package org.keelson.reliability;

import java.util.List;
import org.keelson.reliability.internal.drm.DimensionReduction;

/** The built-in methods. All are immutable, thread-safe and serializable. */
public final class ReliabilityMethods {
  private static final int DEFAULT_POINTS = 6;
  private static final List<String> NAMES = List.of("drm");

  private ReliabilityMethods() {}

  /** The dimension-reduction method of Pirić (2014), with six points on each axis. */
  public static ReliabilityMethod drm() {
    return drm(DEFAULT_POINTS);
  }

  /**
   * The dimension-reduction method: a quick screen from N·points + 1 calls. Its details are the
   * {@code mean}, {@code std}, {@code skewness}, {@code kurtosis} and raw {@code moment1} to {@code
   * moment4} of g, and the fitted density's {@code mu1}, {@code mu2}, {@code sigma1}, {@code
   * sigma2} and {@code misfit}.
   *
   * @param points Gauss-Hermite points on each axis, from 3 to 40
   */
  public static ReliabilityMethod drm(int points) {
    return new DimensionReduction(points);
  }

  /** The names that {@link #named} takes. */
  public static List<String> names() {
    return NAMES;
  }

  /** The method of this name, with its defaults. */
  public static ReliabilityMethod named(String name) {
    return switch (name) {
      case "drm" -> drm();
      default ->
          throw new IllegalArgumentException(
              "unknown method \"" + name + "\"; use one of " + String.join(", ", NAMES));
    };
  }
}
