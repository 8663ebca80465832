package org.keelson.reliability.internal;

/** A method asked for more calls than are left. None of them was made. */
public final class BudgetExhaustedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BudgetExhaustedException(long budget) {
    super("the limit of " + budget + " evaluations is too low for this method; raise it");
  }

  /** The warning for a result that failed because of this. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
