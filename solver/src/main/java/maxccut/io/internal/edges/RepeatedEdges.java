package maxccut.io.internal.edges;

import java.util.Arrays;
import java.util.BitSet;
import maxccut.internal.IntList;

/** Finds, in linear time, the edges that a list has more than once, in either direction. */
public final class RepeatedEdges {
  private final BitSet repeats = new BitSet();
  private final BitSet mirrored = new BitSet();

  /** The pairs of edges that mirror each other but for rounding. */
  private final IntList nearPairs = new IntList();

  private final int size;
  private int conflict = -1;

  public RepeatedEdges(EdgeList edges, int vertexCount) {
    size = edges.size();
    int[] next = new int[vertexCount + 1];
    for (int edge = 0; edge < size; edge++) {
      next[Math.min(edges.tail(edge), edges.head(edge)) + 1]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      next[v + 1] += next[v];
    }

    // Sorted by smaller end. An entry packs the larger end and the edge's position.
    long[] entries = new long[size];
    for (int edge = 0; edge < size; edge++) {
      int tail = edges.tail(edge);
      int head = edges.head(edge);
      entries[next[Math.min(tail, head)]++] = (long) Math.max(tail, head) << 32 | edge;
      if (tail == head) {
        mirrored.set(edge);
      }
    }

    int[] firstEntryTo = new int[vertexCount];
    Arrays.fill(firstEntryTo, -1);
    int start = 0;
    for (int v = 0; v < vertexCount; v++) {
      for (int entry = start; entry < next[v]; entry++) {
        int larger = (int) (entries[entry] >> 32);
        if (firstEntryTo[larger] < start) {
          firstEntryTo[larger] = entry;
        } else {
          compare(edges, (int) entries[firstEntryTo[larger]], (int) entries[entry]);
        }
      }
      start = next[v];
    }
  }

  /** Returns how many edges repeat an earlier one. */
  public int count() {
    return repeats.cardinality();
  }

  /** Returns an edge that is listed with two different weights, or -1. */
  public int conflict() {
    return conflict;
  }

  /** Removes the repeats from the list, and notes where a mirror image was not exact. */
  public int removeFrom(EdgeList edges) {
    if (nearPairs.size() > 0) {
      edges.note(
          nearPairs.size() / 2,
          "pair",
          "of weights that differ by rounding taken as equal, such as %s and %s"
              .formatted(
                  edges.weight(nearPairs.get(0)).toPlainString(),
                  edges.weight(nearPairs.get(1)).toPlainString()));
    }
    for (int i = 0; i < nearPairs.size(); i += 2) {
      edges.takeShorterWeight(nearPairs.get(i), nearPairs.get(i + 1));
    }

    return edges.removeIf(repeats::get);
  }

  /** If all edges are mirrored, gives weight 0 to each whose mirror image was rounded to that. */
  void spreadZeros(EdgeList edges) {
    int spread = 0;
    for (int i = 0; i < nearPairs.size() && unmirrored() < 0; i += 2) {
      if (edges.digits(nearPairs.get(i)) == 0 ^ edges.digits(nearPairs.get(i + 1)) == 0) {
        edges.clearWeight(nearPairs.get(i));
        edges.clearWeight(nearPairs.get(i + 1));
        spread++;
      }
    }
    edges.note(spread, "tiny weight", "taken as 0, like the mirror image (see --repeats)");
  }

  /** Returns an edge that is not listed exactly once each way with one weight, or -1. */
  public int unmirrored() {
    int edge = mirrored.nextClearBit(0);
    return edge < size ? edge : -1;
  }

  private void compare(EdgeList edges, int first, int repeat) {
    repeats.set(repeat);
    boolean opposite = edges.tail(first) != edges.tail(repeat) && !mirrored.get(first);
    if (!edges.weighTheSame(first, repeat)) {
      if (!opposite || !edges.differByRounding(first, repeat)) {
        conflict = conflict < 0 ? repeat : conflict;
        return;
      }
      nearPairs.add(first);
      nearPairs.add(repeat);
    }
    if (opposite) {
      mirrored.set(first);
      mirrored.set(repeat);
    }
  }
}
