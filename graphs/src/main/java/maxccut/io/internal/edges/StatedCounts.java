package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;

/**
 * Holds the counts that a file states in comments, titles and keys against what it has. That is how
 * truncation shows in a format without counts of its own.
 */
public final class StatedCounts {
  private static final String VERTICES = "nodes|vertices|variables|vars|spins|qubits";
  private static final String EDGES = "edges|links|arcs|entries|terms|nonzeros|interactions";
  private static final String NUMBER = "(\\d{1,3}(?:,\\d{3})+|\\d{1,12})(?![.,]?\\w)";

  /**
   * Matches "Nodes: 5", "num_edges=8", "n=5" and "5 nodes". Its first two groups are of vertices.
   */
  public static final Pattern COUNT =
      Pattern.compile(
          "(?i)" + forms(VERTICES, "node|vertex", "n") + "|" + forms(EDGES, "edge|link", "m|nnz"));

  private StatedCounts() {}

  private static String forms(String plural, String singular, String letter) {
    return "(?:(?:\\b|_|\\bnum|\\bn)(?:"
        + plural
        + ")\\W{0,2}[:=\\h]|\\b(?:(?:"
        + singular
        + ")[_ ]?count|"
        + letter
        + ")\\h*[:=])\\h*"
        + NUMBER
        + "|(?<![\\w.,-])"
        + NUMBER
        + "\\h+(?:(?:un)?(?:directed|weighted)\\h+)?(?:"
        + plural
        + ")\\b";
  }

  /** Refuses a file that has other numbers of vertices or edges than all those that it states. */
  public static void check(Source source, Listing listing) {
    Map<Long, Remark> vertices = new LinkedHashMap<>();
    Map<Long, Remark> edges = new LinkedHashMap<>();
    for (Remark remark : listing.edges().remarks()) {
      for (MatchResult found : COUNT.matcher(remark.text()).results().toList()) {
        int group =
            IntStream.rangeClosed(1, 4)
                .filter(g -> found.group(g) != null)
                .findFirst()
                .orElseThrow();
        // A bare m is as often a generator's parameter, and then far too small for the edges.
        long count = Long.parseLong(found.group(group).replace(",", ""));
        if (!found.group().matches("(?i)m\\W.*") || count >= listing.edges().size()) {
          (group <= 2 ? vertices : edges).putIfAbsent(count, remark);
        }
      }
    }

    if (!edges.isEmpty() && !isEdgeCount(listing, edges.keySet())) {
      refuse(source, edges, listing.edges().size(), "edges");
    }
    // Vertices without edges go unmentioned, but then their numbers or the edges' count vouch for
    // them.
    VertexNames names = listing.names();
    long most =
        !edges.isEmpty() || listing.format() == GraphFormat.JSON
            ? Long.MAX_VALUE
            : names.isNumbered() && names.count() > 0 ? names.numberOf(names.count() - 1) + 1 : 0;
    if (!vertices.isEmpty()
        && vertices.keySet().stream()
            .noneMatch(n -> n == names.count() || (n > names.count() && n <= most))) {
      refuse(source, vertices, names.count(), "vertices");
    }
  }

  /** A file may count its rows or its different pairs, with its loops or without. */
  private static boolean isEdgeCount(Listing listing, Set<Long> stated) {
    EdgeList edges = listing.edges();
    LongPredicate fits =
        count -> stated.contains(count) || stated.contains(count - edges.loopCount());
    return fits.test(edges.size())
        || fits.test(
            (long) edges.size() - new RepeatedEdges(edges, listing.names().count()).count());
  }

  private static void refuse(Source source, Map<Long, Remark> stated, long found, String items) {
    Map.Entry<Long, Remark> first = stated.entrySet().iterator().next();
    source.unused(
        "counts",
        first.getValue().line(),
        "%s states %s %s, but the file has %s%s"
            .formatted(
                quote(first.getValue().text().strip()),
                first.getKey(),
                items,
                found,
                found < first.getKey() ? ", and may be truncated" : ""));
  }
}
