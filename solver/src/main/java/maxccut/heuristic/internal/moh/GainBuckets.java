package maxccut.heuristic.internal.moh;

import static maxccut.heuristic.internal.moh.MohTuning.*;

import java.util.Arrays;

/** A list of vertices for each gain. An update takes constant time. */
final class GainBuckets implements MoveQueue {

  private final int maxGain;
  private final int[][] buckets;
  private final int[] sizes;

  /** For each vertex its bucket, or {@link #NONE}, and next to that its position there. */
  private final int[] place;

  /** No higher bucket has a vertex. */
  private int top;

  GainBuckets(int vertexCount, int maxGain) {
    this.maxGain = maxGain;
    this.buckets = new int[2 * maxGain + 1][];
    Arrays.fill(buckets, new int[0]);
    this.sizes = new int[buckets.length];
    this.place = new int[2 * vertexCount];
    Arrays.fill(place, NONE);
  }

  @Override
  public void put(int vertex, long gain) {
    remove(vertex);
    int bucket = (int) gain + maxGain;
    int position = sizes[bucket]++;
    if (position == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * position + 4);
    }
    buckets[bucket][position] = vertex;
    place[2 * vertex] = bucket;
    place[2 * vertex + 1] = position;
    top = Math.max(top, bucket);
  }

  @Override
  public void remove(int vertex) {
    int bucket = place[2 * vertex];
    if (bucket != NONE) {
      int[] members = buckets[bucket];
      int last = members[--sizes[bucket]];
      int position = place[2 * vertex + 1];
      members[position] = last;
      place[2 * last + 1] = position;
      place[2 * vertex] = NONE;
    }
  }

  @Override
  public long bestGain() {
    return bestCount() == 0 ? Long.MIN_VALUE : top - maxGain;
  }

  @Override
  public int bestCount() {
    while (sizes[top] == 0 && top > 0) {
      top--;
    }
    return sizes[top];
  }

  @Override
  public int best(int rank) {
    return buckets[top][rank];
  }
}
