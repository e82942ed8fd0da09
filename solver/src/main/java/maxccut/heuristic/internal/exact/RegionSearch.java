package maxccut.heuristic.internal.exact;

import static maxccut.heuristic.internal.exact.RegionTuning.*;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** One thread's means to pick regions of a graph and recolor them optimally. */
public final class RegionSearch {
  /** The best colors for some vertices, given those that the others had. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read once.
  public record Proposal(int[] vertices, int[] colors, int ballSize) {
    /** Recolors the vertices, unless that loses because the others have changed since. */
    public void applyTo(ColoringState state) {
      long before = state.value();
      swapColors(state);
      if (state.value() < before) {
        swapColors(state);
      }
    }

    private void swapColors(ColoringState state) {
      for (int i = 0; i < vertices.length; i++) {
        int old = state.colorOf(vertices[i]);
        if (old != colors[i]) {
          state.move(vertices[i], colors[i]);
          colors[i] = old;
        }
      }
    }
  }

  /** With more colors, the tables hold no more than a forest, and annealing does that as well. */
  public static final int MOST_COLORS = 16;

  private final WeightedGraph graph;
  private final RegionPicker picker;
  private final RegionSolver solver;
  private final int c;
  private final SplittableRandom random;

  public RegionSearch(WeightedGraph graph, int c, SplittableRandom random) {
    this.graph = graph;
    this.picker = new RegionPicker(graph, random);
    this.solver = new RegionSolver(graph, c, random);
    this.c = c;
    this.random = random;
  }

  /** Solves a random region. Only reads the state. */
  public Proposal propose(ColoringState state) {
    int doublings = random.nextInt(SIZES);
    int[] region = pick(doublings);
    return new Proposal(region, solver.solve(region, state), ballSize(doublings));
  }

  /** Returns the share of a vertex's neighbors that lie in its region, on average in a sample. */
  public double enclosure() {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int sample = 0; sample < ENCLOSURE_SAMPLES; sample++) {
      BitSet region = new BitSet();
      Arrays.stream(pick(SIZES - 1)).forEach(region::set);
      for (int v : region.stream().toArray()) {
        IntStream heads = IntStream.range(graph.firstArc(v), graph.endArc(v)).map(graph::head);
        shares.accept(heads.map(head -> region.get(head) ? 1 : 0).average().orElse(1));
      }
    }
    return shares.getAverage();
  }

  /** Small balls allow wide tables and leave no vertex out; large ones reach further. */
  private int[] pick(int doublings) {
    return picker.pick(ballSize(doublings), width(TABLE_ENTRIES >> Math.min(1, doublings)));
  }

  private int ballSize(int doublings) {
    return (c == 2 ? 256 : 64) << doublings;
  }

  /** Returns optimal colors, if the whole graph is a region whose tables have so many entries. */
  int @Nullable [] solveWhole(long entries) {
    int n = graph.vertexCount();
    int width = width(entries / ((long) n * c));
    int[] order = graph.edgeCount() > (long) n * width ? null : picker.pickAll(width);
    if (order == null) {
      return null;
    }
    int[] colors = new int[n];
    int[] chosen = solver.solve(order, new ColoringState(graph, Coloring.of(c, colors)));
    for (int i = 0; i < n; i++) {
      colors[order[i]] = chosen[i];
    }
    return colors;
  }

  /** Solves regions until they have contained each vertex so often, or one is the whole graph. */
  public void cover(ColoringState state, int times, Deadline deadline) {
    int n = graph.vertexCount();
    for (long covered = 0; covered < (long) times * n && !deadline.expired(); ) {
      Proposal proposal = propose(state);
      proposal.applyTo(state);
      if (proposal.vertices().length == n) {
        return;
      }
      covered += proposal.ballSize();
    }
  }

  private int width(long tableEntries) {
    int width = 0;
    for (long entries = c; entries <= tableEntries; entries *= c) {
      width++;
    }
    return width;
  }

  /** Returns the work done since the last call. */
  public long takeWork() {
    return picker.takeWork() + solver.takeWork();
  }
}
