package maxccut.kflip.internal.fast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.Crew;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.internal.FlipSearch;
import maxccut.kflip.internal.fast.RootLevels.Level;
import maxccut.search.Deadline;

/**
 * The fast engine. It decides which roots to search for which k, and hands them to its workers.
 *
 * <p>Every decision rests on counts of work from passes that ran to their end. Those do not depend
 * on the clock or on the number of threads, so the result does not either.
 */
public final class FastSearch implements FlipSearch {
  /** Waking other threads pays only after a pass of this much work. */
  private static final long PARALLEL_WORK = 100_000;

  /** Where one more k costs little more, k grows in strides that cost about this factor each. */
  private static final double STRIDE_GROWTH = 4;

  /** Without a time limit nobody waits for the radii on the way, and the strides are longer. */
  private static final double UNTIMED_STRIDE_GROWTH = 50;

  private final ColoringState state;
  private final Deadline deadline;
  private final ClimbListener listener;
  private final RootLevels levels;
  private final Crew crew;
  private final int threads;
  private final List<RootWorker> workers = new ArrayList<>();

  /** The work of the last complete pass since the last flip. */
  private long lastWork;

  private int stride = 1;

  /** A stride has found a flip of this size. Bisection now finds out if there is a smaller one. */
  private int knownSize = Integer.MAX_VALUE;

  public FastSearch(ColoringState state, int threads, Deadline deadline, ClimbListener listener) {
    this.state = state;
    this.threads = threads;
    this.deadline = deadline;
    this.listener = listener;
    this.levels = new RootLevels(state.graph().vertexCount());
    this.crew = new Crew(threads);
  }

  @Override
  public SearchStep search(int radius, int maxK) {
    if (radius == 0) {
      return searchSingleMoves();
    }
    levels.sortLowest(rootOrder(), lastWork);
    Level roots = levels.lowest();
    int step = Math.min(Math.min(stride, maxK - radius), Math.max(1, (knownSize - radius) / 2));
    int k = Math.min(radius + step, levels.secondRadius());
    Pass pass =
        new Pass(
            k,
            roots,
            lastWork >= state.graph().edgeCount(),
            deadline,
            share -> listener.progressed(k, share, state.value()));
    run(pass);

    Found found = pass.found();
    if (found != null && found.vertices().length <= radius) {
      throw new IllegalStateException("found a flip within the proved radius " + radius);
    }
    if (found != null && found.vertices().length == radius + 1) {
      if (!pass.timedOut()) {
        levels.raise(pass.foundAt(), radius + 1);
      }
      return found;
    }
    if (pass.timedOut()) {
      return new Stopped();
    }
    if (found != null) {
      knownSize = found.vertices().length;
      return new Proved(radius);
    }
    stride = nextStride(pass.work(), k - radius, k);
    lastWork = pass.work();
    roots.exhausted().or(pass.exhausted());
    if (roots.exhausted().cardinality() == state.graph().vertexCount()) {
      return new Proved(state.graph().vertexCount());
    }
    levels.raise(roots.size(), k);
    return new Proved(k);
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

  private void run(Pass pass) {
    int wanted = lastWork < PARALLEL_WORK ? 1 : threads;
    while (workers.size() < wanted) {
      workers.add(new RootWorker(state));
    }
    if (pass.k() < Crew.SHALLOW_RECURSION && wanted == 1) {
      workers.get(0).run(pass);
    } else {
      crew.runOnDeepStacks(wanted, index -> workers.get(index).run(pass));
    }
  }

  private int nextStride(long work, int step, int k) {
    boolean timed = deadline.isLimited();
    if (lastWork == 0) {
      return timed ? 1 : 2;
    }
    double growthPerK = Math.log(Math.max(1.01, (double) work / lastWork)) / step;
    double affordable = Math.log(timed ? STRIDE_GROWTH : UNTIMED_STRIDE_GROWTH) / growthPerK;
    return (int) Math.max(1, Math.min(timed ? k / 4.0 : k, affordable));
  }

  /** Costly vertices and hubs are ruled out fastest, and leave a sparser graph to the rest. */
  private Comparator<Integer> rootOrder() {
    WeightedGraph graph = state.graph();
    return Comparator.<Integer>comparingLong(state::bestGain)
        .thenComparingInt(v -> -graph.degree(v))
        .thenComparingInt(v -> v);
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
    lastWork = 0;
    stride = 1;
    knownSize = Integer.MAX_VALUE;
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
