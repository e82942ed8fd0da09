package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.bound.internal.patches.Transitions.Shape;
import maxccut.bound.internal.patches.Transitions.Step;
import maxccut.bound.internal.relax.ScaledProblem;

/** A narrow induced subgraph, whose best cut can be found quickly for any weights. */
public final class Window {
  /** In the order of the dynamic program. */
  public final int[] vertices;

  /** Ordered by their later end. Weights and cuts refer to positions in this array. */
  public final int[] edges;

  private final Step[] steps;
  private final int[] firstEdge;

  public Window(ScaledProblem instance, int[] vertices, Transitions transitions) {
    this.vertices = vertices;
    steps = new Step[vertices.length];
    firstEdge = new int[vertices.length + 1];
    int[] lastNeighbor = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      for (int j = i; j < vertices.length; j++) {
        lastNeighbor[i] = instance.edgeBetween(vertices[i], vertices[j]) >= 0 ? j : lastNeighbor[i];
      }
    }
    IntStream.Builder found = IntStream.builder();
    List<Integer> frontier = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      frontier.add(i);
      int neighbors = 0;
      int leaving = 0;
      for (int slot = 0; slot < frontier.size(); slot++) {
        int edge = instance.edgeBetween(vertices[i], vertices[frontier.get(slot)]);
        if (edge >= 0) {
          found.add(edge);
          neighbors |= 1 << slot;
        }
        leaving |= lastNeighbor[frontier.get(slot)] <= i ? 1 << slot : 0;
      }
      steps[i] = transitions.step(new Shape(frontier.size() - 1, neighbors, leaving));
      firstEdge[i + 1] = firstEdge[i] + Integer.bitCount(neighbors);
      int placed = i;
      frontier.removeIf(member -> lastNeighbor[member] <= placed);
    }
    edges = found.build().toArray();
  }

  /** Returns room for the values of all states. */
  public int[][] newTables() {
    int[][] tables = new int[steps.length + 1][];
    Arrays.setAll(tables, i -> new int[i == 0 ? 1 : steps[i - 1].stateCount()]);
    return tables;
  }

  /** Returns the edges of a best cut. The absolute weights must add up to an {@code int}. */
  public BitSet bestCut(int[] weights, int[][] tables) {
    for (int i = 0; i < steps.length; i++) {
      advance(steps[i], gains(i, weights), tables[i], tables[i + 1]);
    }
    BitSet cut = new BitSet(edges.length);
    int state = 0;
    for (int i = steps.length - 1; i >= 0; i--) {
      Step step = steps[i];
      int[] gains = gains(i, weights);
      int way = step.first()[state];
      while (tables[i][step.from()[way]] + gains[step.cutEdges()[way]] != tables[i + 1][state]) {
        way++;
      }
      for (int edge = firstEdge[i]; edge < firstEdge[i + 1]; edge++) {
        cut.set(edge, (step.cutEdges()[way] >> (edge - firstEdge[i]) & 1) != 0);
      }
      state = step.from()[way];
    }
    return cut;
  }

  private static void advance(Step step, int[] gains, int[] before, int[] after) {
    int[] first = step.first();
    int[] from = step.from();
    short[] cutEdges = step.cutEdges();
    int way = 0;
    for (int state = 0; state < after.length; state++) {
      int best = Integer.MIN_VALUE;
      int end = first[state + 1];
      do {
        best = Math.max(best, before[from[way]] + gains[cutEdges[way]]);
      } while (++way != end);
      after[state] = best;
    }
  }

  /** Returns the weight of each subset of a vertex's edges to earlier ones. */
  private int[] gains(int vertex, int[] weights) {
    int[] gains = new int[1 << (firstEdge[vertex + 1] - firstEdge[vertex])];
    for (int subset = 1; subset < gains.length; subset++) {
      int edge = firstEdge[vertex] + Integer.numberOfTrailingZeros(subset);
      gains[subset] = gains[subset & (subset - 1)] + weights[edge];
    }
    return gains;
  }
}
