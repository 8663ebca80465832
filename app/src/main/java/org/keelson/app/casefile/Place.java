package org.keelson.app.casefile;

import org.keelson.app.io.InputException;

/**
 * Where something stands in the user's files.
 *
 * @param position file and line, as in {@code case.json:12:5}
 * @param path the way to it, as in {@code variables[tp].design.min}; empty at the top
 */
public record Place(String position, String path) {

  public InputException fault(String cause) {
    return new InputException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return path.isEmpty() ? position : position + ": " + path;
  }
}
