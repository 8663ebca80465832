package org.keelson.app.analysis;

import java.util.concurrent.Callable;
import org.keelson.app.cli.CaseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The `risk` command. */
@Command(name = "risk")
public final class RiskCommand implements Callable<Integer> {
  @Mixin private CaseOptions options;

  @Override
  public Integer call() {
    throw new UnsupportedOperationException("not built yet: " + options.load().name());
  }
}
