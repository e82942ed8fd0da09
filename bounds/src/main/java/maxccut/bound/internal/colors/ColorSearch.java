package maxccut.bound.internal.colors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.checker.internal.check.PartialColoring;
import maxccut.checker.internal.check.SearchCheck;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/**
 * Steers the checker's {@link SearchCheck}: it chooses the vertices to color, and takes the better
 * colorings that it meets. What it learns about the vertices carries over from one search to the
 * next.
 */
public final class ColorSearch {
  /** Each branch makes later cores count this much more. The search is not sensitive to it. */
  private static final double GROWTH = 1.001;

  /**
   * A color that costs a mean weight more than the cheapest counts as 1 / (1 + this) of an option.
   */
  private static final double DEARER = 0.5;

  /** The last branches tend to be the largest, so no search counts as further along than this. */
  private static final double MOST_DONE = 0.5;

  private final WeightedGraph graph;
  private final int c;
  private final BestColoring best;
  private final double meanWeight;

  /** How often each vertex was in a core, the recent ones counting most. */
  private final double[] heat;

  private double warming = 1;

  public ColorSearch(WeightedGraph graph, BestColoring best) {
    this.graph = graph;
    this.c = best.coloring().colorCount();
    this.best = best;
    meanWeight = (double) graph.totalAbsWeight() / graph.edgeCount();
    heat = new double[graph.vertexCount()];
    Arrays.fill(heat, 1e-9);
  }

  public void warm(int v) {
    heat[v] += warming;
  }

  /** Closes or branches the present node. */
  public void step(SearchCheck search, BooleanSupplier timeIsUp) throws Refusal {
    PartialColoring node = search.node();
    if (search.close(timeIsUp)) {
      return;
    }
    if (node.takenCount() == graph.vertexCount()) {
      best.offer(completed(node));
      search.lowerTo(node.lost());
    } else {
      search.branch(choose(node, search.loss()));
    }
    warming *= GROWTH;
    if (warming > 1e100) {
      Arrays.setAll(heat, v -> 1e-9 + heat[v] / warming);
      warming = 1;
    }
  }

  /** Returns about how many nodes a search will have had at its end, if its branches are alike. */
  public double forecast(SearchCheck search) {
    PartialColoring node = search.node();
    double share = 1;
    double done = 0;
    for (int i = 0, used = 0; i < node.takenCount(); i++) {
      if (node.colorAt(i) != PartialColoring.DROPPED) {
        share /= Math.min(c, used + 1);
        done += share * node.colorAt(i);
        used = Math.max(used, node.colorAt(i) + 1);
      }
    }
    return (search.nodeCount() + 1) / Math.min(MOST_DONE, done + share);
  }

  /** Returns a vertex with hot neighbors and few cheap colors. */
  private int choose(PartialColoring node, long loss) {
    long slack = loss - node.lost();
    for (int v = 0; v < heat.length; v++) {
      slack -= node.isFree(v) ? node.leastCost(v) : 0;
    }
    int chosen = -1;
    double bestScore = -1;
    for (int v = 0; v < heat.length; v++) {
      if (node.isFree(v)) {
        long least = node.leastCost(v);
        double options = 0;
        for (int color = 0; color < c; color++) {
          long extra = node.cost(v, color) - least;
          options += extra < slack ? 1 / (1 + DEARER * (double) extra / meanWeight) : 0;
        }
        double around = 0;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          around +=
              node.isFree(graph.head(arc))
                  ? (double) Math.abs(graph.weight(arc)) * heat[graph.head(arc)]
                  : 0;
        }
        if (around / options > bestScore) {
          bestScore = around / options;
          chosen = v;
        }
      }
    }
    return chosen;
  }

  /** Gives each dropped vertex its best color, the last one first. */
  private Coloring completed(PartialColoring node) {
    int n = graph.vertexCount();
    int[] colors = new int[n];
    for (int i = 0; i < n; i++) {
      colors[node.taken(i)] = node.colorAt(i);
    }
    for (int i = n - 1; i >= 0; i--) {
      int v = node.taken(i);
      if (colors[v] == PartialColoring.DROPPED) {
        long[] inside = new long[c];
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          if (colors[graph.head(arc)] != PartialColoring.DROPPED) {
            inside[colors[graph.head(arc)]] += graph.weight(arc);
          }
        }
        colors[v] =
            IntStream.range(0, c)
                .boxed()
                .min(Comparator.comparingLong(color -> inside[color]))
                .orElseThrow();
      }
    }
    return Coloring.of(c, colors);
  }
}
