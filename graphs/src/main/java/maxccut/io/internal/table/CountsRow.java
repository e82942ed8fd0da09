package maxccut.io.internal.table;

import static maxccut.io.internal.text.Wording.quote;

import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.edges.VertexTable;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * A first row {@code n m} of an edge list. Where it is as wide as the other rows, only the whole
 * file shows whether it is the counts or the first edge.
 */
final class CountsRow {
  /** Above this many vertices, a first edge that fits as counts is too unlikely to ask about. */
  private static final int FEW_VERTICES = 100;

  private final Source source;
  private final TextRow row;
  private final long vertexCount;
  private final long edgeCount;
  private long edgesSeen;
  private long endsOutside;
  private long largestEnd;
  private long firstLineWithZero;
  private long firstLineWithLast;
  private boolean listedAsEdge;
  private @Nullable InputException outside;

  CountsRow(Source source, TextRow row) {
    this.source = source;
    this.row = row;
    this.vertexCount = row.whole(0);
    this.edgeCount = row.whole(1);
  }

  static boolean fits(TextRow row) {
    return row.width() <= 3
        && !row.get(2).startsWith("{")
        && row.whole(0) >= 0
        && row.whole(1) >= 0;
  }

  void checkLimits() {
    Listing.checkCounts(source, row.line(), vertexCount, edgeCount);
  }

  /** Takes in an edge below this row. */
  void observe(VertexTable table, int tail, int head, long line) {
    edgesSeen++;
    long u = table.numberOf(tail);
    long v = table.numberOf(head);
    listedAsEdge |= (u == vertexCount && v == edgeCount) || (v == vertexCount && u == edgeCount);
    observeEnd(table, tail, line);
    observeEnd(table, head, line);
  }

  /** Decides between counts and first edge, or refuses if the file leaves it open. */
  boolean isCounts(boolean namedAsRudy) {
    boolean inRange = outOfRange() == null;
    if (edgesSeen == edgeCount && inRange) {
      boolean plausibleEdge =
          (edgeCount < vertexCount || (edgeCount == vertexCount + 1 && row.width() == 3))
              && edgeCount > 0
              && !listedAsEdge
              && row.whole(2) != 0;
      if (plausibleEdge && vertexCount <= FEW_VERTICES && !namedAsRudy) {
        throw ambiguous();
      }
      return true;
    }
    boolean possible = edgeCount <= (double) vertexCount * (double) (vertexCount - 1) / 2;
    // Counts above vertices with numbers of their own are rare, and a small first edge often fits.
    if (possible
        && edgesSeen == edgeCount
        && !namedAsRudy
        && !inRange
        && largestEnd > 0
        && largestEnd <= 2 * vertexCount + 5
        && vertexCount <= FEW_VERTICES
        && endsOutside > edgesSeen) {
      throw ambiguous();
    }
    // A damaged file must not pass for a list that merely starts with an odd edge.

    boolean miscounted = inRange && (edgesSeen < edgeCount || edgeCount > vertexCount);
    return vertexCount <= Limits.MAX_VERTICES
        && edgeCount <= Limits.MAX_EDGES
        && (possible || row.whole(2) == 0)
        && (edgesSeen == edgeCount || (miscounted && (possible || edgesSeen > 0)));
  }

  private InputException ambiguous() {
    return source
        .error(row.line(), row.quoted() + " may be the numbers of vertices and edges, or an edge")
        .or(ReadFlag.HEADER, "yes", "no");
  }

  /** Returns the listing under this header, or refuses a file that contradicts it. */
  Listing listing(VertexTable table, EdgeList edges, TextRows rows) {
    checkLimits();
    VertexNames names = names(table, edges);
    // These counts are the file's own, and those in its comments may be of another graph.
    edges.remarks().removeIf(Remark::isComment);
    Listing listing = new Listing(GraphFormat.RUDY, names, edges);
    if (!listing.hasEdgeCount(edgeCount)) {
      throw rows.error(Listing.wrongCount(edgeCount, edgesSeen, "edges"));
    }
    return listing;
  }

  private VertexNames names(VertexTable table, EdgeList edges) {
    InputException problem = outOfRange();
    if (problem == null) {
      int first = firstLineWithZero > 0 ? 0 : 1;
      edges.mapEnds(code -> (int) table.numberOf(code) - first);
      return VertexNames.range(first, (int) vertexCount);
    }
    // If most ends are outside, the file has its own names, and there must be n of them.
    if (endsOutside > edgesSeen) {
      VertexNames names = table.number(new int[0], edges);
      if (names.count() == vertexCount) {
        return names;
      }
    }
    throw problem;
  }

  private void observeEnd(VertexTable table, int code, long line) {
    long number = table.numberOf(code);
    largestEnd = Math.max(largestEnd, number);
    if (number < 0 || number > vertexCount) {
      if (endsOutside++ == 0) {
        outside =
            source.error(
                line, "the vertex " + quote(table.nameOf(code)) + " is outside 1.." + vertexCount);
      }
    } else if (number == 0 && firstLineWithZero == 0) {
      firstLineWithZero = line;
    } else if (number == vertexCount && firstLineWithLast == 0) {
      firstLineWithLast = line;
    }
  }

  private @Nullable InputException outOfRange() {
    if (outside != null || firstLineWithZero == 0 || (firstLineWithLast == 0 && vertexCount > 0)) {
      return outside;
    }
    return source.error(
        Math.max(firstLineWithZero, firstLineWithLast),
        "the vertices 0 (line %s) and %s (line %s) do not both fit a graph of %s vertices"
            .formatted(firstLineWithZero, vertexCount, firstLineWithLast, vertexCount));
  }
}
