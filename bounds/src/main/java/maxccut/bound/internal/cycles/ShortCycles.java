package maxccut.bound.internal.cycles;

import static maxccut.bound.internal.cycles.CycleTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Packs frustrated cycles of three and four edges greedily, in one pass with no set-up. It is what
 * a huge graph gets in a short time.
 */
public final class ShortCycles {
  private final WeightedGraph graph;
  private final int c;

  /** The arcs of the cycles so far, in both directions. Each edge serves one cycle. */
  private final BitSet used = new BitSet();

  private final List<Cycle> cycles = new ArrayList<>();
  private final int[] walk = new int[LONGEST_SHORT_CYCLE];
  private final int[] arcs = new int[LONGEST_SHORT_CYCLE];
  private int stepsLeft;

  private ShortCycles(WeightedGraph graph, int c) {
    this.graph = graph;
    this.c = c;
  }

  /** Returns the cycles through as many vertices as the time allows. */
  public static Pieces pack(WeightedGraph graph, int c, Deadline deadline) {
    ShortCycles packing = new ShortCycles(graph, c);
    for (int v = 0; v < graph.vertexCount() && (v % 256 > 0 || !deadline.expired()); v++) {
      packing.walk[0] = v;
      packing.stepsLeft = SHORT_CYCLE_STEPS;
      while (packing.extend(1, 0)) {
        // The next cycle through this vertex has other edges.
      }
    }
    return new Pieces(0, packing.cycles, List.of(), null);
  }

  /** Tries to close a walk of so many vertices, which has so many positive edges. */
  private boolean extend(int length, int positive) {
    int last = walk[length - 1];
    for (int arc = graph.firstArc(last); arc < graph.endArc(last) && stepsLeft-- > 0; arc++) {
      int next = graph.head(arc);
      int plus = positive + (graph.weight(arc) > 0 ? 1 : 0);
      if (used.get(arc) || (length > 1 && next == walk[length - 2])) {
        continue;
      }
      arcs[length - 1] = arc;
      if (next == walk[0] && (c == 2 ? plus % 2 == 1 : plus == 1)) {
        take(length);
        return true;
      }
      if (next > walk[0] && length < walk.length && (c == 2 || plus <= 1)) {
        walk[length] = next;
        if (extend(length + 1, plus)) {
          return true;
        }
      }
    }
    return false;
  }

  private void take(int length) {
    long amount = Long.MAX_VALUE;
    char[] signs = new char[length];
    for (int i = 0; i < length; i++) {
      amount = Math.min(amount, Math.abs(graph.weight(arcs[i])));
      signs[i] = graph.weight(arcs[i]) > 0 ? '+' : '-';
      used.set(arcs[i]);
      int back = graph.firstArc(graph.head(arcs[i]));
      while (graph.head(back) != walk[i]) {
        back++;
      }
      used.set(back);
    }
    cycles.add(new Cycle(amount, Arrays.copyOf(walk, length), new String(signs)));
  }
}
