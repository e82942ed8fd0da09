package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import maxccut.internal.IntList;

/**
 * Remembers across flips where the fast engine still has to look. Each vertex has a radius, and
 * every minimal improving flip contains a vertex whose radius is below the flip's size. So a search
 * needs as its roots only the vertices of the lowest radius.
 */
final class RootLevels {

  /**
   * The vertices of one radius. They are taken from the end of the list, where removal is cheap.
   */
  static final class Level {
    private final IntList vertices = new IntList();

    /** Roots that fail for every k. That holds only while those before them stay the same. */
    private final BitSet exhausted = new BitSet();

    private int changesSinceSort;

    int size() {
      return vertices.size();
    }

    int root(int index) {
      return vertices.get(vertices.size() - 1 - index);
    }

    BitSet exhausted() {
      return exhausted;
    }

    private void changed() {
      changesSinceSort++;
      exhausted.clear();
    }
  }

  private final TreeMap<Integer, Level> byRadius = new TreeMap<>();
  private final Level[] levelOf;
  private final int[] position;

  RootLevels(int vertexCount) {
    levelOf = new Level[vertexCount];
    position = new int[vertexCount];
    Level all = level(0);
    for (int v = 0; v < vertexCount; v++) {
      add(v, all);
    }
  }

  int lowestRadius() {
    while (byRadius.firstEntry().getValue().size() == 0) {
      byRadius.pollFirstEntry();
    }
    return byRadius.firstKey();
  }

  Level lowest() {
    return level(lowestRadius());
  }

  /** Returns the next radius above the lowest, or {@code Integer.MAX_VALUE}. */
  int secondRadius() {
    Integer second = byRadius.higherKey(lowestRadius());
    return second == null ? Integer.MAX_VALUE : second;
  }

  /**
   * Orders the lowest level by falling urgency, unless that would cost much more than the changes
   * to it and the work given. Order affects speed alone, and a climb of many small flips must not
   * sort after each.
   */
  void sortLowest(IntUnaryOperator urgency, long work) {
    Level level = lowest();
    double changes = level.changesSinceSort + work / WORK_PER_CHANGE;
    if (level.changesSinceSort == 0 || changes < CHANGED_SHARE * level.size()) {
      return;
    }
    long[] keys = new long[level.size()];
    for (int i = 0; i < keys.length; i++) {
      int vertex = level.vertices.get(i);
      keys[i] = (long) urgency.applyAsInt(vertex) << 32 | vertex;
    }
    Arrays.sort(keys);
    level.vertices.truncate(0);
    for (long key : keys) {
      add((int) key, level);
    }
    level.changesSinceSort = 0;
  }

  /** Gives the first roots of the lowest level a higher radius. */
  void raise(int count, int radius) {
    Level from = lowest();
    if (count == from.size() && !byRadius.containsKey(radius)) {
      byRadius.pollFirstEntry();
      byRadius.put(radius, from);
      return;
    }
    Level to = level(radius);
    int kept = from.size() - count;
    for (int i = kept; i < from.size(); i++) {
      add(from.vertices.get(i), to);
    }
    from.vertices.truncate(kept);
    from.exhausted.clear();
  }

  /** Gives a vertex the radius 0. */
  void reset(int vertex) {
    Level from = levelOf[vertex];
    int last = from.vertices.pop();
    if (last != vertex) {
      from.vertices.set(position[vertex], last);
      position[last] = position[vertex];
    }
    from.changed();
    add(vertex, level(0));
  }

  private Level level(int radius) {
    return byRadius.computeIfAbsent(radius, r -> new Level());
  }

  private void add(int vertex, Level level) {
    levelOf[vertex] = level;
    position[vertex] = level.size();
    level.vertices.add(vertex);
    level.changed();
  }
}
