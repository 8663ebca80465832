package org.keelson.app.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * SHA-256 of a sequence of texts. Stored files hold such digests, so the method must not change.
 */
public final class Digest {
  private final StringBuilder parts = new StringBuilder();

  public Digest add(String part) {
    parts.append(part.length()).append(':').append(part);
    return this;
  }

  public String hex() {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(parts.toString().getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
