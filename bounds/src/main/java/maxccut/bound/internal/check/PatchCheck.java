package maxccut.bound.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.search.Deadline;

/**
 * Finds the best cut of a patch for the checker. It adds the vertices one by one, and keeps the
 * best value for each coloring of the <em>frontier</em>: those with a neighbor still to come.
 */
final class PatchCheck {
  static final int MAX_STATES = 1 << 24;

  private record BackEdge(int earlier, long weight) {}

  private final int c;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final List<List<BackEdge>> backEdges = new ArrayList<>();
  private final int[] lastNeighbor;
  private long totalWeight;

  /** The color of the i-th frontier vertex is digit i, in base c, of an index into the table. */
  private final List<Integer> frontier = new ArrayList<>();

  private long[] table = {0};

  PatchCheck(int[] vertices, int c) throws Refusal {
    this.c = c;
    lastNeighbor = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      Refusal.unless(positions.put(vertices[i], i) == null, "a patch lists a vertex twice");
      backEdges.add(new ArrayList<>());
    }
  }

  void addEdge(int u, int v, long weight) throws Refusal {
    int earlier = Math.min(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    int later = Math.max(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    Refusal.unless(earlier >= 0, "a patch has an edge without listing its ends");
    backEdges.get(later).add(new BackEdge(earlier, weight));
    lastNeighbor[earlier] = Math.max(lastNeighbor[earlier], later);
    // Throws unless every sum in the table fits.
    totalWeight = Math.addExact(totalWeight, Math.absExact(weight));
  }

  long bestCut(Deadline deadline) throws Refusal {
    for (int vertex = 0; vertex < lastNeighbor.length; vertex++) {
      Refusal.unless(!deadline.expired(), "the time is up");
      Refusal.unless((long) table.length * c <= MAX_STATES, "a patch is too wide to solve");
      introduce(vertex);
      for (int digit = frontier.size() - 1; digit >= 0; digit--) {
        if (lastNeighbor[frontier.get(digit)] <= vertex) {
          forget(digit);
        }
      }
    }
    return table[0];
  }

  private void introduce(int vertex) {
    int size = table.length;
    long[] next = new long[size * c];
    long allCut = backEdges.get(vertex).stream().mapToLong(BackEdge::weight).sum();
    for (int color = 0; color < c; color++) {
      for (int state = 0; state < size; state++) {
        next[color * size + state] = table[state] + allCut;
      }
      for (BackEdge edge : backEdges.get(vertex)) {
        int stride = stride(frontier.indexOf(edge.earlier));
        for (int same = color * stride; same < size; same += c * stride) {
          for (int state = same; state < same + stride; state++) {
            next[color * size + state] -= edge.weight;
          }
        }
      }
    }
    frontier.add(vertex);
    table = next;
  }

  private void forget(int digit) {
    int stride = stride(digit);
    long[] next = new long[table.length / c];
    for (int high = 0; high < next.length; high += stride) {
      for (int low = 0; low < stride; low++) {
        long best = Long.MIN_VALUE;
        for (int color = 0; color < c; color++) {
          best = Math.max(best, table[high * c + color * stride + low]);
        }
        next[high + low] = best;
      }
    }
    frontier.remove(digit);
    table = next;
  }

  private int stride(int digit) {
    int stride = 1;
    for (int i = 0; i < digit; i++) {
      stride *= c;
    }
    return stride;
  }
}
