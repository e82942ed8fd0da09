package maxccut.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.AtomicFile;
import maxccut.io.internal.detect.Readers;
import maxccut.io.internal.formats.Graph6Lines;
import maxccut.io.internal.text.Offers;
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

  /**
   * Like {@link #read(Path)}, with options that settle what the file leaves open. It takes a QUBO
   * or Ising model only if they name its kind.
   */
  public static GraphFile read(Path file, ReadOptions options) {
    return Offers.read(Source.of(file, options), source -> plain(read(source), source, options));
  }

  /**
   * Like {@link #read(Path, ReadOptions)}, but also reads a QUBO or Ising model, which the result's
   * {@link GraphFile#model} then has.
   */
  public static GraphFile read(Path file, ReadOptions options, ModelOptions model) {
    return Offers.read(Source.of(file, model.addedTo(options)), GraphFiles::read);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream; its extension is a hint at the format
   * @throws InputException as {@link #read(Path)} does
   */
  public static GraphFile read(InputStream in, String name, ReadOptions options) {
    return Offers.read(
        Source.of(in, name, options), source -> plain(read(source), source, options));
  }

  /** Like {@link #read(Path, ReadOptions, ModelOptions)}, from a stream with a name. */
  public static GraphFile read(
      InputStream in, String name, ReadOptions options, ModelOptions model) {
    return Offers.read(Source.of(in, name, model.addedTo(options)), GraphFiles::read);
  }

  /**
   * Returns the graphs of a file: one for each line of graph6 or sparse6, and else the one that
   * {@link #read(Path, ReadOptions, ModelOptions)} gives. The stream reads as it goes, and must be
   * closed. If the file breaks off, its last entry throws.
   *
   * @throws InputException if the file cannot be opened
   */
  public static Stream<PendingGraph> readEach(Path file, ReadOptions options, ModelOptions model) {
    return readEach(Source.of(file, model.addedTo(options)));
  }

  /** Like {@link #readEach(Path, ReadOptions, ModelOptions)}, but holds the bytes in memory. */
  public static Stream<PendingGraph> readEach(
      InputStream in, String name, ReadOptions options, ModelOptions model) {
    return readEach(Source.of(in, name, model.addedTo(options)));
  }

  /**
   * Writes a graph in the rudy format, with vertices from 1. The file appears whole or not at all.
   */
  public static void write(Path file, WeightedGraph graph) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          out.write(graph.vertexCount() + " " + graph.edgeCount() + "\n");
          writeEdges(graph, out);
        });
  }

  static void writeEdges(WeightedGraph graph, Writer out) throws IOException {
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (u < graph.head(arc)) {
          out.write((u + 1) + " " + (graph.head(arc) + 1) + " " + graph.weight(arc) + "\n");
        }
      }
    }
  }

  private static Stream<PendingGraph> readEach(Source source) {
    try {
      if (Graph6Lines.areSeveral(source, source.options().format())) {
        return Graph6Lines.stream(source)
            .map(
                code ->
                    new PendingGraph(
                        code.line(),
                        () -> GraphFile.of(Readers.finish(code.listing().get(), source), source)));
      }
    } catch (InputException e) {
      // Reading it as one graph meets this again, and tries what could settle it.
    }
    return Stream.of(new PendingGraph(0, () -> Offers.read(source, GraphFiles::read)));
  }

  private static GraphFile read(Source source) {
    return GraphFile.of(Readers.read(source), source);
  }

  /** Refuses a model that the caller did not ask for, and so would take for a graph. */
  static GraphFile plain(GraphFile file, Source source, ReadOptions asked) {
    if (file.model().isPresent() && asked.problem() == null) {
      throw source.error("this is a QUBO or Ising model, and here a graph is needed");
    }
    return file;
  }
}
