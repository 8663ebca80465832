package org.keelson.structures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;

/** A structure that cannot be built, or whose numbers look like a slip of units. */
public final class InvalidStructureException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int plate;

  InvalidStructureException(String message) {
    super(message);
    this.plate = -1;
  }

  InvalidStructureException(Section section, int plate, String message) {
    super("plate '" + section.plates.get(plate).name + "' " + message);
    this.plate = plate;
  }

  /** The index in {@link Section#plates()} of the plate at fault, if it is one plate. */
  public OptionalInt plate() {
    return plate < 0 ? OptionalInt.empty() : OptionalInt.of(plate);
  }

  /** A number as messages show it. */
  static String show(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
