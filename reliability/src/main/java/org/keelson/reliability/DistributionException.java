package org.keelson.reliability;

/** A distribution cannot be made from what was given. The message says why and how to mend it. */
public final class DistributionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String parameter;

  /** Blames one parameter. */
  public DistributionException(String parameter, String message) {
    super(message);
    this.parameter = parameter;
  }

  /** The parameter at fault; {@code distribution} for the family, {@code sample} for a fit. */
  public String parameter() {
    return parameter;
  }
}
