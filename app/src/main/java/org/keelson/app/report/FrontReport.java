package org.keelson.app.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code optimize} or {@code sweep}.
 *
 * @param designs the front; when nothing is feasible, the least violating design alone
 * @param landmarks the designs to point out, such as "Lightest", "Knee" and "Safest"; the page
 *     opens on the middle one
 * @param verification null when the probabilities were not checked, which the report then says
 * @param section draws a design from the values of its {@link Column.Kind#VARIABLE} columns, in
 *     column order; null when the case has no cross-section
 */
public record FrontReport(
    Run run,
    Designs designs,
    List<Landmark> landmarks,
    @Nullable Verification verification,
    @Nullable Function<double[], Drawing> section) {

  /** A design worth pointing out, by its index among the rows. */
  public record Landmark(String label, int row) {}

  /**
   * The independent check of a front.
   *
   * @param designs how many designs were simulated
   * @param worstError the largest relative error of a reported pf: 0.03 is 3%
   * @param passed whether the front can be trusted as reported
   * @param detail further sentences: samples, corrections made, designs dropped
   */
  public record Verification(int designs, double worstError, boolean passed, String detail) {}
}
