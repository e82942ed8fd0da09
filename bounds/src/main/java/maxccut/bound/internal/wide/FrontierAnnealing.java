package maxccut.bound.internal.wide;

import static maxccut.bound.internal.wide.WideTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Narrows an order by simulated annealing. The <em>frontier</em> at a position has the vertices up
 * to there with a neighbor beyond, and holds the scope of the table that is made there. The largest
 * is the order's vertex separation, whose least value is the graph's pathwidth.
 *
 * <p>A move swaps two vertices that follow each other. It changes only the frontier between them,
 * and takes time linear in their degrees.
 */
final class FrontierAnnealing {

  private final WeightedGraph graph;
  private final int[] order;
  private final int[] position;

  /** The position of each vertex's last neighbor, or −1. */
  private final int[] lastNeighbor;

  /** The size of the frontier before each position. */
  private final int[] frontier;

  /** The vertex whose neighbors were last marked, for each of these. */
  private final int[] markedBy;

  FrontierAnnealing(WeightedGraph graph, int[] start) {
    this.graph = graph;
    order = start.clone();
    int n = order.length;
    position = new int[n];
    lastNeighbor = new int[n];
    markedBy = new int[n];
    Arrays.fill(lastNeighbor, -1);
    Arrays.fill(markedBy, -1);
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
      for (int arc = graph.firstArc(order[i]); arc < graph.endArc(order[i]); arc++) {
        lastNeighbor[graph.head(arc)] = i;
      }
    }
    frontier = new int[n + 1];
    for (int i = 0; i < n; i++) {
      if (lastNeighbor[order[i]] > i) {
        frontier[i + 1]++;
        frontier[lastNeighbor[order[i]] + 1]--;
      }
      frontier[i + 1] += frontier[i];
    }
  }

  int[] order() {
    return order.clone();
  }

  int width() {
    return Arrays.stream(frontier).max().orElse(0);
  }

  /** Cools down over so many sweeps, each of which tries all moves. */
  void run(int sweeps, SplittableRandom random, Deadline deadline) {
    int[] odds = new int[MOST_GROWTH + 1];
    for (int sweep = 0; sweep < sweeps && !deadline.expired(); sweep++) {
      if (sweep % SWEEPS_PER_TEMPERATURE == 0) {
        double temperature = HOT * Math.pow(COLD / HOT, (double) sweep / sweeps);
        Arrays.setAll(odds, growth -> (int) (Math.exp(-growth / temperature) * Integer.MAX_VALUE));
        odds[0] = (int) (NEUTRAL_ODDS * Integer.MAX_VALUE);
      }
      // Going one way lets a vertex travel far in a sweep, so the way alternates.
      for (int k = 0; k + 1 < order.length; k++) {
        int i = sweep % 2 == 0 ? k : order.length - 2 - k;
        int growth = frontierIfSwapped(i) - frontier[i + 1];
        if (growth < 0 || (growth <= MOST_GROWTH && random.nextInt() >>> 1 < odds[growth])) {
          swap(i, growth);
        }
      }
    }
  }

  /** Also marks the neighbors of the first of the two. */
  private int frontierIfSwapped(int i) {
    int first = order[i];
    int second = order[i + 1];
    for (int arc = graph.firstArc(first); arc < graph.endArc(first); arc++) {
      markedBy[graph.head(arc)] = first;
    }
    int size = frontier[i] + (lastNeighbor[second] >= i ? 1 : 0);
    for (int arc = graph.firstArc(second); arc < graph.endArc(second); arc++) {
      int u = graph.head(arc);
      size -= lastNeighbor[u] == i + 1 && markedBy[u] != first && position[u] < i ? 1 : 0;
    }
    return size;
  }

  private void swap(int i, int growth) {
    int first = order[i];
    int second = order[i + 1];
    for (int arc = graph.firstArc(second); arc < graph.endArc(second); arc++) {
      int u = graph.head(arc);
      lastNeighbor[u] = lastNeighbor[u] == i + 1 ? i : lastNeighbor[u];
    }
    for (int arc = graph.firstArc(first); arc < graph.endArc(first); arc++) {
      int u = graph.head(arc);
      lastNeighbor[u] = Math.max(lastNeighbor[u], i + 1);
    }
    order[i] = second;
    order[i + 1] = first;
    position[second] = i;
    position[first] = i + 1;
    frontier[i + 1] += growth;
  }
}
