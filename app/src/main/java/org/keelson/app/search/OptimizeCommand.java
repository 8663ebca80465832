package org.keelson.app.search;

import java.util.concurrent.Callable;
import org.keelson.app.cli.CaseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The `optimize` command. */
@Command(name = "optimize")
public final class OptimizeCommand implements Callable<Integer> {
  @Mixin private CaseOptions options;

  @Override
  public Integer call() {
    throw new UnsupportedOperationException("not built yet: " + options.load().name());
  }
}
