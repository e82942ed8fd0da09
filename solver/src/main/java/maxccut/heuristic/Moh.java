package maxccut.heuristic;

import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.DoubleMoves.Pair;
import maxccut.heuristic.TabuMoves.Move;
import maxccut.internal.ColoringState;
import maxccut.internal.Stopwatch;
import maxccut.internal.WorkMeter;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * A reimplementation of the multiple operator heuristic (MOH) of Ma and Hao, arXiv:1510.09156. Each
 * round descends to a local optimum with single and double moves (O1, O2), then leaves it by tabu
 * and double moves (O3, O4). After many rounds in vain, random moves (O5) shake the coloring.
 */
public final class Moh {
  /** The most moves of one attempt to leave a local optimum (ω). */
  private static final int ESCAPE_MOVES = 500;

  /** The rounds without a new best after which the coloring is shaken (ξ). */
  private static final int PATIENCE = 1000;

  /** How often O3 is chosen over O4 (ρ). */
  private static final double TABU_SHARE = 0.5;

  private static final int SHORTEST_TABU = 3;

  private final WeightedGraph graph;
  private final int c;
  private final SplittableRandom random;
  private final SolveListener listener;
  private final WorkMeter meter;
  private final ColoringState state;
  private final TabuMoves moves;
  private final DoubleMoves doubleMoves;

  /** A tenth of the vertices: the longest tabu, and the strength of a shake (γ). */
  private final int tenth;

  private Coloring best;
  private long bestValue;

  private Moh(WeightedGraph graph, int c, long seed, Deadline deadline, SolveListener listener) {
    this.graph = graph;
    this.c = c;
    this.random = new SplittableRandom(seed);
    this.listener = listener;
    this.meter = new WorkMeter(deadline::expired);
    this.best = Coloring.of(c, random.ints(graph.vertexCount(), 0, c).toArray());
    this.state = new ColoringState(graph, best);
    this.bestValue = state.value();
    this.moves = new TabuMoves(state);
    this.doubleMoves = new DoubleMoves(state, moves, random, meter);
    this.tenth = Math.max(SHORTEST_TABU, graph.vertexCount() / 10);
  }

  /**
   * Searches from a random coloring, on one thread.
   *
   * @throws IllegalArgumentException if {@code c < 2}, or if neither time nor steps are limited
   */
  public static SolveResult solve(
      WeightedGraph graph, int c, SolveOptions options, Deadline deadline, SolveListener listener) {
    options.check(c, deadline);
    Stopwatch clock = new Stopwatch();
    Moh search = new Moh(graph, c, options.seed(), deadline, listener);
    search.run(options.steps());
    StopReason reason = search.meter.stopped() ? deadline.stopReason() : StopReason.COMPLETED;
    return new SolveResult(
        search.best,
        search.bestValue,
        search.isOptimal() ? graph.vertexCount() : 0,
        search.isOptimal() ? StopReason.OPTIMAL : reason,
        clock.seconds());
  }

  private void run(long rounds) {
    int roundsInVain = 0;
    for (long round = 0; round < rounds && !isOptimal() && !meter.charge(100); round++) {
      descend();
      roundsInVain = keepIfBest() ? 0 : roundsInVain + 1;
      escape();
      if (roundsInVain >= PATIENCE) {
        keepIfBest();
        shake();
        roundsInVain = 0;
      }
    }
    keepIfBest();
  }

  private void descend() {
    while (!meter.stopped()) {
      if (moves.bestGain(false) > 0) {
        make(moves.best(false, random));
      } else {
        Pair pair = doubleMoves.bestOnSampledEdges();
        if (pair == null || pair.gain() <= 0) {
          return;
        }
        make(pair.first());
        make(pair.second());
      }
    }
  }

  private void escape() {
    long localOptimum = state.value();
    for (int step = 1;
        step <= ESCAPE_MOVES && state.value() <= localOptimum && !meter.stopped();
        step++) {
      moves.release(step);
      if (random.nextDouble() < TABU_SHARE) {
        tabuMove(step);
      } else {
        doubleMove(step);
      }
    }
    moves.release(Integer.MAX_VALUE);
  }

  private void tabuMove(int step) {
    long freeGain = moves.bestGain(false);
    long tabuGain = moves.bestGain(true);
    boolean waived = tabuGain > freeGain && tabuGain > bestValue - state.value();
    if (waived || freeGain != Long.MIN_VALUE) {
      makeAndHold(moves.best(waived, random), step);
    }
  }

  private void doubleMove(int step) {
    int a = random.nextInt(c);
    Pair pair = doubleMoves.bestTo(a, otherColor(a));
    if (pair != null) {
      makeAndHold(pair.first(), step);
      makeAndHold(pair.second(), step);
    }
  }

  private void shake() {
    for (int i = 0; i < tenth; i++) {
      int vertex = random.nextInt(graph.vertexCount());
      make(new Move(vertex, otherColor(state.colorOf(vertex))));
    }
  }

  /** If only the way back were tabu, a vertex could spend the steps going through its colors. */
  private void makeAndHold(Move move, int step) {
    make(move);
    int until = step + 1 + random.nextInt(SHORTEST_TABU, tenth + 1);
    for (int color = 0; color < c; color++) {
      if (color != move.color()) {
        moves.forbid(move.vertex(), color, until);
      }
    }
  }

  private void make(Move move) {
    meter.charge((long) c * (1 + graph.degree(move.vertex())));
    moves.move(move.vertex(), move.color());
  }

  private int otherColor(int color) {
    return (color + 1 + random.nextInt(c - 1)) % c;
  }

  private boolean keepIfBest() {
    if (state.value() <= bestValue) {
      return false;
    }
    best = state.snapshot();
    bestValue = state.value();
    listener.improved(bestValue);
    return true;
  }

  private boolean isOptimal() {
    return bestValue == graph.positiveWeight();
  }
}
