package maxccut.checker.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/**
 * Finds the best cut of a patch for the checker. It eliminates the vertices from the last to the
 * first. A <em>table</em> has the best value of some eliminated vertices' edges, for each coloring
 * of their neighbors that are left. It waits at the last of these neighbors.
 */
public final class PatchCheck {
  /** Limits each table, and all that wait together. */
  static final int MAX_STATES = 1 << 24;

  private record BackEdge(int earlier, long weight) {}

  private final int c;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final List<List<BackEdge>> backEdges = new ArrayList<>();
  private long totalWeight;

  public PatchCheck(int[] vertices, int c) throws Refusal {
    this.c = c;
    for (int i = 0; i < vertices.length; i++) {
      Refusal.unless(positions.put(vertices[i], i) == null, "a patch lists a vertex twice");
      backEdges.add(new ArrayList<>());
    }
  }

  public void addEdge(int u, int v, long weight) throws Refusal {
    int earlier = Math.min(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    int later = Math.max(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    Refusal.unless(earlier >= 0, "a patch has an edge without listing its ends");
    backEdges.get(later).add(new BackEdge(earlier, weight));
    // Throws unless every sum in a table fits.
    totalWeight = Math.addExact(totalWeight, Math.absExact(weight));
  }

  public long bestCut(BooleanSupplier timeIsUp) throws Refusal {
    Map<Integer, CutTable> waiting = new HashMap<>();
    long waitingStates = 0;
    long best = 0;
    for (int vertex = backEdges.size() - 1; vertex >= 0; vertex--) {
      Refusal.ifTimeIsUp(timeIsUp);
      CutTable table = waiting.remove(vertex);
      if (table == null) {
        table = new CutTable();
        table.include(vertex);
      } else {
        waitingStates -= table.values.length;
      }
      for (BackEdge edge : backEdges.get(vertex)) {
        table.addEdgeToLast(edge);
      }
      table.eliminateLast();
      if (table.scope.isEmpty()) {
        best += table.values[0];
        continue;
      }
      CutTable other = waiting.put(table.scope.last(), table);
      if (other != null) {
        waitingStates -= other.values.length;
        table.add(other);
      }
      waitingStates += table.values.length;
      Refusal.unless(waitingStates <= MAX_STATES, "a patch is too wide to solve");
    }
    return best;
  }

  /** The color of the scope's i-th vertex is digit i, in base c, of an index into the values. */
  private final class CutTable {
    private final TreeSet<Integer> scope = new TreeSet<>();
    private long[] values = {0};

    /** Adds a vertex to the scope, on whose color no value depends yet. */
    void include(int vertex) throws Refusal {
      if (!scope.add(vertex)) {
        return;
      }
      Refusal.unless((long) values.length * c <= MAX_STATES, "a patch is too wide to solve");
      int stride = stride(vertex);
      long[] next = new long[values.length * c];
      for (int high = 0; high < values.length; high += stride) {
        for (int color = 0; color < c; color++) {
          System.arraycopy(values, high, next, high * c + color * stride, stride);
        }
      }
      values = next;
    }

    void add(CutTable other) throws Refusal {
      for (int vertex : other.scope) {
        include(vertex);
      }
      for (int vertex : scope) {
        other.include(vertex);
      }
      for (int state = 0; state < values.length; state++) {
        values[state] += other.values[state];
      }
    }

    void addEdgeToLast(BackEdge edge) throws Refusal {
      include(edge.earlier);
      int stride = stride(edge.earlier);
      int size = values.length / c;
      for (int state = 0; state < values.length; state++) {
        values[state] += edge.weight;
      }
      for (int color = 0; color < c; color++) {
        for (int same = color * stride; same < size; same += c * stride) {
          for (int state = same; state < same + stride; state++) {
            values[color * size + state] -= edge.weight;
          }
        }
      }
    }

    void eliminateLast() {
      int size = values.length / c;
      long[] next = Arrays.copyOf(values, size);
      for (int color = 1; color < c; color++) {
        for (int state = 0; state < size; state++) {
          next[state] = Math.max(next[state], values[color * size + state]);
        }
      }
      scope.pollLast();
      values = next;
    }

    private int stride(int vertex) {
      int stride = 1;
      for (int digit = scope.headSet(vertex).size(); digit > 0; digit--) {
        stride *= c;
      }
      return stride;
    }
  }
}
