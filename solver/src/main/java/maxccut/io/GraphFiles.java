package maxccut.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.AtomicFile;
import maxccut.io.internal.detect.Readers;
import maxccut.io.internal.formats.Graph6Lines;
import maxccut.io.internal.text.Source;

/** Reads graph files in any {@link GraphFormat}, packed or not, and writes the rudy format. */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * Reads a file, detecting its format.
   *
   * @throws InputException if the file is unreadable, malformed, ambiguous or over the {@link
   *     Limits}
   */
  public static GraphFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Like {@link #read(Path)}, with options that settle what the file leaves open. */
  public static GraphFile read(Path file, ReadOptions options) {
    return plainGraph(read(file, options, ModelOptions.defaults()), file);
  }

  /**
   * Like {@link #read(Path, ReadOptions)}, but also reads a QUBO or Ising model, which the result's
   * {@link GraphFile#model} then has.
   */
  public static GraphFile read(Path file, ReadOptions options, ModelOptions model) {
    try {
      return read(Source.of(file, options.encoding()), options, model);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream; its extension is a hint at the format
   * @throws InputException as {@link #read(Path)} does
   */
  public static GraphFile read(InputStream in, String name, ReadOptions options) {
    return plainGraph(read(in, name, options, ModelOptions.defaults()), name);
  }

  /** Like {@link #read(Path, ReadOptions, ModelOptions)}, from a stream with a name. */
  public static GraphFile read(
      InputStream in, String name, ReadOptions options, ModelOptions model) {
    try {
      return read(Source.of(in, name, options.encoding()), options, model);
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /**
   * Returns the graphs of a file: one for each line of graph6 or sparse6, and else the one that
   * {@link #read(Path, ReadOptions, ModelOptions)} gives. The stream reads as it goes, and must be
   * closed. If the file breaks off, its last entry throws.
   *
   * @throws InputException if the file cannot be opened
   */
  public static Stream<PendingGraph> readEach(Path file, ReadOptions options, ModelOptions model) {
    try {
      return readEach(Source.of(file, options.encoding()), options, model);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Like {@link #readEach(Path, ReadOptions, ModelOptions)}, but holds the bytes in memory. */
  public static Stream<PendingGraph> readEach(
      InputStream in, String name, ReadOptions options, ModelOptions model) {
    try {
      return readEach(Source.of(in, name, options.encoding()), options, model);
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /**
   * Writes a graph in the rudy format, with vertices from 1. The file appears whole or not at all.
   */
  public static void write(Path file, WeightedGraph graph) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          out.write(graph.vertexCount() + " " + graph.edgeCount() + "\n");
          for (int u = 0; u < graph.vertexCount(); u++) {
            for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
              if (u < graph.head(arc)) {
                out.write((u + 1) + " " + (graph.head(arc) + 1) + " " + graph.weight(arc) + "\n");
              }
            }
          }
        });
  }

  private static Stream<PendingGraph> readEach(
      Source source, ReadOptions options, ModelOptions model) throws IOException {
    if (Graph6Lines.areSeveral(source, options.format())) {
      return Graph6Lines.stream(source)
          .map(
              code ->
                  new PendingGraph(
                      code.line(),
                      () -> fileOf(Readers.finish(code.listing().get(), source, options, model))));
    }
    Supplier<GraphFile> whole =
        () -> {
          try {
            return read(source, options, model);
          } catch (IOException e) {
            throw source.error(e);
          }
        };
    return Stream.of(new PendingGraph(0, whole));
  }

  private static GraphFile read(Source source, ReadOptions options, ModelOptions model)
      throws IOException {
    return fileOf(Readers.read(source, options, model));
  }

  private static GraphFile fileOf(Readers.LoadedInput input) {
    return new GraphFile(
        input.graph(), input.model() == null ? null : new QuadraticModel(input.model()));
  }

  private static GraphFile plainGraph(GraphFile file, Object name) {
    if (file.model().isPresent()) {
      throw new InputException(
          name + ": this is a QUBO or Ising model, and here a graph is needed");
    }
    return file;
  }
}
