package org.keelson.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Counts the work of each stage, tells the listener, and ends the run when asked to. */
final class Monitor {
  private final Consumer<Progress> listener;
  private final BooleanSupplier stop;
  private final List<Stage> finished = new ArrayList<>();
  private Supplier<List<double[]>> front = List::of;
  private String stage = "";
  private IntSupplier done = () -> 0;
  private int total;
  private long started;
  private long calls;
  private long callsBefore;
  private int analyses;

  Monitor(Consumer<Progress> listener, BooleanSupplier stop) {
    this.listener = listener;
    this.stop = stop;
  }

  /** Starts a stage of {@code total} designs, counted by how far {@code counter} rises. */
  void begin(String name, int total, IntSupplier counter) {
    end();
    int start = counter.getAsInt();
    stage = name;
    done = () -> counter.getAsInt() - start;
    this.total = total;
    started = System.nanoTime();
    analyses = 0;
  }

  void watch(Supplier<List<double[]>> front) {
    this.front = front;
  }

  void count(Journal.Kind kind, long modelCalls) {
    calls += modelCalls;
    analyses += kind == Journal.Kind.NOMINAL ? 0 : 1;
  }

  /** A point at which the run may end. */
  void pause() {
    if (stage.isEmpty()) {
      return;
    }
    if (stopping()) {
      throw new CancellationException("asked to stop");
    }
    listener.accept(new Progress(stage, Math.min(total, done.getAsInt()), total, calls, front));
  }

  boolean stopping() {
    return stop.getAsBoolean();
  }

  /** Closes the current stage, and returns all so far. Stages of one name are added up. */
  List<Stage> end() {
    if (!stage.isEmpty()) {
      double seconds = (System.nanoTime() - started) / 1e9;
      Stage now = new Stage(stage, done.getAsInt(), analyses, calls - callsBefore, seconds);
      int earlier = finished.stream().map(Stage::name).toList().indexOf(stage);
      if (earlier < 0) {
        finished.add(now);
      } else {
        finished.set(earlier, finished.get(earlier).plus(now));
      }
      stage = "";
      callsBefore = calls;
    }
    return List.copyOf(finished);
  }
}
