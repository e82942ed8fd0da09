package maxccut.heuristic.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Block;
import maxccut.internal.presolve.Presolved;
import maxccut.search.Deadline;

/**
 * What is left to search of a presolved graph. Blocks of small treewidth are solved at once. The
 * others lie side by side in one graph, whose optimal colorings extend to optimal ones.
 */
public final class Core {
  private final List<Block> blocks;
  private final Function<List<Coloring>, Coloring> lift;
  private final int c;

  /** For each block, the start's coloring, or an optimal one. */
  private final List<Coloring> colorings;

  private final List<Integer> open = new ArrayList<>();
  private final WeightedGraph graph;
  private long work;

  /** Solves the blocks whose tables have at most so many entries, until the deadline. */
  public Core(
      Presolved presolved,
      Coloring start,
      long entries,
      SplittableRandom random,
      Deadline deadline) {
    this.blocks = presolved.blocks();
    this.lift = presolved::lift;
    this.c = start.colorCount();
    this.colorings = new ArrayList<>(presolved.project(start));
    for (int b = 0; b < colorings.size(); b++) {
      WeightedGraph block = block(b).graph();
      if (block.vertexCount() > RegionTuning.MAX_SIZE
          || deadline.expired()
          || !solve(b, block, entries, random)) {
        open.add(b);
      }
    }
    this.graph = open.size() == 1 ? block(open.get(0)).graph() : union();
  }

  /** Takes a whole graph as its own core, where there is no time to presolve it. */
  public Core(WeightedGraph graph, Coloring start) {
    this.blocks = List.of(new Block(graph, 2, IntStream.range(0, graph.vertexCount()).toArray()));
    this.lift = only -> only.get(0);
    this.c = start.colorCount();
    this.colorings = List.of(start);
    this.open.add(0);
    this.graph = graph;
  }

  private boolean solve(int b, WeightedGraph block, long entries, SplittableRandom random) {
    RegionSearch search = new RegionSearch(block, Math.min(c, block.vertexCount()), random);
    int[] colors = search.solveWhole(entries);
    work += search.takeWork();
    if (colors != null) {
      colorings.set(b, Coloring.of(c, colors));
    }
    return colors != null;
  }

  /** Weighs each block by its unit, unless the weights would then be too large. */
  private WeightedGraph union() {
    int n = 0;
    double total = 0;
    BigInteger common = BigInteger.ZERO;
    for (int b : open) {
      n += block(b).graph().vertexCount();
      total += (double) block(b).unit() * (double) block(b).graph().totalAbsWeight();
      common = common.gcd(BigInteger.valueOf(block(b).unit()));
    }
    boolean fits = total < 0.99 * WeightedGraph.MAX_TOTAL_WEIGHT * common.doubleValue();
    GraphBuilder builder = WeightedGraph.builder(n);
    int next = 0;
    for (int b : open) {
      int first = next;
      long factor = fits ? block(b).unit() / common.longValue() : 1;
      block(b).graph().forEachEdge((u, v, w) -> builder.addEdge(first + u, first + v, factor * w));
      next += block(b).graph().vertexCount();
    }
    return builder.build();
  }

  private Block block(int b) {
    return blocks.get(b);
  }

  /** Returns the graph of the open blocks, which has no vertex if all are solved. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns the work that solving blocks took. */
  public long work() {
    return work;
  }

  /** Returns the start as a coloring of the core. Its extension is no worse than the start. */
  public Coloring start() {
    int[] colors = new int[graph.vertexCount()];
    int next = 0;
    for (int b : open) {
      int[] own = colorings.get(b).toArray();
      System.arraycopy(own, 0, colors, next, own.length);
      next += own.length;
    }
    return Coloring.of(c, colors);
  }

  /** Extends a coloring of the core to the whole graph. */
  public Coloring extend(Coloring ofCore) {
    List<Coloring> all = new ArrayList<>(colorings);
    int[] colors = ofCore.toArray();
    int next = 0;
    for (int b : open) {
      int end = next + block(b).graph().vertexCount();
      all.set(b, Coloring.of(c, Arrays.copyOfRange(colors, next, end)));
      next = end;
    }
    return lift.apply(all);
  }
}
