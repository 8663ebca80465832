package org.keelson.optimizer;

import java.io.Serializable;
import org.keelson.reliability.ReliabilityProblem;

/**
 * Gives each design its reliability problem, always with the same limit states. It may be called
 * from several threads at once, and is serialized only for a distributed evaluator.
 */
@FunctionalInterface
public interface ReliabilityModel extends Serializable {

  /** The problem of one design. It may keep the array, but must not change it. */
  ReliabilityProblem at(double[] design);
}
