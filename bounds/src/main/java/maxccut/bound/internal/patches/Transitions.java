package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps of a dynamic program whose states are the partitions of a frontier into at most c
 * classes. That saves up to a factor c! over colorings. Windows share steps of the same shape.
 */
public final class Transitions {
  /** A partition is a {@code long} with a class number in this many bits per frontier vertex. */
  private static final int BITS = 4;

  /**
   * Adding a vertex to a frontier.
   *
   * @param neighbors a bit for each frontier vertex that it is joined to
   * @param leaving a bit for each that then leaves; the new vertex is the last
   */
  record Shape(int frontier, int neighbors, int leaving) {}

  /**
   * The ways into state s are {@code first[s]..first[s + 1] - 1}. Each comes from a state, and has
   * a bit for each edge of the new vertex that it cuts.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Step(int[] first, int[] from, short[] cutEdges) {
    int stateCount() {
      return first.length - 1;
    }
  }

  private final int c;
  private final Map<Shape, Step> steps = new HashMap<>();

  /** For each frontier size, the partitions in ascending order. */
  private final List<long[]> partitions = new ArrayList<>(List.of(new long[] {0}));

  public Transitions(int c) {
    this.c = c;
  }

  Step step(Shape shape) {
    return steps.computeIfAbsent(shape, this::build);
  }

  private Step build(Shape shape) {
    int size = shape.frontier;
    long[] sources = partitions(size);
    long[] targets = partitions(size + 1 - Integer.bitCount(shape.leaving));
    // Target, source and cut edges in one number, so that sorting groups the ways by target.
    long[] ways = new long[sources.length * Math.min(c, size + 1)];
    int count = 0;
    for (int source = 0; source < sources.length; source++) {
      int choices = choices(sources[source], size);
      for (int color = 0; color < choices; color++) {
        long extended = sources[source] | (long) color << (BITS * size);
        long target = Arrays.binarySearch(targets, without(extended, size + 1, shape.leaving));
        ways[count++] = target << 40 | (long) source << 16 | cutEdges(extended, shape);
      }
    }
    Arrays.sort(ways, 0, count);
    Step step = new Step(new int[targets.length + 1], new int[count], new short[count]);
    for (int way = 0; way < count; way++) {
      step.first[(int) (ways[way] >>> 40) + 1] = way + 1;
      step.from[way] = (int) (ways[way] >>> 16) & 0xFFFFFF;
      step.cutEdges[way] = (short) ways[way];
    }
    return step;
  }

  private static int cutEdges(long partition, Shape shape) {
    int cut = 0;
    int edge = 0;
    for (int i = 0; i < shape.frontier; i++) {
      if ((shape.neighbors >> i & 1) != 0) {
        cut |= (classOf(partition, i) == classOf(partition, shape.frontier) ? 0 : 1) << edge++;
      }
    }
    return cut;
  }

  /** Removes vertices, and numbers the classes in the order of their first members. */
  private static long without(long partition, int size, int leaving) {
    int[] renamed = new int[size];
    int classes = 0;
    long result = 0;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if ((leaving >> i & 1) == 0) {
        int old = classOf(partition, i);
        renamed[old] = renamed[old] == 0 ? ++classes : renamed[old];
        result |= (renamed[old] - 1L) << (BITS * kept++);
      }
    }
    return result;
  }

  private long[] partitions(int size) {
    while (partitions.size() <= size) {
      int smaller = partitions.size() - 1;
      partitions.add(
          Arrays.stream(partitions.get(smaller))
              .mapMulti(
                  (partition, larger) -> {
                    for (long color = 0; color < choices(partition, smaller); color++) {
                      larger.accept(partition | color << (BITS * smaller));
                    }
                  })
              .sorted()
              .toArray());
    }
    return partitions.get(size);
  }

  /** A further vertex can join a class, or open a new one while there are fewer than c. */
  private int choices(long partition, int size) {
    int classes = 0;
    for (int i = 0; i < size; i++) {
      classes = Math.max(classes, classOf(partition, i) + 1);
    }
    return Math.min(c, classes + 1);
  }

  private static int classOf(long partition, int position) {
    return (int) (partition >>> (BITS * position)) & ((1 << BITS) - 1);
  }
}
