package org.keelson.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The connection to Spark. It is made on first use, so that bad input is refused without one. */
final class Cluster implements AutoCloseable {
  private @Nullable JavaSparkContext context;

  synchronized JavaSparkContext context() {
    if (context == null) {
      context =
          new JavaSparkContext(
              new SparkConf()
                  .setIfMissing("spark.app.name", "keelson")
                  // A search is thousands of small jobs, and Spark logs twenty lines for each.
                  .setIfMissing("spark.log.level", "WARN"));
    }
    return context;
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }
}
