package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads UTF-8, and any byte that is no UTF-8 as Windows-1252. Different bytes stay different
 * characters, so a wrong guess at a code page can misspell a name but does not merge two.
 */
final class LenientUtf8Reader extends Reader {
  private static final char[] WINDOWS_1252 = windows1252();

  private final InputStream in;
  private final Runnable onGuess;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 12).flip();
  private final CharBuffer chars = CharBuffer.allocate(bytes.capacity()).flip();
  private boolean ended;

  LenientUtf8Reader(InputStream in, Runnable onGuess) {
    this.in = in;
    this.onGuess = onGuess;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError()) {
      onGuess.run();
      chars.put(WINDOWS_1252[Byte.toUnsignedInt(bytes.get())]);
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static char[] windows1252() {
    char[] table = new char[256];
    for (int b = 0; b < table.length; b++) {
      char decoded = new String(new byte[] {(byte) b}, Charset.forName("windows-1252")).charAt(0);
      table[b] = decoded == '\uFFFD' ? (char) b : decoded;
    }
    return table;
  }
}
