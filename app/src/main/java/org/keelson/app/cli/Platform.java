package org.keelson.app.cli;

import java.util.List;
import org.keelson.app.casefile.BlockReader;
import org.keelson.reliability.BatchEvaluator;

/** What the root command provides to the others. */
public interface Platform {

  List<BlockReader> blockReaders();

  /** Where batches run: on this many threads, or on a cluster. */
  BatchEvaluator evaluator(int threads);
}
