package org.keelson.benchmarks.accuracy;

import java.lang.management.ManagementFactory;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityProblem;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.ReliabilitySettings;

/**
 * One analysis on one thread.
 *
 * @param seconds processor time, which other work on the machine does not change
 */
record Trial(ReliabilityResult result, double seconds) {

  static Trial run(
      ReliabilityMethod method, ReliabilityProblem problem, ReliabilitySettings settings) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    ReliabilityResult result =
        method.analyse(problem, settings.withEvaluator(BatchEvaluator.sequential()));
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return new Trial(result, (end - start) / 1e9);
  }

  Estimate system() {
    return result.system();
  }
}
