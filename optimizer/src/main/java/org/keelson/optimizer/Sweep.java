package org.keelson.optimizer;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.keelson.reliability.ReliabilityMethod;
import org.keelson.reliability.ReliabilityMethods;
import org.keelson.reliability.ReliabilitySettings;

/** Evaluates designs of the caller's choosing, feasible or not, on the grid or off. Immutable. */
public final class Sweep {
  /** The most variables that the L27 array has columns for. */
  public static final int L27_COLUMNS = 13;

  /** Each column as a sum, modulo 3, of the row number's three ternary digits times these. */
  private static final int[][] L27 = {
    {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, 1, 0}, {0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {0, 1, 1},
    {1, 1, 1}, {2, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 2, 1}
  };

  private static final double TYPICAL_CALLS = 3000;

  private final DesignProblem problem;
  private final ReliabilityMethod method;
  private final ReliabilitySettings settings;
  private final Consumer<Progress> listener;

  private Sweep(
      DesignProblem problem,
      ReliabilityMethod method,
      ReliabilitySettings settings,
      Consumer<Progress> listener) {
    this.problem = problem;
    this.method = method;
    this.settings = settings;
    this.listener = listener;
  }

  /** A sweep by the method {@code auto} with the default settings. */
  public static Sweep of(DesignProblem problem) {
    return new Sweep(
        problem, ReliabilityMethods.auto(), ReliabilitySettings.defaults(), progress -> {});
  }

  /**
   * Taguchi's orthogonal array L27 over each variable's three {@link DesignVariable#levels()}: any
   * two variables meet in each of their nine combinations three times.
   */
  public static List<double[]> l27(List<DesignVariable> variables) {
    if (variables.size() > L27_COLUMNS) {
      throw new IllegalArgumentException(
          "L27 takes at most " + L27_COLUMNS + " variables, but there are " + variables.size());
    }
    return IntStream.range(0, 27)
        .mapToObj(
            row ->
                IntStream.range(0, variables.size())
                    .mapToDouble(i -> variables.get(i).levels()[level(row, L27[i])])
                    .toArray())
        .toList();
  }

  private static int level(int row, int[] column) {
    return (column[0] * (row / 9) + column[1] * (row / 3) + column[2] * row) % 3;
  }

  /** The method for each design's probabilities. */
  public Sweep withMethod(ReliabilityMethod method) {
    return new Sweep(problem, method, settings, listener);
  }

  /** The seed and limits of each analysis, and the evaluator that shares out the designs. */
  public Sweep withSettings(ReliabilitySettings settings) {
    return new Sweep(problem, method, settings, listener);
  }

  /** Is told of the progress, on the thread that runs the sweep. */
  public Sweep withListener(Consumer<Progress> listener) {
    return new Sweep(problem, method, settings, listener);
  }

  /** Evaluates the designs, and returns them in the same order. */
  public List<Design> run(List<double[]> designs) {
    int size = problem.variables().size();
    if (designs.stream().anyMatch(design -> design.length != size)) {
      throw new IllegalArgumentException("each design must have " + size + " values");
    }
    if (designs.isEmpty()) {
      return List.of();
    }
    List<double[]> copies = designs.stream().map(double[]::clone).toList();
    Monitor monitor = new Monitor(listener, () -> false);
    Ledgers ledgers = new Ledgers(problem, settings.evaluator(), Journal.none(), monitor);
    Ledger nominal = ledgers.nominal();
    double cost = TYPICAL_CALLS * problem.models().microsecondsPerCall();
    Ledger estimates = ledgers.analyses(Journal.Kind.ESTIMATE, method, settings, cost);
    boolean analysed = !problem.models().probabilities().isEmpty();
    monitor.begin("sweep", copies.size(), analysed ? estimates::size : nominal::size);
    nominal.fill(copies);
    estimates.fill(analysed ? copies : List.of());
    Judge judge = new Judge(problem, copies.get(0), nominal.get(copies.get(0)), 0);
    return copies.stream()
        .map(
            design -> judge.describe(design, nominal.get(design), probabilities(estimates, design)))
        .toList();
  }

  private List<Probability> probabilities(Ledger estimates, double[] design) {
    List<String> names = problem.models().probabilities();
    return IntStream.range(0, names.size())
        .mapToObj(k -> new Analysis(estimates.get(design)).probability(names.get(k), k))
        .toList();
  }
}
