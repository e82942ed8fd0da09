package maxccut.io;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file cannot be used. The message is one line with the file, the line if any, and the cause. If
 * the file has several readings, the message ends with the flags for each.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 2;

  private final String reason;
  private final List<Map<ReadFlag, String>> readings;

  /** Takes a message for the user. Line breaks and control characters in it become spaces. */
  public InputException(String message) {
    this(message, List.of());
  }

  /** Takes the cause, and the flags of each reading that would settle it. */
  public InputException(String reason, List<Map<ReadFlag, String>> readings) {
    super(
        oneLine(
            readings.isEmpty()
                ? reason
                : reason
                    + readings.stream()
                        .map(ReadOptions::asTyped)
                        .collect(joining(" or ", "; pass ", ""))));
    this.reason = oneLine(reason);
    this.readings = List.copyOf(readings);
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

  /** Returns the message without the flags. */
  public String reason() {
    return reason;
  }

  /** Returns the flags of each reading, for {@link ReadOptions#with(Map)}; none for a bad file. */
  public List<Map<ReadFlag, String>> readings() {
    return readings;
  }

  /** Returns this refusal with one more reading for each value. */
  public InputException or(ReadFlag flag, String... values) {
    List<Map<ReadFlag, String>> all = new ArrayList<>(readings);
    Stream.of(values).forEach(value -> all.add(Map.of(flag, value)));
    return new InputException(reason, all);
  }

  /** Returns this refusal with one more flag in its last reading. */
  public InputException and(ReadFlag flag, String value) {
    List<Map<ReadFlag, String>> all = new ArrayList<>(readings);
    Map<ReadFlag, String> last = new EnumMap<>(all.remove(all.size() - 1));
    last.put(flag, value);
    all.add(last);
    return new InputException(reason, all);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
  }
}
