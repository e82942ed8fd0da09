package maxccut.heuristic.internal.exact;

import static maxccut.heuristic.internal.exact.RegionTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;

/**
 * Recolors a region optimally while all other vertices keep their colors (bucket elimination).
 *
 * <p>Vertices are named by their place in the elimination order. The <em>scope</em> of one is the
 * later vertices on which it and those eliminated into it depend. Its <em>table</em> has, for each
 * coloring of the scope, the least conflict of those vertices. The first vertex of the scope is its
 * parent, and the lowest digit of an index into the table. Colors are read back from the last
 * vertex to the first, with ties broken at random so that the search drifts over plateaus.
 */
public final class RegionSolver {
  private static final int NONE = -1;

  private final WeightedGraph graph;
  private final int c;
  private final SplittableRandom random;
  private final int[] place;
  private final long[] conflict;

  private final int[][] scope;
  private final int[] tableStart;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] inScopeOf;
  private final int[] scratchScope = new int[Integer.SIZE];

  private long[] tables = new long[FIRST_TABLE_ENTRIES];
  private long[] joint = {};
  private int[] childIndex = {};
  private long work;

  public RegionSolver(WeightedGraph graph, int c, SplittableRandom random) {
    this.graph = graph;
    this.c = c;
    this.random = random;
    this.place = new int[graph.vertexCount()];
    Arrays.fill(place, NONE);
    this.conflict = new long[c];
    int largest = Math.min(MAX_SIZE, graph.vertexCount());
    this.scope = new int[largest][];
    this.tableStart = new int[largest + 1];
    this.firstChild = new int[largest];
    this.nextSibling = new int[largest];
    this.inScopeOf = new int[largest];
  }

  /** Returns the best colors for the vertices of {@code order}. Only reads the state. */
  public int[] solve(int[] order, ColoringState state) {
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
      firstChild[i] = NONE;
      inScopeOf[i] = NONE;
    }
    for (int i = 0; i < order.length; i++) {
      findScope(i, order[i]);
      fillTable(i, order, state);
    }
    int[] chosen = new int[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      chosen[i] = chooseColor(i, order[i], state, chosen);
    }
    for (int vertex : order) {
      place[vertex] = NONE;
    }
    return chosen;
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private void findScope(int i, int vertex) {
    int size = 0;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      size = addToScope(i, place[graph.head(arc)], size);
    }
    for (int child = firstChild[i]; child != NONE; child = nextSibling[child]) {
      for (int member : scope[child]) {
        size = addToScope(i, member, size);
      }
    }
    scope[i] = Arrays.copyOf(scratchScope, size);
    Arrays.sort(scope[i]);
    if (size > 0) {
      nextSibling[i] = firstChild[scope[i][0]];
      firstChild[scope[i][0]] = i;
    }
    work += WORK_PER_ARC * graph.degree(vertex) + WORK_PER_VERTEX;
  }

  private int addToScope(int i, int member, int size) {
    if (member <= i || inScopeOf[member] == i) {
      return size;
    }
    inScopeOf[member] = i;
    scratchScope[size] = member;
    return size + 1;
  }

  /** Builds the joint table of a vertex (lowest digit) and its scope, and minimizes it out. */
  private void fillTable(int i, int[] order, ColoringState state) {
    int entries = (int) Math.pow(c, scope[i].length);
    reserve(i, entries);
    int vertex = order[i];
    Arrays.fill(joint, 0, c, 0);
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (place[graph.head(arc)] == NONE) {
        joint[state.colorOf(graph.head(arc))] += graph.weight(arc);
      }
    }
    int filled = c;
    for (int member : scope[i]) {
      long weight = graph.weightBetween(vertex, order[member]);
      for (int color = c - 1; color >= 0; color--) {
        System.arraycopy(joint, 0, joint, color * filled, filled);
        for (int at = color; weight != 0 && at < filled; at += c) {
          joint[color * filled + at] += weight;
        }
      }
      filled *= c;
    }
    for (int child = firstChild[i]; child != NONE; child = nextSibling[child]) {
      addChild(i, child, entries);
    }
    for (int entry = 0; entry < entries; entry++) {
      long least = joint[entry * c];
      for (int color = 1; color < c; color++) {
        // The same as Math.min, which on longs is a branch that the processor cannot predict.
        long difference = joint[entry * c + color] - least;
        least += difference & (difference >> 63);
      }
      tables[tableStart[i] + entry] = least;
    }
    work += 2L * filled;
  }

  private void addChild(int i, int child, int entries) {
    childIndex[0] = tableStart[child];
    int filled = 1;
    int matched = 1;
    int stride = c;
    for (int member : scope[i]) {
      int step = 0;
      if (matched < scope[child].length && scope[child][matched] == member) {
        matched++;
        step = stride;
        stride *= c;
      }
      for (int at = filled; at < filled * c; at++) {
        childIndex[at] = childIndex[at - filled] + step;
      }
      filled *= c;
    }
    for (int color = 0; color < c; color++) {
      for (int entry = 0; entry < entries; entry++) {
        joint[entry * c + color] += tables[childIndex[entry] + color];
      }
    }
    work += (long) entries * (c + 1);
  }

  private void reserve(int i, int entries) {
    tableStart[i + 1] = tableStart[i] + entries;
    if (tables.length < tableStart[i + 1]) {
      tables = Arrays.copyOf(tables, 2 * tableStart[i + 1]);
    }
    if (childIndex.length < entries) {
      childIndex = new int[entries];
      joint = new long[entries * c];
    }
  }

  private int chooseColor(int i, int vertex, ColoringState state, int[] chosen) {
    Arrays.fill(conflict, 0);
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int other = place[graph.head(arc)];
      if (other == NONE || other > i) {
        conflict[other == NONE ? state.colorOf(graph.head(arc)) : chosen[other]] +=
            graph.weight(arc);
      }
    }
    for (int child = firstChild[i]; child != NONE; child = nextSibling[child]) {
      int row = 0;
      for (int digit = scope[child].length - 1; digit > 0; digit--) {
        row = (row + chosen[scope[child][digit]]) * c;
      }
      for (int color = 0; color < c; color++) {
        conflict[color] += tables[tableStart[child] + row + color];
      }
    }
    int best = 0;
    int ties = 1;
    for (int color = 1; color < c; color++) {
      if (conflict[color] < conflict[best]) {
        best = color;
        ties = 1;
      } else if (conflict[color] == conflict[best] && random.nextInt(++ties) == 0) {
        best = color;
      }
    }
    return best;
  }
}
