package org.keelson.reliability;

/**
 * A sampled point at which a limit state failed. The model gives these outputs for these inputs.
 *
 * @param point every variable, in physical units
 * @param limitStates every limit state at the point
 */
public record FailureSample(double[] point, double[] limitStates) {

  /** Copies the arrays. */
  public FailureSample {
    point = point.clone();
    limitStates = limitStates.clone();
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  @Override
  public double[] limitStates() {
    return limitStates.clone();
  }
}
