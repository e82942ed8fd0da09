package maxccut.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import maxccut.io.InputException;
import maxccut.io.Limits;
import org.jspecify.annotations.Nullable;

/** A named input that can be read more than once: first to detect its format, then in full. */
public final class Source {
  private static final int CHUNK = 1 << 18;

  interface Bytes {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Unpacking bytes;
  private final @Nullable Charset encoding;
  private Map<Long, String> replacements = Map.of();
  private boolean guessedEncoding;
  private @Nullable Boolean fenced;

  private Source(String name, Unpacking bytes, @Nullable Charset encoding) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  public static Source of(Path file, @Nullable Charset encoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("is a folder");
    }
    if (!Files.isRegularFile(file)) {
      try (InputStream pipe = Files.newInputStream(file)) {
        return of(pipe, file.toString(), encoding);
      }
    }
    return new Source(
        file.toString(),
        new Unpacking(() -> Files.newInputStream(file), Files.size(file)),
        encoding);
  }

  /** Keeps a stream's bytes in memory, as it cannot be read again. */
  public static Source of(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      Unpacking.checkSize((long) chunks.size() * CHUNK + chunk.length);
      chunks.add(chunk);
    }
    Bytes replay =
        () ->
            new SequenceInputStream(
                Collections.enumeration(chunks.stream().map(ByteArrayInputStream::new).toList()));
    return new Source(
        name,
        new Unpacking(replay, chunks.stream().mapToLong(chunk -> chunk.length).sum()),
        encoding);
  }

  /** Returns the lines, or those inside its fence if the text is Markdown. */
  public Lines lines() throws IOException {
    if (fenced == null) {
      try (Lines all = lines(false)) {
        fenced = all.findsFence();
      }
    }
    return lines(fenced);
  }

  private Lines lines(boolean inFence) throws IOException {
    InputStream in = bytes.open();
    try {
      return new Lines(this, Decoding.reader(in, encoding, () -> guessedEncoding = true), inFence);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns this source with other text on some lines, which keep their numbers. */
  public Source withLines(Map<Long, String> textByLine) {
    Source edited = new Source(name, bytes, encoding);
    edited.replacements = new HashMap<>(replacements);
    edited.replacements.putAll(textByLine);
    return edited;
  }

  /** Returns what stands for a line. */
  String replaced(long number, String line) {
    return replacements.isEmpty() ? line : replacements.getOrDefault(number, line);
  }

  /** Returns the whole text, with LF after each line. */
  public String document() throws IOException {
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

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Returns this source in the given encoding if its text is no UTF-8, and otherwise as it is. */
  public Source orInEncoding(@Nullable Charset legacy) throws IOException {
    if (legacy != null) {
      try (Lines lines = lines()) {
        while (lines.next() != null) {
          if (guessedEncoding) {
            return new Source(name, bytes, legacy);
          }
        }
      }
    }
    return this;
  }

  /** Returns whether bytes that are no UTF-8 have been read as Windows-1252. */
  public boolean guessedEncoding() {
    return guessedEncoding;
  }

  /** Returns the name's extension in lowercase, looking into an archive and past {@code .gz}. */
  public String extension() {
    String plain =
        Objects.requireNonNullElse(bytes.member(), name)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.(gz|bz2|xz)$", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  public InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  public InputException error(long line, String cause) {
    return new InputException(name + ", line " + line + ": " + cause);
  }

  public InputException error(IOException cause) {
    return InputException.of(name, cause);
  }
}
