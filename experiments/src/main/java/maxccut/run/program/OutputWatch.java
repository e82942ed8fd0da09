package maxccut.run.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Follows the file that a program writes, and keeps the last whole coloring that it has held. */
final class OutputWatch {
  /** The watch rests for so many times as long as it has read, to leave the core to the program. */
  private static final int REST_FACTOR = 10;

  private static final double LONGEST_REST_SECONDS = 1;

  private final Path file;
  private final GraphFile graph;
  private final int colors;
  private final Stopwatch clock;

  private final Instant began = Instant.now();

  private String version = "";
  private double lastRead;
  private double restsUntil;
  private @Nullable Coloring coloring;
  private List<String> notes = List.of();
  private double reachedAt;
  private @Nullable String problem = "it wrote no coloring to {out}";

  OutputWatch(Path file, WeightedGraph graph, int colors, Stopwatch clock) {
    this.file = file;
    // Only the coloring counts, and not the value that the program claims for it.
    this.graph =
        GraphFile.of(graph).withOptions(ReadOptions.defaults().with(ReadFlag.IGNORE, "value"));
    this.colors = colors;
    this.clock = clock;
  }

  /** Loads the reader's classes. That takes long enough to miss a program's first colorings. */
  static void warmUp(WeightedGraph graph, int colors) {
    GraphFile numbered = GraphFile.of(graph);
    String text = ColoringFiles.text(numbered, Coloring.of(colors, new int[graph.vertexCount()]));
    ColoringFiles.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        "",
        numbered,
        OptionalInt.of(colors),
        note -> {});
  }

  /** Reads the file if it has changed. */
  void glance() {
    double now = clock.seconds();
    if (now >= restsUntil && !version().equals(version)) {
      read(now);
      double after = clock.seconds();
      restsUntil = after + Math.min(LONGEST_REST_SECONDS, REST_FACTOR * (after - now));
    }
  }

  /** Reads the file as it was at a moment of the clock. */
  void read(double seconds) {
    version = version();
    if (version.isEmpty()) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      List<String> assumed = new ArrayList<>();
      Coloring found = ColoringFiles.read(in, "{out}", graph, OptionalInt.of(colors), assumed::add);
      // What was read while the program wrote may be made of two colorings.
      if (version.equals(version())) {
        if (coloring == null || graph.graph().value(coloring) != graph.graph().value(found)) {
          reachedAt = writtenAt(seconds);
        }
        coloring = found;
        notes = assumed;
        problem = null;
      }
    } catch (InputException | IOException e) {
      problem = "its coloring is bad: " + e.getMessage();
    }
    lastRead = seconds;
  }

  /** The file's own time is finer than our glances, but a program can set it as it likes. */
  private double writtenAt(double seen) throws IOException {
    Instant stamp = Files.getLastModifiedTime(file).toInstant();
    double written = Duration.between(began, stamp).toMillis() / 1000.0;
    return written > lastRead && written < seen ? written : seen;
  }

  @Nullable Coloring lastWhole() {
    return coloring;
  }

  /** Returns what the reader had to assume of the last whole coloring. */
  List<String> notes() {
    return notes;
  }

  /** Returns when the value of the last whole coloring was first written. */
  double reachedAt() {
    return reachedAt;
  }

  /** Returns what was wrong with the file when it was last read, if anything. */
  @Nullable String problem() {
    return problem;
  }

  /** Returns a text that changes with the file, and is empty unless that is a regular one. */
  private String version() {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile()
          ? now.fileKey() + " " + now.size() + " " + now.lastModifiedTime()
          : "";
    } catch (IOException missing) {
      return "";
    }
  }
}
