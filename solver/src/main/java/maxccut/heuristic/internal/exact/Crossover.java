package maxccut.heuristic.internal.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Improves a coloring with the help of others (renormalization, after Houdayer and Martin). An edge
 * that none of them cuts is contracted, and with two colors so is one that all cut. Coloring the
 * resulting blocks is again Max c-Cut, on a graph so much smaller that an exact region reaches far.
 */
public final class Crossover {
  /** The regions of one crossover contain each block about this often. */
  private static final int COVERS = 2;

  private final WeightedGraph graph;
  private final int c;
  private final SplittableRandom random;
  private final int[] blockOf;
  private final IntList stack = new IntList();
  private long work;

  public Crossover(WeightedGraph graph, int c, SplittableRandom random) {
    this.graph = graph;
    this.c = c;
    this.random = random;
    this.blockOf = new int[graph.vertexCount()];
  }

  /** Returns a coloring at least as good as the first parent. */
  public int[] improve(int[][] parents, Deadline deadline) {
    int[] base = parents[0];
    int[] start = new int[findBlocks(parents)];
    for (int v = 0; v < base.length; v++) {
      start[blockOf[v]] = base[v];
    }
    // With two colors, a vertex may be bound to the opposite of its block's color.
    int[] opposite = new int[base.length];
    Arrays.setAll(opposite, v -> base[v] ^ start[blockOf[v]]);
    GraphBuilder builder = WeightedGraph.builder(start.length);
    graph.forEachEdge(
        (u, v, w) -> builder.addEdge(blockOf[u], blockOf[v], opposite[u] == opposite[v] ? w : -w));
    Reduction reduction = new Reduction(builder.build(), c);
    Coloring colors =
        reduction.expand(solve(reduction.core(), reduction.restrict(start), deadline));
    work += (parents.length + 25L) * graph.edgeCount() + 600L * start.length;
    int[] child = new int[base.length];
    Arrays.setAll(child, v -> colors.colorOf(blockOf[v]) ^ opposite[v]);
    return child;
  }

  /** Returns the work done since the last call. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private Coloring solve(WeightedGraph core, Coloring start, Deadline deadline) {
    int n = core.vertexCount();
    ColoringState state = new ColoringState(core, start);
    RegionSearch search = new RegionSearch(core, c, random);
    for (int covered = 0; covered < COVERS * n && !deadline.expired(); ) {
      RegionSearch.Proposal proposal = search.propose(state);
      proposal.applyTo(state);
      if (proposal.vertices().length == n) {
        break;
      }
      covered += proposal.ballSize();
    }
    work += search.takeWork();
    return state.snapshot();
  }

  private int findBlocks(int[][] parents) {
    Arrays.fill(blockOf, -1);
    int blocks = 0;
    for (int seed = 0; seed < blockOf.length; seed++) {
      if (blockOf[seed] < 0) {
        blockOf[seed] = blocks++;
        stack.add(seed);
      }
      while (!stack.isEmpty()) {
        int v = stack.pop();
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          int neighbor = graph.head(arc);
          if (blockOf[neighbor] < 0 && isContracted(v, neighbor, parents)) {
            blockOf[neighbor] = blockOf[v];
            stack.add(neighbor);
          }
        }
      }
    }
    return blocks;
  }

  private boolean isContracted(int u, int v, int[][] parents) {
    boolean cut = c == 2 && parents[0][u] != parents[0][v];
    for (int[] parent : parents) {
      if ((parent[u] != parent[v]) != cut) {
        return false;
      }
    }
    return true;
  }
}
