package org.keelson.app.structure;

import java.util.concurrent.Callable;
import org.keelson.app.cli.CaseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The `analyse` command. */
@Command(name = "analyse")
public final class AnalyseCommand implements Callable<Integer> {
  @Mixin private CaseOptions options;

  @Override
  public Integer call() {
    throw new UnsupportedOperationException("not built yet: " + options.load().name());
  }
}
