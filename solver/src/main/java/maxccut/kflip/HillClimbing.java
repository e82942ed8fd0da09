package maxccut.kflip;

import java.util.ArrayList;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.ColoringState;
import maxccut.kflip.internal.FlipSearch;
import maxccut.kflip.internal.FlipSearch.Found;
import maxccut.kflip.internal.FlipSearch.Proved;
import maxccut.kflip.internal.FlipSearch.SearchStep;
import maxccut.kflip.internal.fast.FastSearch;
import maxccut.kflip.internal.paper.PaperSearch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * The local search (LS) of Garvardt, Grüttemeier, Komusiewicz and Morawietz, arXiv:2409.13380. A
 * <em>k-flip</em> recolors at most k vertices. The climb raises k until some k-flip improves the
 * coloring, makes that flip, and begins again with k = 1. The time grows exponentially with k.
 *
 * <p>All methods throw {@link IllegalArgumentException} if the start does not fit the graph.
 */
public final class HillClimbing {
  private HillClimbing() {}

  /** Climbs with the default options until the deadline, or until the coloring is optimal. */
  public static ClimbResult improve(WeightedGraph graph, Coloring start, Deadline deadline) {
    return improve(graph, start, ClimbOptions.defaults(), deadline, ClimbListener.NONE);
  }

  /** Climbs until the deadline, or until no flip within the options' largest k improves. */
  public static ClimbResult improve(
      WeightedGraph graph,
      Coloring start,
      ClimbOptions options,
      Deadline deadline,
      ClimbListener listener) {
    return climb(graph, start, options, deadline, listener, Integer.MAX_VALUE);
  }

  /**
   * Searches once for an improving flip of at most k vertices, in place of the options' largest k.
   * If there is one, the result has a smallest as its only flip. If there is none, it has no flip
   * and a certified radius of at least k (or all vertices). With neither, the deadline came first.
   */
  public static ClimbResult searchOnce(
      WeightedGraph graph, Coloring start, int k, ClimbOptions options, Deadline deadline) {
    return climb(graph, start, options.withMaxK(k), deadline, ClimbListener.NONE, 1);
  }

  private static ClimbResult climb(
      WeightedGraph graph,
      Coloring start,
      ClimbOptions options,
      Deadline limit,
      ClimbListener listener,
      int maxFlips) {
    Deadline deadline = limit.orInterrupt();
    Stopwatch clock = new Stopwatch();
    ColoringState state =
        options.engine() == Engine.PAPER
            ? ColoringState.withAllRows(graph, start)
            : new ColoringState(graph, start);
    long startValue = state.value();
    int maxK = Math.min(options.maxK(), graph.vertexCount());
    List<Flip> flips = new ArrayList<>();
    int radius = 0;
    try (FlipSearch search =
        switch (options.engine()) {
          case FAST -> new FastSearch(state, options.threads(), deadline, listener);
          case PAPER -> new PaperSearch(state, options.speedUps(), deadline, listener);
        }) {
      while (radius < maxK
          && flips.size() < maxFlips
          && state.value() < Math.min(options.target(), graph.positiveWeight())
          && !deadline.expired()) {
        SearchStep outcome = search.search(radius, maxK);
        if (outcome instanceof Proved proved) {
          radius = proved.radius();
        } else if (outcome instanceof Found found) {
          Flip flip = new Flip(found.vertices().length, apply(found, state), clock.seconds());
          search.flipped(found.vertices());
          flips.add(flip);
          listener.flipped(flip, state.value());
          radius = 0;
        }
      }
    }
    StopReason reason;
    if (radius == graph.vertexCount() || state.value() == graph.positiveWeight()) {
      radius = graph.vertexCount();
      reason = StopReason.OPTIMAL;
    } else if (state.value() >= options.target()) {
      reason = StopReason.TARGET_REACHED;
    } else if (radius >= maxK || flips.size() == maxFlips) {
      reason = StopReason.COMPLETED;
    } else {
      reason = deadline.stopReason();
    }
    return new ClimbResult(
        state.snapshot(), state.value(), startValue, radius, flips, reason, clock.seconds());
  }

  private static long apply(Found flip, ColoringState state) {
    long before = state.value();
    for (int i = 0; i < flip.vertices().length; i++) {
      state.move(flip.vertices()[i], flip.colors()[i]);
    }
    if (state.value() <= before) {
      throw new IllegalStateException("the search returned a flip that does not improve");
    }
    return state.value() - before;
  }
}
