package maxccut.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import maxccut.graph.WeightedGraph;
import maxccut.internal.AtomicFile;
import maxccut.io.internal.detect.FormatDetection;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.DimacsReader;
import maxccut.io.internal.formats.DotReader;
import maxccut.io.internal.formats.GmlReader;
import maxccut.io.internal.formats.GraphMlReader;
import maxccut.io.internal.formats.MatrixMarketReader;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.text.Source;

/** Reads graph files in any {@link GraphFormat}, gzipped or not, and writes the rudy format. */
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
    try {
      return read(Source.of(file, options.encoding()), options);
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
    try {
      return read(Source.of(in, name, options.encoding()), options);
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

  private static GraphFile read(Source source, ReadOptions options) throws IOException {
    GraphFormat format =
        options.format() == GraphFormat.AUTO ? FormatDetection.byMarks(source) : options.format();
    try {
      Listing listing =
          switch (format) {
            case AUTO -> FormatDetection.readRows(source, options);
            case RUDY, EDGES, CSV, TSV -> EdgeTableReader.read(source, options);
            case DIMACS -> DimacsReader.read(source, options);
            case METIS -> MetisReader.read(source, options);
            case MTX -> MatrixMarketReader.read(source, options);
            case GRAPHML -> GraphMlReader.read(source, options);
            case GML -> GmlReader.read(source, options);
            case DOT -> DotReader.read(source, options);
          };
      return new GraphFile(listing.load(source, options.repeats()));
    } catch (EdgeList.TooLargeException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }
}
