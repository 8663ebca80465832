package org.keelson.app.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the operating system's refusals into words. */
public final class FileFaults {
  private FileFaults() {}

  public static InputException cannotRead(Path file, IOException cause) {
    String withExtension = file + ".json";
    String hint =
        Files.exists(Path.of(withExtension))
            ? " Did you mean " + Names.quote(withExtension) + "?"
            : "";
    return new InputException(file + ": cannot be read: " + reason(cause) + "." + hint);
  }

  public static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(
        file
            + ": cannot be written: "
            + reason(cause)
            + ". Choose a folder that has room and that you may write to;"
            + " earlier files are unchanged.");
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is a file, not a folder";
    }
    if (cause instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
