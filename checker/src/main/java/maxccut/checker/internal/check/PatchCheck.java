package maxccut.checker.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.check.BucketElimination.BackEdge;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.Refusal.Obstacle;

/**
 * Finds the best cut of a patch, by {@link BucketElimination} on the positions in its list of
 * vertices. Methods throw {@link ArithmeticException} if the weights are too large.
 */
public final class PatchCheck {
  /** The share of the heap that tables may fill. Every garbage collector gets by with the rest. */
  public static final double HEAP_SHARE = 0.6;

  private final int c;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final List<List<BackEdge>> backEdges = new ArrayList<>();
  private final long[] degrees;
  private long largestDegree;
  private long totalWeight;

  public PatchCheck(int[] vertices, int c) throws Refusal {
    this.c = c;
    degrees = new long[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      Refusal.unless(positions.put(vertices[i], i) == null, "a patch lists a vertex twice");
      backEdges.add(new ArrayList<>());
    }
  }

  public void addEdge(int u, int v, long weight) throws Refusal {
    int earlier = Math.min(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    int later = Math.max(positions.getOrDefault(u, -1), positions.getOrDefault(v, -1));
    Refusal.unless(earlier >= 0, "a patch has an edge without listing its ends");
    Refusal.unless(earlier != later, "a patch has a loop");
    backEdges.get(later).add(new BackEdge(earlier, weight));
    // Throws unless every sum of weights fits.
    totalWeight = Math.addExact(totalWeight, Math.absExact(weight));
    degrees[earlier] += Math.abs(weight);
    degrees[later] += Math.abs(weight);
    largestDegree = Math.max(largestDegree, Math.max(degrees[earlier], degrees[later]));
  }

  /** Plans the work, once all edges are there. */
  public BucketElimination plan() throws Refusal {
    return new BucketElimination(c, backEdges, largestDegree);
  }

  public long bestCut(BooleanSupplier timeIsUp) throws Refusal {
    BucketElimination plan = plan();
    double heap = plan.peakBytes() / HEAP_SHARE;
    if (heap > Runtime.getRuntime().maxMemory()) {
      // Some collectors count a few percent less than -Xmx says.
      long megabytes = (long) (1.15 * heap / (1 << 20)) + 1;
      throw new Refusal(
          Obstacle.MEMORY,
          "the Java heap is too small for the tables of a patch; give Java -Xmx" + megabytes + "m");
    }
    Map<Integer, PatchTable> waiting = new HashMap<>();
    long best = 0;
    for (int v = backEdges.size() - 1; v >= 0; v--) {
      best += plan.eliminate(v, waiting, timeIsUp);
    }
    return best;
  }
}
