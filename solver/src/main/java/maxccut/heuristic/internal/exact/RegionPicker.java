package maxccut.heuristic.internal.exact;

import static maxccut.heuristic.internal.exact.RegionTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Finds regions of small treewidth. It takes a ball around a vertex, and eliminates its vertices by
 * least degree, joining the neighbors of each. When every degree exceeds the width allowed, a
 * vertex of highest degree leaves the region, and so keeps its color.
 */
final class RegionPicker {

  private static final int OUTSIDE = -1;

  private final WeightedGraph graph;
  private final SplittableRandom random;
  private final IntList ball = new IntList();
  private final int[] indexInBall;

  /** The adjacency matrix of the ball, with the edges added by elimination. */
  private final long[] adjacent;

  private final int[] degree;
  private final IntList[] byDegree = new IntList[Integer.SIZE];
  private int words;
  private long work;

  RegionPicker(WeightedGraph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    this.indexInBall = new int[graph.vertexCount()];
    Arrays.fill(indexInBall, OUTSIDE);
    int largest = Math.min(MAX_SIZE, graph.vertexCount());
    this.adjacent = new long[largest * wordsFor(largest)];
    this.degree = new int[largest];
    Arrays.setAll(byDegree, d -> new IntList());
  }

  /** Returns a region of a ball of up to {@code size} vertices, in elimination order. */
  int[] pick(int size, int width) {
    return eliminate(size, width, true);
  }

  /** Returns an order of all vertices, of which there are at most {@code MAX_SIZE}, or null. */
  int @Nullable [] pickAll(int width) {
    int[] order = eliminate(graph.vertexCount(), width, false);
    return order.length == graph.vertexCount() ? order : null;
  }

  private int[] eliminate(int size, int width, boolean mayDrop) {
    growBall(Math.min(size, degree.length));
    fillMatrix(width);
    IntList order = new IntList();
    for (int left = ball.size(); left > 0; left--) {
      int next = takeLeastDegree(width);
      if (next != OUTSIDE) {
        order.add(ball.get(next));
        remove(next, true, width);
      } else if (mayDrop) {
        remove(highestDegree(), false, width);
      } else {
        break;
      }
    }
    while (!ball.isEmpty()) {
      indexInBall[ball.pop()] = OUTSIDE;
    }
    return order.toArray();
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private void growBall(int size) {
    int center = random.nextInt(graph.vertexCount());
    for (int next = 0; ball.size() < size; next++) {
      for (; next == ball.size(); center = (center + 1) % graph.vertexCount()) {
        addToBall(center);
      }
      int v = ball.get(next);
      int count = graph.degree(v);
      int start = random.nextInt(Math.max(1, count));
      for (int i = 0; i < count && ball.size() < size; i++) {
        addToBall(graph.head(graph.firstArc(v) + (start + i) % count));
      }
    }
  }

  private void addToBall(int vertex) {
    if (indexInBall[vertex] == OUTSIDE) {
      indexInBall[vertex] = ball.size();
      ball.add(vertex);
    }
  }

  private void fillMatrix(int width) {
    words = wordsFor(ball.size());
    Arrays.fill(adjacent, 0, ball.size() * words, 0);
    for (IntList bucket : byDegree) {
      bucket.truncate(0);
    }
    for (int i = 0; i < ball.size(); i++) {
      int v = ball.get(i);
      degree[i] = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int j = indexInBall[graph.head(arc)];
        if (j != OUTSIDE) {
          adjacent[i * words + j / Long.SIZE] |= 1L << j;
          degree[i]++;
        }
      }
      enqueue(i, width);
      work += 4L * graph.degree(v) + 40;
    }
  }

  private void enqueue(int i, int width) {
    if (degree[i] <= width) {
      byDegree[degree[i]].add(i);
    }
  }

  /** Entries stay in their buckets when a degree changes, and are thrown out here. */
  private int takeLeastDegree(int width) {
    for (int d = 0; d <= width; d++) {
      IntList bucket = byDegree[d];
      while (!bucket.isEmpty()) {
        int place = random.nextInt(bucket.size());
        int i = bucket.get(place);
        bucket.set(place, bucket.pop());
        if (degree[i] == d) {
          return i;
        }
      }
    }
    return OUTSIDE;
  }

  private int highestDegree() {
    int count = ball.size();
    int highest = random.nextInt(count);
    for (int step = 1, i = highest; step < count; step++) {
      i = i + 1 == count ? 0 : i + 1;
      highest = degree[i] > degree[highest] ? i : highest;
    }
    work += count;
    return highest;
  }

  private void remove(int i, boolean joinNeighbors, int width) {
    work += (long) degree[i] * (joinNeighbors ? words + 10 : 4);
    degree[i] = OUTSIDE;
    for (int word = 0; word < words; word++) {
      for (long bits = adjacent[i * words + word]; bits != 0; bits &= bits - 1) {
        int j = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (joinNeighbors) {
          int count = 0;
          for (int w = 0; w < words; w++) {
            adjacent[j * words + w] |= adjacent[i * words + w];
            count += Long.bitCount(adjacent[j * words + w]);
          }
          adjacent[j * words + j / Long.SIZE] &= ~(1L << j);
          degree[j] = count - 1;
        }
        adjacent[j * words + i / Long.SIZE] &= ~(1L << i);
        degree[j]--;
        enqueue(j, width);
      }
    }
  }

  private static int wordsFor(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
