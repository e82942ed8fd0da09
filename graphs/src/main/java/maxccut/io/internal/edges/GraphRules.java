package maxccut.io.internal.edges;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.ReadOptions.Repeats;
import maxccut.io.internal.text.Source;

/**
 * The rules on loops and repeated edges, which make a graph of a {@link Listing}. They are the same
 * for every format, and for the rows that a program hands over.
 */
public final class GraphRules {
  private final Source source;
  private final ReadOptions options;
  private final Listing listing;
  private final EdgeList edges;
  private final Map<Integer, List<BigDecimal>> loopWeights = new TreeMap<>();
  private BigDecimal conflictingWeight = BigDecimal.ZERO;
  private Repeats rule = Repeats.AUTO;

  private GraphRules(Source source, Listing listing) {
    this.source = source;
    this.options = source.options();
    this.listing = listing;
    this.edges = listing.edges();
  }

  public static LoadedGraph apply(Source source, Listing listing) {
    return new GraphRules(source, listing).load();
  }

  /** Returns the refusal of a file that was to be a graph, but has signs of a model. */
  public static InputException likeModel(Source source, String sign) {
    return source
        .error(sign + ", so this may be a QUBO, an Ising model or a graph")
        .or(ReadFlag.PROBLEM, "qubo", "ising", "maxcut");
  }

  private LoadedGraph load() {
    VertexNames names = listing.names();
    if (names.count() > Limits.MAX_VERTICES) {
      throw source.error("over the limit of " + Limits.MAX_VERTICES + " vertices");
    }
    dropLoops();
    if (options.repeats() != Repeats.SHORTEST) {
      edges.note(edges.removeIf(e -> edges.digits(e) == 0), "zero weight", "dropped");
    }
    int distinct = mergeRepeats();
    ScaledGraph scaled = ScaledGraph.of(edges, names.count());
    edges.note(distinct - scaled.graph().edgeCount(), "edge", "dropped for coming to weight 0");
    if (scaled.roundingError().signum() > 0) {
      edges.note(
          "weights rounded to %s decimals, which changes no value by more than %s"
              .formatted(scaled.decimals(), scaled.roundingError()));
    }
    List<String> parts = new ArrayList<>();
    parts.add(listing.format().title() + ", " + scaled.describe());
    parts.add(names.describe());
    parts.addAll(edges.notes());
    parts.removeIf(String::isEmpty);
    return new LoadedGraph(scaled, names, String.join("; ", parts), conflictingWeight, loops());
  }

  private void dropLoops() {
    if (edges.loopCount() == 0) {
      return;
    }
    int[] loops =
        IntStream.range(0, edges.size())
            .filter(e -> edges.tail(e) == edges.head(e) && edges.digits(e) != 0)
            .toArray();
    if (!options.ignores("loops") && loops.length > 0 && edges.hasNegativeWeight()) {
      // One row is quick to add up, and clears nearly every graph.
      if (isLaplacian(v -> v == edges.tail(loops[0])) && isLaplacian(v -> true)) {
        throw source
            .error(
                "this looks like a Laplacian, whose entries are the negated weights; give the adjacency matrix, or say how to take the entries as they are")
            .or(ReadFlag.IGNORE, "loops")
            .or(ReadFlag.PROBLEM, "qubo");
      }
      if (!options.has(ReadFlag.PROBLEM)
          && (loops.length > 1 || edges.digits(loops[0]) < 0)
          && 10L * loops.length >= listing.names().count()
          && !isCorrelations(loops)) {
        throw likeModel(source, "the loops have weights, like linear terms");
      }
      for (int loop : loops) {
        conflictingWeight = conflictingWeight.subtract(edges.weight(loop).min(BigDecimal.ZERO));
      }
    }
    for (int loop : loops) {
      loopWeights.computeIfAbsent(edges.tail(loop), v -> new ArrayList<>()).add(edges.weight(loop));
    }
    edges.note(
        edges.removeIf(e -> edges.tail(e) == edges.head(e)),
        "loop",
        options.isModularity() ? "kept" : "dropped");
  }

