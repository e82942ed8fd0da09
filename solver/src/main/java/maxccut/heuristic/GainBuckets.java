package maxccut.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.internal.IntList;

/** A list of vertices for each gain. An update takes constant time. */
final class GainBuckets implements MoveQueue {
  /** Beyond these, walking over empty buckets costs more than a tree. */
  static final int MAX_WEIGHT = 16;

  static final int MAX_GAIN = 1 << 16;

  private final int maxGain;
  private final IntList[] buckets;
  private final int[] bucketOf;
  private final int[] position;

  /** No higher bucket has a vertex. */
  private int top = NONE;

  GainBuckets(int vertexCount, int maxGain) {
    this.maxGain = maxGain;
    this.buckets = new IntList[2 * maxGain + 1];
    Arrays.setAll(buckets, gain -> new IntList());
    this.bucketOf = new int[vertexCount];
    Arrays.fill(bucketOf, NONE);
    this.position = new int[vertexCount];
  }

  @Override
  public void put(int vertex, long gain) {
    remove(vertex);
    int bucket = (int) gain + maxGain;
    bucketOf[vertex] = bucket;
    position[vertex] = buckets[bucket].size();
    buckets[bucket].add(vertex);
    top = Math.max(top, bucket);
  }

  @Override
  public void remove(int vertex) {
    if (bucketOf[vertex] != NONE) {
      IntList bucket = buckets[bucketOf[vertex]];
      int last = bucket.pop();
      bucket.set(position[vertex], last);
      position[last] = position[vertex];
      bucketOf[vertex] = NONE;
    }
  }

  @Override
  public long bestGain() {
    return bestCount() == 0 ? Long.MIN_VALUE : top - maxGain;
  }

  @Override
  public int bestCount() {
    while (top != NONE && buckets[top].isEmpty()) {
      top--;
    }
    return top == NONE ? 0 : buckets[top].size();
  }

  @Override
  public int best(SplittableRandom random) {
    int count = bestCount();
    return count == 0 ? NONE : buckets[top].get(random.nextInt(count));
  }
}
