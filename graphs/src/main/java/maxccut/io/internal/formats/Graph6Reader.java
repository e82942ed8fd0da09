package maxccut.io.internal.formats;

import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** Reads one graph in graph6 or sparse6 through JGraphT. Vertices count from 0, as in nauty. */
final class Graph6Reader {
  private static final Pattern CODE = Pattern.compile("(?:>>(?:graph|sparse)6<<)?(:?)([?-~]++)");
  private static final int BITS = 6;

  private Graph6Reader() {}

  /** Returns whether a line has the format's header, or is a code whose length fits its size. */
  static boolean isCode(String line) {
    Matcher code = CODE.matcher(line.strip());
    return line.matches(">>(graph|sparse)6<<.*")
        || (line.length() == TextRows.LONGEST_SAMPLE_LINE && line.matches("[?-~]++"))
        || (code.matches() && (!code.group(1).isEmpty() || hasItsLength(code.group(2))));
  }

  static Listing read(Source source, String text, long line) {
    Matcher code = CODE.matcher(text);
    if (!code.matches()
        || order(code.group(2)) < 0
        || (code.group(1).isEmpty() && !hasItsLength(code.group(2)))) {
      throw source.error(line, "this is not valid graph6 or sparse6; is the file truncated?");
    }
    long n = order(code.group(2));
    Listing.checkCounts(source, line, n, 0);
    if (n == 0) {
      throw source.error(line, "the graph has no vertices");
    }
    EdgeList edges = new EdgeList();
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(edge -> edges.add(edge.getFirst(), edge.getSecond()));
    try {
      if (n > 1) {
        importer.importInput(new StringReader(code.group(1) + code.group(2)));
      }
    } catch (ImportException | IndexOutOfBoundsException e) {
      throw source.error(line, "this is not valid graph6 or sparse6");
    }
    // The padding at the end of sparse6 reads as edges beyond the last vertex.
    edges.removeIf(edge -> Math.max(edges.tail(edge), edges.head(edge)) >= n);
    return new Listing(GraphFormat.GRAPH6, VertexNames.range(0, (int) n), edges)
        .declaring(Multiplicity.MULTI);
  }

  private static boolean hasItsLength(String code) {
    long n = order(code);
    return n >= 0
        && n < 1 << 20
        && code.length() == headerLength(code) + (n * (n - 1) / 2 + BITS - 1) / BITS;
  }

  /** Returns the number of vertices, or -1 if the code ends within it. */
  private static long order(String code) {
    int end = headerLength(code);
    long n = 0;
    for (int i = end / 4; i < end && end <= code.length(); i++) {
      n = n << BITS | (code.charAt(i) - '?');
    }
    return end <= code.length() ? n : -1;
  }

  private static int headerLength(String code) {
    return code.startsWith("~~") ? 8 : code.startsWith("~") ? 4 : 1;
  }
}
