package org.keelson.optimizer;

import java.util.List;
import java.util.function.Supplier;

/** Where a run stands. It is valid only during the call of the listener that receives it. */
public final class Progress {
  private final String stage;
  private final int done;
  private final int total;
  private final long calls;
  private final Supplier<List<double[]>> front;

  Progress(String stage, int done, int total, long calls, Supplier<List<double[]>> front) {
    this.stage = stage;
    this.done = done;
    this.total = total;
    this.calls = calls;
    this.front = front;
  }

  /** The name of the current {@link Stage}. */
  public String stage() {
    return stage;
  }

  /** The designs that this stage has dealt with. */
  public int done() {
    return done;
  }

  /** The most designs that this stage will deal with. */
  public int total() {
    return total;
  }

  /** The model calls of the whole run so far. */
  public long calls() {
    return calls;
  }

  /** The {@link Design#costs()} of the front so far; none while margins stand in for pf. */
  public List<double[]> front() {
    return front.get();
  }
}
