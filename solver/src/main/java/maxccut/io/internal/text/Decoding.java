package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: finds the encoding. */
final class Decoding {

  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private Decoding() {}

  /** {@code onGuess} runs whenever a byte is read as Windows-1252 for want of better knowledge. */
  static Reader reader(InputStream in, @Nullable Charset wanted, Runnable onGuess)
      throws IOException {
    String head = Unpacking.peek(in);
    Charset charset = byByteOrderMark(head);
    if (charset == null) {
      charset = wanted != null ? wanted : byContent(head);
    }
    return charset == null
        ? new LenientUtf8Reader(in, onGuess)
        : new InputStreamReader(in, charset.newDecoder());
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
}
