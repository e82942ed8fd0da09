package maxccut.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A named input with the options for reading it. It can be read more than once: first to detect its
 * format, then in full.
 */
public final class Source {
  private final String name;
  private final @Nullable Bytes bytes;
  private final ReadOptions options;
  private final Map<Long, String> replacements;
  private @Nullable Charset charset;
  private @Nullable Boolean fenced;
  private @Nullable List<String> sample;

  private Source(
      String name, @Nullable Bytes bytes, ReadOptions options, Map<Long, String> replacements) {
    this.name = name;
    this.bytes = bytes;
    this.options = options;
    this.replacements = replacements;
  }

  public static Source of(Path file, ReadOptions options) {
    try {
      return new Source(file.toString(), Bytes.of(file), options, Map.of());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static Source of(InputStream in, String name, ReadOptions options) {
    try {
      return new Source(name, Bytes.of(in), options, Map.of());
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /** Stands for rows that a program holds, and so has no text. */
  public static Source ofRows(ReadOptions options) {
    return new Source("the graph", null, options, Map.of());
  }

  public ReadOptions options() {
    return options;
  }

  public boolean has(ReadFlag flag) {
    return options.has(flag);
  }

  /** Returns whether the options say that it holds a QUBO or Ising model. */
  public boolean isModel() {
    return options.problem() != null;
  }

  /** Refuses something that is not used, unless {@code --ignore} lists its kind. */
  public void unused(String kind, long line, String cause) {
    if (!options.ignores(kind)) {
      throw error(line, cause).or(ReadFlag.IGNORE, kind);
    }
  }

  public Source with(ReadOptions others) {
    return new Source(name, bytes, others, replacements);
  }

  public Source with(ReadFlag flag, String value) {
    return with(options.with(flag, value));
  }

  /** Returns this source with other text on some lines, which keep their numbers. */
  public Source withLines(Map<Long, String> textByLine) {
    Map<Long, String> all = new HashMap<>(replacements);
    all.putAll(textByLine);
    return textByLine.isEmpty() ? this : new Source(name, bytes, options, all);
  }

  /** Returns the lines, or those inside its fence if the text is Markdown. */
  public Lines lines() {
    if (fenced == null) {
      try (Lines all = lines(false)) {
        fenced = all.findsFence();
      }
    }
    return lines(fenced);
  }

  private Lines lines(boolean inFence) {
    try {
      charset = charset == null ? statedCharset() : charset;
      return new Lines(
          this, new InputStreamReader(requireNonNull(bytes).open(), charset.newDecoder()), inFence);
    } catch (IOException e) {
      throw error(e);
    }
  }

  /** Returns the first lines that are neither blank nor comments, cut short if they are long. */
  public List<String> sample() {
    if (sample == null) {
      try (Lines lines = lines()) {
        sample =
            Stream.generate(lines::next)
                .takeWhile(Objects::nonNull)
                .filter(line -> !Fields.trim(line).isEmpty() && !TextRows.isComment(line))
                .limit(TextRows.SAMPLE_SIZE)
                .map(
                    line ->
                        line.substring(0, Math.min(line.length(), TextRows.LONGEST_SAMPLE_LINE)))
                .toList();
      }
    }
    return sample;
  }

  /** Returns the delimiter that its first lines show. */
  public char delimiter() {
    return Fields.detectDelimiter(sample());
  }

  /** Returns up to so many of its rows. */
  public List<TextRow> rows(char delimiter, int most) {
    try (TextRows rows = new TextRows(this, delimiter)) {
      return rows.take(most);
    }
  }

  /**
   * Returns the first line on which a text stands by itself, or 0. This is slow, and for messages.
   */
  public long lineOf(String text) {
    Pattern alone = Pattern.compile("(?<![\\w.])" + Pattern.quote(text) + "(?![\\w.])");
    try (Lines lines = lines()) {
      return Stream.generate(lines::next).takeWhile(Objects::nonNull).anyMatch(alone.asPredicate())
          ? lines.number()
          : 0;
    }
  }

  /** UTF-8, unless a byte-order mark, the user or an XML declaration says otherwise. */
  private Charset statedCharset() throws IOException {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(requireNonNull(bytes).open())
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      if (in.hasBOM()) {
        return Charset.forName(in.getBOMCharsetName());
      }
      Charset named = options.encoding();
      if (named != null) {
        return named;
      }
      String declared = XmlStreamReader.builder().setInputStream(in).get().getEncoding();
      // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
      return declared.startsWith("UTF") ? UTF_8 : Charset.forName(declared);
    } catch (UnsupportedEncodingException e) {
      throw undecodable("it declares an encoding that Java does not know", "utf-8", "windows-1252");
    }
  }

  /** Returns whether all its bytes are text in its encoding. */
  public boolean isText() {
    try {
      document();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the refusal of bytes that are no text, with the encodings in which they may be. */
  InputException undecodable(String cause, String... encodings) {
    List<Map<ReadFlag, String>> readings =
        Arrays.stream(encodings).map(name -> Map.of(ReadFlag.ENCODING, name)).toList();
    return new InputException(
        error(cause).reason(), options.has(ReadFlag.ENCODING) ? List.of() : readings);
  }

  /** Returns what stands for a line. */
  String replaced(long number, String line) {
    return replacements.isEmpty() ? line : replacements.getOrDefault(number, line);
  }

  /** Returns the whole text, with LF after each line. */
  public String document() {
    StringBuilder text = new StringBuilder();
    try (Lines lines = lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (text.length() + line.length() >= Limits.MAX_DOCUMENT_LENGTH) {
          throw lines.error(
              "over the limit of " + Limits.MAX_DOCUMENT_LENGTH + " characters for this format");
        }
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  /** Returns the name's extension in lowercase, looking into an archive and past {@code .gz}. */
  public String extension() {
    String plain =
        requireNonNullElse(bytes == null ? null : bytes.member(), name)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.(gz|bz2|xz)$", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  public InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  /** Takes the line from 1, or 0 if it is not known. */
  public InputException error(long line, String cause) {
    return line == 0 ? error(cause) : new InputException(name + ", line " + line + ": " + cause);
  }

  public InputException error(IOException cause) {
    return InputException.of(name, cause);
  }

  /** Returns what one of this source's errors says after its name. */
  String withoutName(String message) {
    return message.replaceFirst("^" + Pattern.quote(name) + "[,:] ", "");
  }
}
