package maxccut.kflip.internal.paper;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/**
 * The paper's sets V_k: for each k, the vertices that may still be in an improving k-flip. By the
 * distance lemma, a vertex that was ruled out for one (k-1)-optimal coloring stays out for the
 * next, unless a vertex within distance k of it has another color now.
 */
final class RemainingVertices {
  private record LastSearch(BitSet remaining, Coloring coloring) {}

  private final WeightedGraph graph;
  private final Map<Integer, LastSearch> lastSearches = new HashMap<>();

  RemainingVertices(WeightedGraph graph) {
    this.graph = graph;
  }

  /** Returns V_k for a (k-1)-optimal coloring. The caller removes what it rules out. */
  BitSet forSearch(int k, Coloring coloring) {
    LastSearch last = lastSearches.get(k);
    BitSet remaining = new BitSet();
    if (last == null) {
      remaining.set(0, graph.vertexCount());
    } else {
      remaining.or(last.remaining());
      remaining.or(within(k, differences(last.coloring(), coloring)));
    }
    lastSearches.put(k, new LastSearch(remaining, coloring));
    return remaining;
  }

  /** Sets every V_k back to all vertices. */
  void forget() {
    lastSearches.clear();
  }

  private static BitSet differences(Coloring before, Coloring after) {
    BitSet changed = new BitSet();
    for (int v = 0; v < before.vertexCount(); v++) {
      if (before.colorOf(v) != after.colorOf(v)) {
        changed.set(v);
      }
    }
    return changed;
  }

  private BitSet within(int distance, BitSet sources) {
    BitSet reached = (BitSet) sources.clone();
    BitSet layer = sources;
    for (int step = 0; step < distance && !layer.isEmpty(); step++) {
      BitSet next = new BitSet();
      for (int v = layer.nextSetBit(0); v >= 0; v = layer.nextSetBit(v + 1)) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          next.set(graph.head(arc));
        }
      }
      next.andNot(reached);
      reached.or(next);
      layer = next;
    }
    return reached;
  }
}