  /** Repeated loops follow the other edges, or else count as a single repeat of those would. */
  private Map<Integer, BigDecimal> loops() {
    boolean add =
        rule == Repeats.SUM
            || (rule == Repeats.AUTO
                && listing.multiplicity() != Multiplicity.SIMPLE
                && (edges.isWeighted() || listing.multiplicity() != Multiplicity.OPEN));
    Map<Integer, BigDecimal> loops = new TreeMap<>();
    loopWeights.forEach(
        (v, weights) ->
            loops.put(
                v,
                add ? weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add) : weights.get(0)));
    return loops;
  }

  /** Each row of a Laplacian adds up to 0, and a file may have one triangle of it or both. */
  private boolean isLaplacian(IntPredicate rows) {
    double[] diagonal = new double[listing.names().count()];
    double[] around = new double[diagonal.length];
    for (int e = 0; e < edges.size(); e++) {
      if (rows.test(edges.tail(e)) || rows.test(edges.head(e))) {
        double weight = edges.weight(e).doubleValue();
        double[] sums = edges.tail(e) == edges.head(e) ? diagonal : around;
        sums[edges.tail(e)] += weight;
        sums[edges.head(e)] += weight;
      }
    }
    return IntStream.of(1, 2)
        .anyMatch(
            times ->
                IntStream.range(0, diagonal.length)
                    .filter(rows)
                    .allMatch(
                        v ->
                            Math.abs(diagonal[v] + times * around[v])
                                <= 1e-4 * Math.abs(diagonal[v]) + 1e-12));
  }

  /** Ones on the diagonal, and entries from −1 to 1 elsewhere, of which some are positive. */
  private boolean isCorrelations(int[] loops) {
    return Arrays.stream(loops).allMatch(e -> Math.abs(edges.weight(e).doubleValue() - 1) < 1e-6)
        && IntStream.range(0, edges.size())
            .allMatch(e -> Math.abs(edges.weight(e).doubleValue()) < 1 + 1e-6)
        && IntStream.range(0, edges.size()).filter(e -> edges.digits(e) > 0).count() > loops.length;
  }

  /** Removes the repeats that count once, and returns the number of different edges. */
  private int mergeRepeats() {
    RepeatedEdges repeated = new RepeatedEdges(edges, listing.names().count());
    int distinct = edges.size() - repeated.count();
    boolean mirrored = repeated.unmirrored() < 0;
    rule =
        options.repeats() == Repeats.AUTO && repeated.count() > 0
            ? evidentRule(repeated)
            : options.repeats();
    if (rule == Repeats.SUM) {
      edges.note(repeated.count(), "repeated edge", "added up");
      conflictingWeight = conflictingWeight.add(repeated.cancelledWeight());
    } else if (rule == Repeats.ONCE && repeated.conflict() >= 0) {
      throw doubt(repeated, repeated.conflict());
    } else {
      edges.note(repeated.remove(), mirrored ? "mirrored edge" : "repeated edge", "counted once");
    }
    return distinct;
  }

  private Repeats evidentRule(RepeatedEdges repeated) {
    Multiplicity declared = listing.multiplicity();
    boolean directed = declared == Multiplicity.MULTI_DIRECTED;
    if (declared == Multiplicity.MULTI || (directed && repeated.opposed() < 0)) {
      return Repeats.SUM;
    }
    if (declared == Multiplicity.SIMPLE
        || repeated.unmirrored() < 0
        || (!edges.isWeighted() && !directed)) {
      return Repeats.ONCE;
    }
    if (declared == Multiplicity.MATRIX || repeated.possibleCopy() >= 0 || !edges.isWeighted()) {
      throw doubt(
          repeated,
          repeated.conflict() >= 0
              ? repeated.conflict()
              : Math.max(repeated.possibleCopy(), repeated.opposed()));
    }
    return Repeats.SUM;
  }

  private InputException doubt(RepeatedEdges repeated, int edge) {
    boolean same = repeated.conflict() < 0;
    String what =
        listing.multiplicity() == Multiplicity.MATRIX
            ? "the matrix is not symmetric: the two entries of %s may add up or be one edge"
            : same
                ? "some edges are repeated and others are not: the rows of %s may add up or be one edge"
                : "the edge between %s is repeated with another weight: its rows may add up or be one edge";
    return source
        .error(what.formatted(listing.pair(edge)))
        .or(ReadFlag.REPEATS, "sum", same ? "once" : "shortest");
  }
}
