package maxccut.kflip.internal.fast;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * Finds new colors that gain for all members of a {@link FlipSet}, by branch and bound.
 *
 * <p>A color is <em>fresh</em> if no member or neighbor has it. Fresh colors are alike, so one for
 * each member is enough. If there are that many, another color is needed only if it attracts some
 * member by its outer edges: otherwise all who take it lose nothing by taking a fresh one instead.
 */
final class SetColoring {
  private final ColoringState state;
  private final WeightedGraph graph;
  private final FlipSet set;
  private final WorkMeter meter;
  private final int size;

  /** The colors to try, the fresh ones last. */
  private final IntList palette = new IntList();

  private final int firstFresh;

  /** What each member gains on its outer edges, by place in the palette. */
  private final long[][] outerGain;

  /** The most that the members from an index on add, with their edges to earlier members. */
  private final long[] mostFrom;

  private final int[] chosen;

  SetColoring(ColoringState state, FlipSet set, WorkMeter meter) {
    this.state = state;
    this.graph = state.graph();
    this.set = set;
    this.meter = meter;
    this.size = set.size();
    Map<Integer, long[]> weights = outerWeights();
    boolean enoughFresh = state.colorCount() - weights.size() >= size;
    weights.forEach(
        (color, byMember) -> {
          if (!enoughFresh || attracts(color, byMember)) {
            palette.add(color);
          }
        });
    this.firstFresh = palette.size();
    for (int color = 0; color < state.colorCount() && palette.size() < firstFresh + size; color++) {
      if (!weights.containsKey(color)) {
        palette.add(color);
      }
    }
    this.outerGain = new long[size][palette.size()];
    this.mostFrom = new long[size + 1];
    this.chosen = new int[size];
    long[] zeros = new long[size];
    for (int i = size - 1; i >= 0; i--) {
      int own = state.colorOf(set.vertex(i));
      long best = Long.MIN_VALUE;
      for (int place = 0; place < palette.size(); place++) {
        outerGain[i][place] =
            weights.getOrDefault(own, zeros)[i]
                - weights.getOrDefault(palette.get(place), zeros)[i];
        best = palette.get(place) == own ? best : Math.max(best, outerGain[i][place]);
      }
      mostFrom[i] = mostFrom[i + 1] + best + mostOfInnerEdges(i);
    }
    meter.charge(20 * (set.arcCount() + (long) size * palette.size()));
  }

  /** Returns, for each color that is not fresh, each member's outer weight to it. */
  private Map<Integer, long[]> outerWeights() {
    Map<Integer, long[]> weights = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      int vertex = set.vertex(i);
      weights.computeIfAbsent(state.colorOf(vertex), color -> new long[size]);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (set.indexOf(graph.head(arc)) == FlipSet.OUTSIDE) {
          weights.computeIfAbsent(state.colorOf(graph.head(arc)), color -> new long[size])[i] +=
              graph.weight(arc);
        }
      }
    }
    return weights;
  }

  private boolean attracts(int color, long[] byMember) {
    for (int i = 0; i < size; i++) {
      if (byMember[i] < 0 && color != state.colorOf(set.vertex(i))) {
        return true;
      }
    }
    return false;
  }

  private long mostOfInnerEdges(int i) {
    long most = 0;
    for (int j = 0; j < i; j++) {
      long weight = graph.weightBetween(set.vertex(i), set.vertex(j));
      most += Math.max(weight, 0) - (wasCut(i, j) ? weight : 0);
    }
    return most;
  }

  private boolean wasCut(int i, int j) {
    return state.colorOf(set.vertex(i)) != state.colorOf(set.vertex(j));
  }

  /** Returns an improving flip of all members, or null if there is none or the meter stopped. */
  @Nullable Found improve() {
    return choose(0, 0, firstFresh)
        ? new Found(IntStream.range(0, size).map(set::vertex).toArray(), chosen)
        : null;
  }

  private boolean choose(int i, long gain, int nextFresh) {
    if (gain + mostFrom[i] <= 0 || meter.charge((long) (i + 1) * palette.size())) {
      return false;
    }
    if (i == size) {
      return true;
    }
    for (int place = 0; place <= nextFresh && place < palette.size(); place++) {
      chosen[i] = palette.get(place);
      if (chosen[i] != state.colorOf(set.vertex(i))
          && choose(
              i + 1, gain + outerGain[i][place] + innerGain(i), Math.max(nextFresh, place + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns what the chosen colors gain on the edges from a member to earlier ones. */
  private long innerGain(int i) {
    long gain = 0;
    for (int j = 0; j < i; j++) {
      boolean cut = chosen[i] != chosen[j];
      if (cut != wasCut(i, j)) {
        gain += (cut ? 1 : -1) * graph.weightBetween(set.vertex(i), set.vertex(j));
      }
    }
    return gain;
  }
}
