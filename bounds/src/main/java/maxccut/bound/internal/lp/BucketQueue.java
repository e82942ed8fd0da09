package maxccut.bound.internal.lp;

import java.util.Arrays;

/**
 * Dial's queue for Dijkstra's algorithm with small integer lengths: a ring of buckets, one for each
 * key. No key may be below the last one taken, or more than {@link #REACH} above it.
 */
final class BucketQueue {
  static final int REACH = 127;

  /** For each bucket its first entry, and for each entry the next; 0 ends a list. */
  private final int[] first = new int[REACH + 1];

  private int[] next = new int[256];
  private int[] items = new int[256];
  private int entries;
  private int size;
  private int key;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    Arrays.fill(first, 0);
    entries = 0;
    size = 0;
    key = 0;
  }

  void push(int item, int itemKey) {
    if (++entries == items.length) {
      items = Arrays.copyOf(items, 2 * entries);
      next = Arrays.copyOf(next, 2 * entries);
    }
    items[entries] = item;
    next[entries] = first[itemKey & REACH];
    first[itemKey & REACH] = entries;
    size++;
  }

  /** Removes an item with the least key. */
  int pop() {
    while (first[key & REACH] == 0) {
      key++;
    }
    int entry = first[key & REACH];
    first[key & REACH] = next[entry];
    size--;
    return items[entry];
  }
}
