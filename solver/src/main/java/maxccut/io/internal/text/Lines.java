package maxccut.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import maxccut.io.InputException;
import maxccut.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, of bounded length, ended by LF, CRLF or CR. Byte-order marks and other
 * invisible leftovers of editors are removed.
 */
public final class Lines implements Closeable {
  private static final char END_OF_DOS_FILE = 0x1A;

  private final Source source;
  private final Reader reader;
  private char[] buffer = new char[1 << 16];
  private int start;
  private int end;
  private boolean afterCarriageReturn;
  private long number;

  Lines(Source source, Reader reader) {
    this.source = source;
    this.reader = reader;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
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
    return plain ? line : cleaned(line);
  }

  /** Returns the number of the line last read, from 1. */
  long number() {
    return number;
  }

  InputException error(String cause) {
    return source.error(Math.max(number, 1), cause);
  }

  private String cleaned(String line) {
    if (line.indexOf(0) >= 0) {
      throw error("this is binary data, not text");
    }
    return line.replace("\uFEFF", "").replace("\u200B", "").replace("" + END_OF_DOS_FILE, "");
  }

  /** Reads more text behind the unfinished line. Returns false at the end. */
  private boolean fill() throws IOException {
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
      throw source.error("bytes after line " + number + " do not fit the file's encoding");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
