package maxccut.checker.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.Refusal.Obstacle;

/**
 * The dynamic program for the best c-cut of a patch, known as bucket elimination. It eliminates the
 * vertices from n − 1 down to 0. The table of a vertex has the best value of its edges and of the
 * tables that wait for it, for each coloring of the earlier vertices that these touch: its scope.
 * The table then waits for the last vertex of its scope. A scope of s vertices takes c^(s − 1)
 * entries.
 *
 * <p>The constructor finds all scopes, so the memory is known before a table is made.
 *
 * <p>Values are compared only between colorings that differ in one vertex. They differ by no more
 * than the absolute weights at that vertex, which is why a few bits of each are enough.
 */
public final class BucketElimination {
  /** An edge from a vertex to an earlier one. */
  record BackEdge(int earlier, long weight) {}

  /** No heap holds a larger table, and up to here the number of its pages is an int. */
  private static final double MAX_ENTRIES = 0x1p36;

  /** Pages of this size stay in the processor's cache. */
  private static final double MAX_PAGE = 2048;

  private static final int BYTES_BESIDE_A_PAGE = 24;
  private static final int BYTES_BESIDE_A_TABLE = 300;

  private final int c;
  private final List<List<BackEdge>> backEdges;
  private final PackedResidues packing;
  private final List<List<Integer>> waitingFor = new ArrayList<>();
  private final int[][] scopes;

  /** For each table, its anchor and its inner vertices. */
  private final int[][] layouts;

  private final int[] colors;
  private double peakBytes;
  private double movedBytes;

  BucketElimination(int c, List<List<BackEdge>> backEdges, long largestDegree) throws Refusal {
    int n = backEdges.size();
    // No coloring needs more colors than there are vertices.
    this.c = Math.max(2, Math.min(c, n));
    this.backEdges = backEdges;
    packing = new PackedResidues(largestDegree);
    scopes = new int[n][];
    layouts = new int[n][];
    colors = new int[n];
    for (int v = 0; v < n; v++) {
      waitingFor.add(new ArrayList<>());
    }
    double waitingBytes = 0;
    for (int v = n - 1; v >= 0; v--) {
      int[] scope = scopeOf(v);
      if (Math.pow(this.c, scope.length - 1) > MAX_ENTRIES) {
        throw new Refusal(Obstacle.MEMORY, "a patch is too wide to solve in any heap");
      }
      scopes[v] = scope;
      layouts[v] = layoutOf(v);
      waitingBytes = account(v, waitingBytes);
      if (scope.length > 0) {
        waitingFor.get(scope[scope.length - 1]).add(v);
      }
    }
  }

  /** Returns the most memory that the tables take at one time. */
  public double peakBytes() {
    return peakBytes;
  }

  /** Returns about how many entries are copied to another layout, one by one. */
  public double movedEntries() {
    return movedBytes * Byte.SIZE / packing.bits();
  }

  public double tableBytes(int v) {
    return bytes(layouts[v].length, scopes[v].length - layouts[v].length);
  }

  public double tableEntries(int v) {
    return Math.pow(c, Math.max(0, scopes[v].length - 1));
  }

  /** Returns how many colors the tables tell apart. */
  public int colorCount() {
    return c;
  }

  /** Returns the vertices whose tables wait for this one. */
  public List<Integer> waitingFor(int v) {
    return List.copyOf(waitingFor.get(v));
  }

  /** Returns the vertices on which a vertex's table depends, in rising order. */
  public int[] scope(int v) {
    return scopes[v].clone();
  }

