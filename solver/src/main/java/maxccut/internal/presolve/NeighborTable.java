package maxccut.internal.presolve;

/**
 * The weights at one vertex, by neighbor: a hash table with linear probing. An edge that goes keeps
 * its slot, with weight 0, until the table is rebuilt. Listing the edges takes O(degree).
 */
final class NeighborTable {
  private static final int LEAST_SLOTS = 4;

  /** A neighbor plus 1, or 0 for a free slot. */
  private int[] keys;

  private long[] weights;
  private int usedSlots;
  private int degree;

  NeighborTable(int expectedDegree) {
    keys = new int[slotsFor(expectedDegree)];
    weights = new long[keys.length];
  }

  int degree() {
    return degree;
  }

  long weight(int neighbor) {
    return weights[slot(neighbor)];
  }

  void set(int neighbor, long weight) {
    int slot = slot(neighbor);
    usedSlots += keys[slot] == 0 ? 1 : 0;
    degree += (weight != 0 ? 1 : 0) - (weights[slot] != 0 ? 1 : 0);
    keys[slot] = neighbor + 1;
    weights[slot] = weight;
    if (usedSlots > keys.length - keys.length / 4 || keys.length / 16 > degree) {
      rebuild();
    }
  }

  VertexStar star(int center) {
    VertexStar star = new VertexStar(center, new int[degree], new long[degree]);
    for (int slot = 0, i = 0; i < degree; slot++) {
      if (weights[slot] != 0) {
        star.neighbors()[i] = keys[slot] - 1;
        star.weights()[i++] = weights[slot];
      }
    }
    return star;
  }

  private int slot(int neighbor) {
    int mask = keys.length - 1;
    // The table's size enters the hash, or copying one table into a smaller one would crowd it.
    int mixed = (neighbor + mask) * 0x9E3779B9;
    int slot = (mixed ^ (mixed >>> 15)) & mask;
    while (keys[slot] != 0 && keys[slot] != neighbor + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rebuild() {
    int[] oldKeys = keys;
    long[] oldWeights = weights;
    keys = new int[slotsFor(degree)];
    weights = new long[keys.length];
    usedSlots = degree;
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldWeights[old] != 0) {
        int slot = slot(oldKeys[old] - 1);
        keys[slot] = oldKeys[old];
        weights[slot] = oldWeights[old];
      }
    }
  }

  /** Returns the least power of two that leaves more than a third free. */
  private static int slotsFor(int degree) {
    return Math.max(LEAST_SLOTS, 2 * Integer.highestOneBit(degree + degree / 2));
  }
}
