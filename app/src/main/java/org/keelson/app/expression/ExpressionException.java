package org.keelson.app.expression;

/** A formula that cannot be read. The message gives the character at fault and the cause. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ExpressionException(int offset, String cause) {
    super("at character " + (offset + 1) + ": " + cause);
  }
}
