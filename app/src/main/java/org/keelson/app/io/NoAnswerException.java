package org.keelson.app.io;

/** The input was sound, but the run cannot give an answer. It ends in exit code 3. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoAnswerException(String message) {
    super(message);
  }
}
