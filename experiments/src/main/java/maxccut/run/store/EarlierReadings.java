package maxccut.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import maxccut.internal.Unpacking;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ModelOptions;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.run.store.GraphEntry.ModelReading;
import maxccut.run.store.GraphEntry.Reading;

/**
 * Finds the graph of a folder of version 4 or earlier, which has only a copy of the user's file.
 * Those releases guessed where this one asks. So this tries the readings that the file has, and
 * keeps the one with the fingerprint that the manifest has.
 */
final class EarlierReadings {
  private static final int MOST_TRIES = 300;

  /** What those releases did with files that are now read otherwise, without a question. */
  private static final List<Map<ReadFlag, String>> HABITS =
      List.of(
          Map.of(ReadFlag.NAMES, "text"),
          Map.of(ReadFlag.REPEATS, "once"),
          Map.of(ReadFlag.REPEATS, "sum"),
          Map.of(ReadFlag.REPEATS, "shortest"),
          Map.of(ReadFlag.BIPARTITE, "no"),
          Map.of(ReadFlag.COLUMNS, "1,2,3"),
          Map.of(ReadFlag.COLUMNS, "source,target"),
          Map.of(ReadFlag.COLUMNS, "source,target,weight"),
          Map.of(ReadFlag.FORMAT, "edges"),
          Map.of(ReadFlag.FORMAT, "matrix"));

  private EarlierReadings() {}

  static ReadOptions optionsOf(Reading reading) {
    ModelReading model =
        requireNonNullElse(reading.model(), new ModelReading(null, null, null, false, null, null));
    return ReadOptions.defaults()
        .with(ReadFlag.FORMAT, Objects.toString(reading.format(), ""))
        .with(ReadFlag.REPEATS, Objects.toString(reading.repeats(), ""))
        .with(ReadFlag.HEADER, Objects.toString(reading.header(), ""))
        .with(ReadFlag.COLUMNS, String.join(",", requireNonNullElse(reading.columns(), List.of())))
        .with(ReadFlag.DECIMAL, Objects.toString(reading.decimalMark(), ""))
        .with(ReadFlag.ENCODING, Objects.toString(reading.encoding(), ""))
        .with(ReadFlag.PROBLEM, Objects.toString(model.problem(), ""))
        .with(ReadFlag.MAXIMIZE, Objects.toString(model.maximize(), ""))
        .with(ReadFlag.SYMMETRIC, Objects.toString(model.symmetric(), ""))
        .with(ReadFlag.OFFSET, Objects.toString(model.offset(), ""))
        .with(ReadFlag.SCALE, Objects.toString(model.scale(), ""));
  }

  /** Returns the reading of a copy that has the fingerprint, if there is one. */
  static Optional<GraphFile> find(Path copy, ReadOptions stored, String fingerprint)
      throws IOException {
    Optional<GraphFile> found =
        search(
            stored,
            fingerprint,
            options -> GraphFiles.read(copy, options, ModelOptions.defaults()));
    if (found.isPresent()) {
      return found;
    }
    byte[] text = mixedText(copy).getBytes(UTF_8);
    return search(
        stored,
        fingerprint,
        options ->
            GraphFiles.read(
                new ByteArrayInputStream(text), copy.toString(), options, ModelOptions.defaults()));
  }

  /** The readings that a refusal offers come first. Up to two habits are added to each. */
  private static Optional<GraphFile> search(
      ReadOptions stored, String fingerprint, Function<ReadOptions, GraphFile> reader) {
    Map<ReadOptions, Integer> habits = new HashMap<>(Map.of(stored, 0));
    Deque<ReadOptions> open = new ArrayDeque<>(List.of(stored));
    for (int tries = 0; tries < MOST_TRIES && !open.isEmpty(); tries++) {
      ReadOptions options = open.remove();
      int depth = habits.getOrDefault(options, 0);
      try {
        GraphFile graph = reader.apply(options);
        if (GraphEntry.fingerprint(graph).equals(fingerprint)) {
          return Optional.of(graph);
        }
      } catch (InputException doubt) {
        doubt.readings().stream()
            .map(options::with)
            .filter(next -> habits.putIfAbsent(next, depth) == null)
            .forEach(open::addFirst);
      }
      HABITS.stream()
          .map(options::with)
          .filter(next -> depth < 2 && habits.putIfAbsent(next, depth + 1) == null)
          .forEach(open::addLast);
    }
    return Optional.empty();
  }

  /**
   * They read UTF-8, and within it each other byte as Windows-1252, or as Latin-1 where that has
   * none.
   */
  private static String mixedText(Path copy) throws IOException {
    ByteBuffer bytes;
    try (InputStream in = new Unpacking(Limits.MAX_BYTES).open(Files.newInputStream(copy))) {
      bytes = ByteBuffer.wrap(in.readAllBytes());
    }
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    for (CharsetDecoder decoder = UTF_8.newDecoder();
        decoder.decode(bytes, text, true).isError(); ) {
      byte other = bytes.get();
      char letter = new String(new byte[] {other}, Charset.forName("windows-1252")).charAt(0);
      text.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(other) : letter);
    }
    return text.flip().toString();
  }
}
