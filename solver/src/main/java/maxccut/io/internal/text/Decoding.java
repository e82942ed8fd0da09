package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import maxccut.io.Limits;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: unpacks gzip, and finds the encoding. */
final class Decoding {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 256;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Pattern OTHER_ARCHIVE =
      Pattern.compile(
          "PK\\x03\\x04|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|\\xD0\\xCF\\x11\\xE0|7z\\xBC\\xAF");

  private Decoding() {}

  /** {@code onGuess} runs whenever a byte is read as Windows-1252 for want of better knowledge. */
  static Reader reader(InputStream raw, @Nullable Charset wanted, Runnable onGuess)
      throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    if (peek(in).startsWith("\u001f\u008b")) {
      in = new BufferedInputStream(new Unpacked(in), BUFFER);
    }
    String head = peek(in);
    if (OTHER_ARCHIVE.matcher(head).lookingAt()) {
      throw new IOException("is an archive or a workbook; unpack it or save it as CSV");
    }
    Charset charset = byByteOrderMark(head);
    if (charset == null) {
      charset = wanted != null ? wanted : byContent(head);
    }
    return charset == null
        ? new LenientUtf8Reader(in, onGuess)
        : new InputStreamReader(in, charset.newDecoder());
  }

  static void checkSize(long bytes) throws IOException {
    if (bytes > Limits.MAX_BYTES) {
      throw new IOException("over the limit of " + Limits.MAX_BYTES + " bytes");
    }
  }

  /** Returns the first bytes, one to a character, and leaves them in the stream. */
  private static String peek(InputStream in) throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  private static @Nullable Charset byByteOrderMark(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00ff\u00fe")) {
      return UTF_16LE;
    } else if (head.startsWith("\u00fe\u00ff")) {
      return UTF_16BE;
    }
    return head.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
  }

  /** In UTF-16, every other byte of ASCII text is 0. An XML file may name its encoding. */
  private static @Nullable Charset byContent(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length() / 8) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    Matcher declared = XML_ENCODING.matcher(head);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      return charset.name().startsWith("UTF") ? null : charset;
    }
    return null;
  }

  /** Unpacks gzip data, up to the limit on a file's size. */
  private static final class Unpacked extends FilterInputStream {
    private static final String TRUNCATED = "the gzip data is truncated";
    private long total;

    Unpacked(InputStream packed) throws IOException {
      super(open(packed));
    }

    private static InputStream open(InputStream packed) throws IOException {
      // GZIPInputStream takes "nothing available" for the end, and would lose a further member.
      InputStream neverDry =
          new FilterInputStream(packed) {
            @Override
            public int available() {
              return 1;
            }
          };
      try {
        return new GZIPInputStream(neverDry, BUFFER);
      } catch (EOFException e) {
        throw new IOException(TRUNCATED, e);
      }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        int count = super.read(buffer, offset, length);
        total += Math.max(count, 0);
        checkSize(total);
        return count;
      } catch (EOFException e) {
        throw new IOException(TRUNCATED, e);
      }
    }
  }
}
