package maxccut.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file cannot be used. The message is one line with the file, the line if any, and the cause. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_EXCERPT = 40;

  /** Takes a message for the user. Line breaks and control characters in it become spaces. */
  public InputException(String message) {
    super(oneLine(message));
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

  /** Returns a piece of a file in quotes, short enough for a message. */
  static String quote(String text) {
    boolean cut = text.length() > LONGEST_EXCERPT;
    return "'" + oneLine(cut ? text.substring(0, LONGEST_EXCERPT) + "..." : text) + "'";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
  }
}