  /**
   * Replaces the tables that wait for a vertex by its own.
   *
   * @param waiting the tables that wait, by the vertex that left them
   * @return the best value of a connected part that ends with this vertex, or else 0
   */
  public long eliminate(int v, Map<Integer, PatchTable> waiting, BooleanSupplier timeIsUp)
      throws Refusal {
    Refusal.ifTimeIsUp(timeIsUp);
    if (scopes[v].length == 0) {
      // Each table that waits has this vertex alone, and so a single value.
      long best = 0;
      for (int later : waitingFor.get(v)) {
        best += requireNonNull(waiting.remove(later)).first();
      }
      return best;
    }
    List<PatchTable> tables = new ArrayList<>();
    for (int later : waitingFor.get(v)) {
      tables.add(requireNonNull(waiting.remove(later)).inLayout(layouts[v], colors, timeIsUp));
    }
    for (BackEdge edge : backEdges.get(v)) {
      tables.add(
          PatchTable.ofEdge(c, packing, edge.earlier, v, edge.weight)
              .inLayout(layouts[v], colors, timeIsUp));
    }
    waiting.put(v, PatchTable.bestSum(tables, v, without(scopes[v], layouts[v]), colors, timeIsUp));
    return 0;
  }

  private int[] scopeOf(int v) {
    int[] all = new int[backEdges.get(v).size()];
    Arrays.setAll(all, i -> backEdges.get(v).get(i).earlier);
    int count = all.length;
    for (int later : waitingFor.get(v)) {
      int others = scopes[later].length - 1;
      all = count + others > all.length ? Arrays.copyOf(all, 2 * (count + others)) : all;
      System.arraycopy(scopes[later], 0, all, count, others);
      count += others;
    }
    Arrays.sort(all, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || all[i] != all[distinct - 1]) {
        all[distinct++] = all[i];
      }
    }
    return Arrays.copyOf(all, distinct);
  }

  /**
   * Chooses the anchor and the inner vertices, which affects only the speed. Changing them is slow,
   * so it keeps those of the largest table while it can, and else takes those that will stay
   * longest.
   */
  private int[] layoutOf(int v) {
    double page = Math.min(MAX_PAGE, 4 * Math.sqrt(tableEntries(v)));
    int count = Math.min(1, scopes[v].length);
    for (double entries = c;
        count < scopes[v].length && (count == 1 || entries <= page);
        entries *= c) {
      count++;
    }
    int largest = -1;
    for (int later : waitingFor.get(v)) {
      largest = largest < 0 || scopes[later].length > scopes[largest].length ? later : largest;
    }
    boolean keep =
        largest >= 0
            && layouts[largest].length >= Math.max(2, count - 1)
            && Arrays.binarySearch(layouts[largest], v) < 0;
    return keep ? layouts[largest] : Arrays.copyOf(scopes[v], count);
  }

  /** Notes the memory that eliminating a vertex takes, and returns how much then waits. */
  private double account(int v, double waitingBefore) {
    double held = waitingBefore;
    double used = 0;
    for (int later : waitingFor.get(v)) {
      double bytes = bytes(layouts[v].length, without(scopes[later], layouts[v]).length);
      if (!Arrays.equals(layouts[later], layouts[v])) {
        peakBytes = Math.max(peakBytes, held + bytes);
        held += bytes - tableBytes(later);
        movedBytes += bytes;
      }
      used += bytes;
    }
    double edges = backEdges.get(v).size() * bytes(layouts[v].length, 2);
    peakBytes = Math.max(peakBytes, held + edges + tableBytes(v));
    return held - used + (scopes[v].length == 0 ? 0 : tableBytes(v));
  }

  private double bytes(int layoutLength, int outerCount) {
    double page = Math.pow(c, layoutLength - 1) * packing.bits() / Byte.SIZE;
    return Math.pow(c, outerCount) * (page + BYTES_BESIDE_A_PAGE) + BYTES_BESIDE_A_TABLE;
  }

  /** Returns some vertices in their order, but for those of an ascending list. */
  static int[] without(int[] vertices, int[] ascending) {
    int[] rest = new int[vertices.length];
    int count = 0;
    for (int vertex : vertices) {
      if (Arrays.binarySearch(ascending, vertex) < 0) {
        rest[count++] = vertex;
      }
    }
    return Arrays.copyOf(rest, count);
  }
}
