package org.keelson.app.search;

import java.util.concurrent.Callable;
import org.keelson.app.cli.CaseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The `sweep` command. */
@Command(name = "sweep")
public final class SweepCommand implements Callable<Integer> {
  @Mixin private CaseOptions options;

  @Override
  public Integer call() {
    throw new UnsupportedOperationException("not built yet: " + options.load().name());
  }
}
