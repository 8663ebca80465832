package org.keelson.optimizer;

/** What one stage of a search cost. Work recalled from a journal counts, but takes no time. */
public final class Stage {
  private final String name;
  private final int designs;
  private final int analyses;
  private final long calls;
  private final double seconds;

  Stage(String name, int designs, int analyses, long calls, double seconds) {
    this.name = name;
    this.designs = designs;
    this.analyses = analyses;
    this.calls = calls;
    this.seconds = seconds;
  }

  /** Such as {@code search}, {@code filter}, {@code refine}, {@code verify} or {@code correct}. */
  public String name() {
    return name;
  }

  /** The distinct designs that it dealt with. */
  public int designs() {
    return designs;
  }

  /** The reliability analyses that it made. */
  public int analyses() {
    return analyses;
  }

  /** The calls of the nominal model and of the limit states. */
  public long calls() {
    return calls;
  }

  /** Its wall time. */
  public double seconds() {
    return seconds;
  }

  Stage plus(Stage other) {
    return new Stage(
        name,
        designs + other.designs,
        analyses + other.analyses,
        calls + other.calls,
        seconds + other.seconds);
  }
}
