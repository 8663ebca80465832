package org.keelson.reliability.internal.system;

/** A system whose fixed components cannot be summed out in reasonable time. */
public final class TooManyBranchesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  TooManyBranchesException() {
    super(
        "the system mixes fixed components with limit states in more than ten branches; write"
            + " some as limit states of a standard normal variable");
  }
}
