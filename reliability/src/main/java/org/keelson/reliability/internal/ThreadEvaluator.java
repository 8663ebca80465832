package org.keelson.reliability.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.keelson.reliability.BatchEvaluator;
import org.keelson.reliability.Model;

/** Shares a batch among threads, which take the next point as they come free. */
public final class ThreadEvaluator implements BatchEvaluator {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "keelson-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final int threads;

  public ThreadEvaluator(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    this.threads = threads;
  }

  @Override
  public double[][] evaluate(Model model, double[][] points, int outputs) {
    double[][] rows = new double[points.length][];
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < rows.length; i = next.getAndIncrement()) {
              rows[i] = new double[outputs];
              model.evaluate(points[i], rows[i]);
            }
          } finally {
            next.set(rows.length); // After an exception, nobody starts another call.
          }
        };
    runOn(Math.min(threads, points.length), work);
    return rows;
  }

  private static void runOn(int count, Runnable work) {
    if (count <= 1) {
      work.run();
      return;
    }
    CompletableFuture<?>[] workers = new CompletableFuture<?>[count];
    for (int i = 0; i < count; i++) {
      // The last share runs on the calling thread.
      workers[i] = CompletableFuture.runAsync(work, i < count - 1 ? POOL : Runnable::run);
    }
    try {
      CompletableFuture.allOf(workers).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public int parallelism() {
    return threads;
  }
}
