package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import java.util.ArrayList;
import java.util.List;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.Crew;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.internal.FlipSearch;
import maxccut.kflip.internal.FlipSearch.SearchStep;
import maxccut.kflip.internal.fast.Pass.Allowance;
import maxccut.kflip.internal.fast.RootLevels.Level;
import maxccut.search.Deadline;

/**
 * The fast engine. It decides which roots to search for which k, and hands them to its workers.
 *
 * <p>Without a time limit, every choice of a flip rests on counts of work from passes that ran to
 * their end. Those do not depend on the clock or on the number of threads, so the flips do not.
 */
public final class FastSearch implements FlipSearch {

  /** The part of a sort key for the degree. More bits tell hubs apart, and fewer close losses. */
  private static final int DEGREE_BITS = (1 << 12) - 1;

  private final ColoringState state;
  private final Deadline deadline;
  private final ClimbListener listener;
  private final RootLevels levels;
  private final Crew crew;
  private final int threads;
  private final List<RootWorker> workers = new ArrayList<>();
  private final Strides strides;

  /** Only the start gets a leap. Once it has needed a flip, more are likely. */
  private boolean mayLeap = true;

  public FastSearch(ColoringState state, int threads, Deadline deadline, ClimbListener listener) {
    this.state = state;
    this.threads = threads;
    this.deadline = deadline;
    this.listener = listener;
    this.levels = new RootLevels(state.graph().vertexCount());
    this.strides = new Strides(deadline);
    this.crew = new Crew(threads);
  }

  @Override
  public SearchStep search(int radius, int maxK) {
    if (radius == 0) {
      return searchSingleMoves();
    }
    levels.sortLowest(this::urgency, strides.lastWork());
    if (mayLeap && maxK > radius + 1 && maxK <= LONGEST_LEAP) {
      mayLeap = false;
      return leap(radius, maxK);
    }
    int k = Math.min(Math.min(radius + strides.next(radius), maxK), levels.secondRadius());
    Pass pass =
        run(
            k,
            strides.lastWork(),
            new Allowance(Double.POSITIVE_INFINITY, strides.allowedSeconds(k - radius)));

    Found found = pass.found();
    if (found != null && found.vertices().length <= radius) {
      throw new IllegalStateException("found a flip within the proved radius " + radius);
    }
    if (found != null && found.vertices().length == radius + 1) {
      if (!pass.gaveUp()) {
        levels.raise(pass.foundAt(), radius + 1);
      }
      return found;
    }
    if (found != null) {
      strides.overshot(found.vertices().length);
      return new Proved(radius);
    }
    if (pass.gaveUp()) {
      strides.gaveUp(k - radius);
      return deadline.expired() ? new Stopped() : new Proved(radius);
    }
    strides.completed(k - radius, pass.work(), pass.seconds());
    return proved(pass);
  }

  /**
   * Tries to prove the largest k in one pass, since a shallow pass costs nearly as much as the
   * next. A leap that fails leaves no trace, so it has no say in which flips are made.
   */
  private SearchStep leap(int radius, int maxK) {
    int colors = Math.min(state.colorCount(), state.graph().maxDegree() + ColoringState.FEW_COLORS);
    long size = 2L * state.graph().edgeCount() * (colors - 1);
    Pass pass =
        run(maxK, size, new Allowance(LEAP_WORK * size, strides.allowedSeconds(maxK - radius)));
    return pass.gaveUp() || pass.found() != null ? new Proved(radius) : proved(pass);
  }

  /** Takes note of a pass that ran to its end and found nothing. */
  private Proved proved(Pass pass) {
    Level roots = pass.roots();
    roots.exhausted().or(pass.exhausted());
    if (roots.exhausted().cardinality() == state.graph().vertexCount()) {
      return new Proved(state.graph().vertexCount());
    }
    levels.raise(roots.size(), pass.k());
    return new Proved(pass.k());
  }

  private SearchStep searchSingleMoves() {
    Level roots = levels.lowest();
    for (int index = 0; index < roots.size(); index++) {
      int vertex = roots.root(index);
      int color = state.bestOtherColor(vertex);
      if (state.gain(vertex, color) > 0) {
        levels.raise(index, 1);
        return new Found(new int[] {vertex}, new int[] {color});
      }
    }
    levels.raise(roots.size(), 1);
    return new Proved(1);
  }

  /** Searches the lowest level, which is expected to take at least so much work. */
  private Pass run(int k, long leastWork, Allowance allowance) {
    WeightedGraph graph = state.graph();
    Level roots = levels.lowest();
    Pass pass =
        new Pass(
            k,
            roots,
            leastWork >= graph.edgeCount() || roots.size() == graph.vertexCount(),
            allowance,
            deadline,
            share -> listener.progressed(k, share, state.value()));
    int wanted = leastWork < PARALLEL_WORK ? 1 : threads;
    while (workers.size() < wanted) {
      workers.add(RootWorker.of(state));
    }
    if (pass.k() < Crew.SHALLOW_RECURSION && wanted == 1) {
      workers.get(0).run(pass);
    } else {
      crew.runOnDeepStacks(wanted, index -> workers.get(index).run(pass));
    }
    return pass;
  }

  /** Costly vertices and hubs are ruled out fastest, and leave a sparser graph to the rest. */
  private int urgency(int vertex) {
    // The leading bits of the loss as a float, and below them the degree.
    int loss = Float.floatToRawIntBits((float) -state.bestGain(vertex));
    return (loss & ~DEGREE_BITS) | Math.min(DEGREE_BITS, state.graph().degree(vertex));
  }

  @Override
  public void flipped(int[] vertices) {
    WeightedGraph graph = state.graph();
    for (int vertex : vertices) {
      touch(vertex);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        touch(graph.head(arc));
      }
    }
    strides.reset();
    mayLeap = false;
  }

  private void touch(int vertex) {
    levels.reset(vertex);
    for (RootWorker worker : workers) {
      worker.markStale(vertex);
    }
  }

  @Override
  public void close() {
    crew.close();
  }
}
