package maxccut.kflip;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;
import maxccut.internal.WorkMeter;
import maxccut.kflip.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/** Grows a flip from a root, always adding a move that gives some member the support it lacks. */
final class SupportSearch {
  private final ColoringState state;
  private final WeightedGraph graph;
  private final int c;
  private final MoveTable moves;
  private final IntList memberVertices = new IntList();
  private final IntList memberColors = new IntList();
  private final LargestSum largest = new LargestSum();
  private final long[] seen;
  private long stamp;

  private int[] entryVertex = new int[256];
  private int[] entryColor = new int[256];
  private int[] entryMember = new int[256];
  private long[] entrySupport = new long[256];
  private int top;

  private WorkMeter meter = new WorkMeter(() -> false);
  private boolean limitedBySize;
  private @Nullable Found found;

  SupportSearch(ColoringState state, MoveTable moves) {
    this.state = state;
    this.graph = state.graph();
    this.c = state.colorCount();
    this.moves = moves;
    this.seen = new long[graph.vertexCount()];
  }

  @Nullable Found from(int root, int k, WorkMeter workMeter) {
    meter = workMeter;
    limitedBySize = false;
    found = null;
    meter.charge(1);
    int mark = moves.mark();
    for (int color = 0; color < c && found == null; color++) {
      if (!moves.isClosed(root * c + color)) {
        join(root, color, 0, k - 1, 0, 0);
      }
    }
    moves.reopen(mark);
    return found;
  }

  boolean wasLimitedBySize() {
    return limitedBySize;
  }

  private void join(int vertex, int color, long before, int slots, int from, int to) {
    long gain = before + moves.gain(vertex * c + color, moves.home(vertex));
    memberVertices.add(vertex);
    memberColors.add(color);
    if (gain > 0) {
      found = new Found(memberVertices.toArray(), memberColors.toArray());
    } else if (slots == 0) {
      limitedBySize = true;
    } else if (!meter.charge(graph.degree(vertex) + to - from)) {
      int mark = moves.mark();
      int start = top;
      for (int other = 0; other < c; other++) {
        if (!moves.isClosed(vertex * c + other)) {
          moves.close(vertex, other, true);
        }
      }
      moves.shift(vertex, color, 1);
      for (int e = from; e < to; e++) {
        list(entryVertex[e], entryColor[e], entryMember[e], entrySupport[e], slots);
      }
      int own = state.colorOf(vertex);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int neighbor = graph.head(arc);
        for (int target = 0; target < c; target++) {
          long support =
              graph.weight(arc)
                  * ColoringState.interaction(own, color, state.colorOf(neighbor), target);
          if (support > 0) {
            list(neighbor, target, memberVertices.size() - 1, support, slots);
          }
        }
      }
      branch(gain, slots, start, top);
      top = start;
      moves.shift(vertex, color, -1);
      moves.reopen(mark);
    }
    memberVertices.pop();
    memberColors.pop();
  }

  private void list(int vertex, int color, int member, long support, int slots) {
    int move = vertex * c + color;
    if (moves.isClosed(move)) {
      return;
    }
    int home = moves.home(vertex);
    long gain = moves.gain(move, home);
    if (gain + moves.openSupport(move, home) <= 0) {
      return;
    }
    if (gain + moves.supportFrom(slots - 1, move, home) <= 0) {
      limitedBySize = true;
      return;
    }
    if (top == entryVertex.length) {
      entryVertex = Arrays.copyOf(entryVertex, 2 * top);
      entryColor = Arrays.copyOf(entryColor, 2 * top);
      entryMember = Arrays.copyOf(entryMember, 2 * top);
      entrySupport = Arrays.copyOf(entrySupport, 2 * top);
    }
    entryVertex[top] = vertex;
    entryColor[top] = color;
    entryMember[top] = member;
    entrySupport[top++] = support;
  }

  private void branch(long gain, int slots, int from, int to) {
    stamp++;
    largest.reset(slots);
    for (int e = from; e < to; e++) {
      int v = entryVertex[e];
      if (seen[v] != stamp) {
        seen[v] = stamp;
        long best = 0;
        for (int color = 0; color < c; color++) {
          if (!moves.isClosed(v * c + color)) {
            best = Math.max(best, moves.gain(v * c + color, moves.home(v)) - state.gain(v, color));
          }
        }
        largest.offer(best);
      }
    }
    if (gain + largest.sum() <= 0) {
      limitedBySize = true;
      return;
    }
    int first = from;
    int last = to;
    double fewest = Double.POSITIVE_INFINITY;
    int e = from;
    for (int member = 0; member < memberVertices.size(); member++) {
      int begin = e;
      long total = 0;
      for (; e < to && entryMember[e] == member; e++) {
        total += entrySupport[e];
      }
      int v = memberVertices.get(member);
      long deficit = 1 - moves.gain(v * c + memberColors.get(member), moves.home(v));
      if (total < deficit) {
        return;
      }
      if (deficit > 0 && (double) (e - begin) / deficit < fewest) {
        fewest = (double) (e - begin) / deficit;
        first = begin;
        last = e;
      }
    }
    for (e = first; e < last && found == null && !meter.stopped(); e++) {
      if (!moves.isClosed(entryVertex[e] * c + entryColor[e])) {
        join(entryVertex[e], entryColor[e], gain, slots - 1, from, to);
        moves.close(entryVertex[e], entryColor[e], true);
      }
    }
  }
}
