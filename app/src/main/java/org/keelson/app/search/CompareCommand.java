package org.keelson.app.search;

import java.util.concurrent.Callable;
import org.keelson.app.cli.CaseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The `compare` command. */
@Command(name = "compare")
public final class CompareCommand implements Callable<Integer> {
  @Mixin private CaseOptions options;

  @Override
  public Integer call() {
    throw new UnsupportedOperationException("not built yet: " + options.load().name());
  }
}
