package maxccut.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/**
 * The baseline for the fast engine: its two basic rules and nothing else. The set must be able to
 * get enough support from the moves still allowed, and so must each member. Every node scans all
 * neighbors of the set, and every k starts afresh.
 */
final class PlainSearch {
  private final WeightedGraph graph;
  private final Coloring start;
  private final int c;
  private final ColoringState before;
  private final ColoringState now;
  private final IntList members = new IntList();
  private final IntList choices = new IntList();
  private final boolean[] isMember;
  private final boolean[] excluded;
  private final long[] seenAt;
  private final long[] supports;
  private long node;

  PlainSearch(WeightedGraph graph, Coloring start) {
    this.graph = graph;
    this.start = start;
    this.c = start.colorCount();
    this.before = new ColoringState(graph, start);
    this.now = new ColoringState(graph, start);
    this.isMember = new boolean[graph.vertexCount()];
    this.excluded = new boolean[graph.vertexCount() * c];
    this.seenAt = new long[graph.vertexCount()];
    this.supports = new long[graph.vertexCount()];
  }

  /** Returns the size of the smallest improving flip of at most maxK vertices, or 0. */
  int smallestFlip(int maxK) {
    int[] roots =
        IntStream.range(0, excluded.length)
            .filter(move -> move % c != start.colorOf(move / c))
            .boxed()
            .sorted(Comparator.comparingLong(move -> -before.gain(move / c, move % c)))
            .mapToInt(move -> move)
            .toArray();
    for (int k = 1; k <= maxK; k++) {
      Arrays.fill(excluded, false);
      for (int root : roots) {
        if (canJoin(root / c, root % c, k) && take(root, k - 1)) {
          return k;
        }
        excluded[root] = true;
      }
    }
    return 0;
  }

  private boolean take(int move, int slots) {
    int vertex = move / c;
    now.move(vertex, move % c);
    members.add(vertex);
    isMember[vertex] = true;
    boolean found = now.value() > before.value() || (slots > 0 && branch(slots));
    isMember[members.pop()] = false;
    now.move(vertex, start.colorOf(vertex));
    return found;
  }

  private boolean branch(int slots) {
    int first = choices.size();
    boolean found = false;
    if (listSupportersOfSet(slots) && narrowToNeediestMember(first, slots)) {
      int last = choices.size();
      for (int i = first; i < last && !found; i++) {
        found = take(choices.get(i), slots - 1);
        excluded[choices.get(i)] = true;
      }
      for (int i = first; i < last; i++) {
        excluded[choices.get(i)] = false;
      }
    }
    choices.truncate(first);
    return found;
  }

  /** Returns false if the best of them cannot make the set improve. */
  private boolean listSupportersOfSet(int slots) {
    node++;
    int count = 0;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      for (int arc = graph.firstArc(member); arc < graph.endArc(member); arc++) {
        int v = graph.head(arc);
        if (seenAt[v] != node) {
          seenAt[v] = node;
          long most = 0;
          for (int color = 0; color < c; color++) {
            long support = now.gain(v, color) - before.gain(v, color);
            if (support > 0 && canJoin(v, color, slots)) {
              choices.add(v * c + color);
              most = Math.max(most, support);
            }
          }
          count = most > 0 ? keepLargest(most, count, slots) : count;
        }
      }
    }
    long reachable = now.value();
    for (int i = 0; i < count; i++) {
      reachable += supports[i];
    }
    return reachable > before.value();
  }

  private int keepLargest(long support, int count, int slots) {
    int place = count;
    for (; place > 0 && supports[place - 1] < support; place--) {
      supports[place] = supports[place - 1];
    }
    supports[place] = support;
    return Math.min(count + 1, slots);
  }

  /** Returns false if a member's deficit is out of reach. */
  private boolean narrowToNeediestMember(int first, int slots) {
    double fewest = Double.POSITIVE_INFINITY;
    int neediest = -1;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      long deficit = 1 + now.gain(member, start.colorOf(member));
      if (deficit > 0) {
        int mark = choices.size();
        if (listSupportersOf(member, slots) < deficit) {
          return false;
        }
        double perUnit = (double) (choices.size() - mark) / deficit;
        choices.truncate(mark);
        neediest = perUnit < fewest ? member : neediest;
        fewest = Math.min(fewest, perUnit);
      }
    }
    if (neediest >= 0) {
      choices.truncate(first);
      listSupportersOf(neediest, slots);
    }
    return true;
  }

  /** Returns the most support that they can give. */
  private long listSupportersOf(int member, int slots) {
    long total = 0;
    for (int arc = graph.firstArc(member); arc < graph.endArc(member); arc++) {
      int v = graph.head(arc);
      for (int color = 0; color < c; color++) {
        long support =
            graph.weight(arc)
                * ColoringState.interaction(
                    start.colorOf(member), now.colorOf(member), start.colorOf(v), color);
        if (support > 0 && canJoin(v, color, slots)) {
          choices.add(v * c + color);
          total += support;
        }
      }
    }
    return Math.min(total, 2 * graph.maxAbsWeight() * slots);
  }

  private boolean canJoin(int vertex, int color, int slots) {
    return !isMember[vertex]
        && color != start.colorOf(vertex)
        && !excluded[vertex * c + color]
        && now.gain(vertex, color) + 2 * graph.maxAbsWeight() * (slots - 1) > 0;
  }
}
