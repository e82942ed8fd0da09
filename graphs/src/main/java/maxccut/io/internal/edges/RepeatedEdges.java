package maxccut.io.internal.edges;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import maxccut.internal.IntList;

/** Finds, in linear time, the edges that a list has more than once, in either direction. */
public final class RepeatedEdges {
  private final EdgeList edges;
  private final BitSet repeats = new BitSet();
  private final BitSet mirrored = new BitSet();

  /** For each repeat, the first edge of its pair of vertices and then itself. */
  private final IntList listings = new IntList();

  /** The first edges of the pairs that are repeated, listed both ways, and weighed differently. */
  private final BitSet repeated = new BitSet();

  private final BitSet opposed = new BitSet();
  private final BitSet differing = new BitSet();

  /** How many of those differ by more than rounding could explain. */
  private long different;

  private final int size;

  public RepeatedEdges(EdgeList edges, int vertexCount) {
    this.edges = edges;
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
          compare((int) entries[firstEntryTo[larger]], (int) entries[entry]);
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
    return differing.nextSetBit(0);
  }

  /** Returns an edge that is listed in both directions, or -1. */
  public int opposed() {
    return opposed.nextSetBit(0);
  }

  /**
   * Returns an edge whose repeats may be copies of it, or -1 if the repeats are surely amounts of
   * their own. Copies are likely where nearly all pairs stand both ways, where all repeats are
   * exact mirror images, and where a tenth of the pairs repeat their weight and few others differ.
   */
  int possibleCopy() {
    long pairs = (long) size - count();
    long several = repeated.cardinality();

    boolean independent = different >= 10 && 5 * different >= several;
    boolean likely =
        5L * opposed.cardinality() > 4 * pairs
            || (different == 0 && opposed.cardinality() == several)
            || (10 * (several - different) >= pairs && !independent);
    return !likely ? -1 : conflict() >= 0 ? conflict() : repeated.nextSetBit(0);
  }

  /** Returns the weight that cancels when the positive and negative listings of a pair add up. */
  BigDecimal cancelledWeight() {
    Map<Integer, BigDecimal> sums = new HashMap<>();
    BigDecimal cancelled = BigDecimal.ZERO;
    for (int i = 0; i < listings.size(); i += 2) {
      BigDecimal before = sums.computeIfAbsent(listings.get(i), edges::weight);
      BigDecimal weight = edges.weight(listings.get(i + 1));
      if (before.signum() * weight.signum() < 0) {
        cancelled = cancelled.add(before.abs().min(weight.abs()));
      }
      sums.put(listings.get(i), before.add(weight));
    }
    return cancelled;
  }

  /** Removes the repeats from the list. Each pair keeps its weight with the fewest decimals. */
  public int remove() {
    for (int i = 0; i < listings.size(); i += 2) {
      edges.takeShorterWeight(listings.get(i), listings.get(i + 1));
    }
    return edges.removeIf(repeats::get);
  }

  /** Returns an edge that is not listed exactly once each way with one weight, or -1. */
  public int unmirrored() {
    int edge = mirrored.nextClearBit(0);
    return edge < size ? edge : -1;
  }

  private void compare(int first, int repeat) {
    repeats.set(repeat);
    repeated.set(first);
    listings.add(first);
    listings.add(repeat);
    boolean opposite = edges.tail(first) != edges.tail(repeat);
    if (opposite) {
      opposed.set(first);
    }
    if (!edges.weighTheSame(first, repeat)) {
      double weight = edges.weight(first).doubleValue();
      different +=
          !differing.get(first)
                  && Math.abs(weight - edges.weight(repeat).doubleValue()) > 0.01 * Math.abs(weight)
              ? 1
              : 0;
      differing.set(first);
    } else if (opposite && !mirrored.get(first)) {
      mirrored.set(first);
      mirrored.set(repeat);
    }
  }
}
