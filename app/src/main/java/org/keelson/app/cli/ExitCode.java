package org.keelson.app.cli;

/** How a run ends. Scripts rely on these numbers. */
public final class ExitCode {
  /** A doubtful result included. */
  public static final int DONE = 0;

  public static final int BUG = 1;
  public static final int BAD_INPUT = 2;

  /** Nothing is feasible, or the method failed. */
  public static final int NO_ANSWER = 3;

  private ExitCode() {}
}
