package maxccut.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.io.Limits;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, of bounded length, ended by LF, CRLF or CR. Byte-order marks and other
 * invisible leftovers of editors are removed.
 */
public final class Lines implements AutoCloseable {
  private static final char END_OF_DOS_FILE = 0x1A;
  private static final int LINES_BEFORE_FENCE = 30;
  private static final Pattern FENCE = Pattern.compile("\\h*(```+|~~~+)\\h*[\\w+-]*\\h*");

  private final Source source;
  private final Reader reader;
  private char[] buffer = new char[1 << 12];
  private int start;
  private int end;
  private boolean afterCarriageReturn;
  private long number;

  /** The fences that have been passed, or -1 if they mean nothing. */
  private int fences;

  Lines(Source source, Reader reader, boolean inFence) {
    this.fences = inFence ? 0 : -1;
    this.source = source;
    this.reader = reader;
  }

  /** Returns the next line, or null at the end. The prose around a fenced block reads as blank. */
  public @Nullable String next() {
    String line = nextAsWritten();
    if (fences < 0 || line == null) {
      return line;
    }
    if (!FENCE.matcher(line).matches()) {
      if (fences != 1 && line.matches("[-+\\d\\s.,;|]*\\d[\\s,;|]+[-+]?\\d[-+\\d\\s.,;|]*")) {
        throw error("this looks like data, but stands outside the Markdown fence");
      }
      return fences == 1 ? line : "";
    }
    if (++fences > 2) {
      throw error("a second Markdown fence opens; give one block to a file");
    }
    return "";
  }

  /** Returns whether a Markdown fence opens in one of the first lines. */
  boolean findsFence() {
    for (String line = next(); line != null && number <= LINES_BEFORE_FENCE; line = next()) {
      if (FENCE.matcher(line).matches()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String nextAsWritten() {
    if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    boolean plain = true;
    boolean ended = false;
    while (!ended && (start + length < end || fill())) {
      char c = buffer[start + length];
      ended = c == '\n' || c == '\r';
      afterCarriageReturn = c == '\r';
      plain &= c != 0 && c != END_OF_DOS_FILE && c < 0x80;
      length += ended ? 0 : 1;
    }
    if (!ended && length == 0) {
      return null;
    }
    number++;
    String line = new String(buffer, start, length);
    start += ended ? length + 1 : length;
    return source.replaced(number, plain ? line : cleaned(line));
  }

  /** Returns the number of the line last read, from 1. */
  public long number() {
    return number;
  }

  InputException error(String cause) {
    return source.error(Math.max(number, 1), cause);
  }

  private String cleaned(String line) {
    if (line.indexOf(0) >= 0) {
      throw source.undecodable(
          "line " + number + " has binary data, or text in UTF-16 without its mark",
          line.charAt(0) == 0 ? "utf-16be" : "utf-16le");
    }
    return line.replace("\uFEFF", "").replace("\u200B", "").replace("" + END_OF_DOS_FILE, "");
  }

  /** Reads more text behind the unfinished line. Returns false at the end. */
  private boolean fill() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
    }
    end -= start;
    start = 0;
    if (end > Limits.MAX_LINE_LENGTH) {
      throw source.error(
          number + 1, "over the limit of " + Limits.MAX_LINE_LENGTH + " characters in a line");
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * end, Limits.MAX_LINE_LENGTH + 1));
    }
    try {
      int count = reader.read(buffer, end, buffer.length - end);
      end += Math.max(count, 0);
      return count > 0;
    } catch (CharacterCodingException e) {
      throw source.undecodable(
          "the text is not in UTF-8, or not in the encoding that is stated",
          "windows-1252",
          "utf-16le",
          "utf-8");
    } catch (IOException e) {
      throw source.error(e);
    }
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(reader);
  }
}
