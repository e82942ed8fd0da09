package maxccut.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file cannot be used. The message is one line with the file, the line if any, and the cause. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message for the user. Line breaks and control characters in it become spaces. */
  public InputException(String message) {
    super(message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " "));
  }

  /** Returns the exception for a file that the system could not read or write. */
  public static InputException of(Object file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    InputException exception = new InputException(file + ": " + reason);
    exception.initCause(cause);
    return exception;
  }
}
