package org.keelson.app.io;

import java.util.List;

/** Faults that the user can mend. They are shown without a stack trace and end in exit code 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] faults;

  public InputException(String fault) {
    this(List.of(fault));
  }

  public InputException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = faults.toArray(String[]::new);
  }

  public List<String> faults() {
    return List.of(faults);
  }
}
