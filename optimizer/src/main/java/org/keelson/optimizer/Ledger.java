package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelson.optimizer.internal.Key;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.Model;

/** The evaluations of one kind. Each design is evaluated once, or recalled from the journal. */
final class Ledger {
  /** Between chunks the search records, reports and may stop. Results do not depend on it. */
  private static final double MICROSECONDS_PER_CHUNK = 300_000;

  /** An estimate makes its calls in several small rounds, so further workers would stand idle. */
  private static final int WORKERS_PER_ESTIMATE = 16;

  /**
   * How designs are evaluated.
   *
   * @param model the model, given the evaluator that it may use inside
   * @param microseconds a rough cost of one design
   */
  record Work(
      Journal.Kind kind, Function<BatchEvaluator, Model> model, int width, double microseconds) {}

  private final Work work;
  private final BatchEvaluator evaluator;
  private final Journal journal;
  private final Monitor monitor;
  private final Map<Key, double[]> rows = new HashMap<>();
  private final Map<Key, double[]> recalled = new LinkedHashMap<>();
  private boolean evaluatedAny;

  Ledger(Work work, int variables, BatchEvaluator evaluator, Journal journal, Monitor monitor) {
    this.work = work;
    this.evaluator = evaluator;
    this.journal = journal;
    this.monitor = monitor;
    for (double[] entry : journal.recall(work.kind)) {
      if (entry.length != variables + work.width) {
        throw new IllegalArgumentException("the journal belongs to another problem");
      }
      recalled.put(
          new Key(Arrays.copyOf(entry, variables)),
          Arrays.copyOfRange(entry, variables, entry.length));
    }
  }

  /** Makes sure that there is a row for each design. */
  void fill(List<double[]> designs) {
    Set<Key> missing = new LinkedHashSet<>();
    for (double[] design : designs) {
      Key key = new Key(design);
      double[] row = recalled.isEmpty() ? null : recalled.remove(key);
      if (row != null) {
        keep(key, row);
      } else if (!rows.containsKey(key)) {
        missing.add(key);
      }
    }
    List<Key> keys = List.copyOf(missing);
    int chunk = chunkSize();
    for (int from = 0; from < keys.size(); from += chunk) {
      monitor.pause();
      evaluate(keys.subList(from, Math.min(keys.size(), from + chunk)));
    }
  }

  private int chunkSize() {
    double each =
        Math.max(evaluator.distributed() ? 16 : 3, MICROSECONDS_PER_CHUNK / work.microseconds);
    return (int) Math.min(1 << 20, Math.floor(each) * evaluator.parallelism());
  }

  private void evaluate(List<Key> keys) {
    double[][] designs = keys.stream().map(Key::design).toArray(double[][]::new);
    // Where that keeps more workers busy, they share each analysis instead of the designs.
    boolean inside = designs.length * 2 <= workersForOneDesign();
    BatchEvaluator one = BatchEvaluator.sequential();
    Model model = work.model.apply(inside ? evaluator : one);
    double[][] results = (inside ? one : evaluator).evaluate(model, designs, work.width);
    evaluatedAny = true;
    List<double[]> entries = new ArrayList<>();
    for (int i = 0; i < results.length; i++) {
      keep(keys.get(i), results[i]);
      double[] entry = Arrays.copyOf(designs[i], designs[i].length + work.width);
      System.arraycopy(results[i], 0, entry, designs[i].length, work.width);
      entries.add(entry);
    }
    journal.record(work.kind, entries);
  }

  private int workersForOneDesign() {
    if (work.microseconds <= MICROSECONDS_PER_CHUNK / 10) {
      return 1;
    }
    return switch (work.kind) {
      case NOMINAL -> 1;
      case ESTIMATE -> Math.min(WORKERS_PER_ESTIMATE, evaluator.parallelism());
      case CHECK -> evaluator.parallelism();
    };
  }

  private void keep(Key key, double[] row) {
    rows.put(key, row);
    monitor.count(work.kind, work.kind == Journal.Kind.NOMINAL ? 1 : new Analysis(row).calls());
  }

  double @Nullable [] find(double[] design) {
    return rows.get(new Key(design));
  }

  double[] get(double[] design) {
    return Objects.requireNonNull(find(design));
  }

  int size() {
    return rows.size();
  }

  /**
   * Designs in the journal that this run has passed by. A faithful replay uses up the journal
   * before it evaluates anything, so there are some only if another version wrote it.
   */
  List<double[]> strays() {
    return evaluatedAny ? recalled.keySet().stream().map(Key::design).toList() : List.of();
  }
}
