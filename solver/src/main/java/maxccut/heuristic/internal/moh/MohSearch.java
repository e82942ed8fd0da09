package maxccut.heuristic.internal.moh;

import static maxccut.heuristic.internal.moh.MohTuning.*;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.moh.DoubleMoves.Pair;
import maxccut.heuristic.internal.moh.TabuMoves.Move;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;

/**
 * One run of MOH. Each round descends to a local optimum with single and double moves (O1, O2),
 * then leaves it by tabu and double moves (O3, O4). At the end of each cycle of the {@link
 * Tenures}, random moves (O5) shake the coloring. Every move makes its vertex tabu.
 */
public final class MohSearch {

  private final WeightedGraph graph;
  private final int c;
  private final SplittableRandom random;
  private final WorkMeter meter;
  private final ColoringState state;
  private final int[] movable;
  private final Tenures tenures;
  private final TabuMoves moves;
  private final DoubleMoves doubleMoves;
  private final BestSeen best;
  private long movesSinceSample = MOVES_BETWEEN_SAMPLES;

  public MohSearch(WeightedGraph graph, Coloring start, SplittableRandom random, WorkMeter meter) {
    this.graph = graph;
    this.c = start.colorCount();
    this.random = random;
    this.meter = meter;
    this.state = ColoringState.withAllRows(graph, start);
    this.movable =
        IntStream.range(0, graph.vertexCount()).filter(v -> graph.degree(v) > 0).toArray();
    this.tenures = new Tenures(graph, movable.length);
    this.moves = new TabuMoves(state, tenures.longest());
    this.doubleMoves = new DoubleMoves(state, moves, random, meter);
    this.best = new BestSeen(state);
  }

  /**
   * Makes rounds until they are used up, the meter stops or the goal is reached.
   *
   * @param listener hears of each new best value
   */
  public Coloring run(long rounds, long goal, LongConsumer listener) {
    for (long done = 0; done < rounds && best.value() < goal && !meter.charge(ROUND_WORK); done++) {
      round(listener);
    }
    keepIfBest(listener);
    return best.coloring();
  }

  /** Makes whole rounds until the pause or the goal. A later call goes on as if there were none. */
  public Coloring runUntil(BooleanSupplier pause, long goal) {
    WorkMeter pauses = new WorkMeter(pause);
    for (long work = 0; best.value() < goal && !pauses.charge(ROUND_WORK + work); ) {
      long before = meter.work();
      round(value -> {});
      work = meter.work() - before;
    }
    best.update();
    return best.coloring();
  }

  /** Moves to a coloring, and keeps its place in the cycle of tenures. */
  public void moveTo(Coloring coloring) {
    for (int vertex : movable) {
      if (state.colorOf(vertex) != coloring.colorOf(vertex)) {
        make(new Move(vertex, coloring.colorOf(vertex)));
      }
    }
    best.update();
  }

  private void round(LongConsumer listener) {
    descend();
    keepIfBest(listener);
    if (tenures.cool()) {
      shake();
    } else {
      escape();
    }
  }

  private void descend() {
    while (!meter.stopped()) {
      long gain = moves.bestFreeGain();
      if (gain > 0) {
        make(moves.bestFree(gain, random));
      } else if (moves.bestTabuGain() > Math.max(0, best.value() - state.value())) {
        make(moves.bestTabu(random));
      } else if (!improveByPair()) {
        return;
      }
    }
  }

  private boolean improveByPair() {
    if (movesSinceSample < MOVES_BETWEEN_SAMPLES) {
      return false;
    }
    movesSinceSample = 0;
    Pair pair = doubleMoves.bestOnSampledEdges();
    if (pair == null || pair.gain() <= 0) {
      return false;
    }
    make(pair.first());
    make(pair.second());
    return true;
  }

  private void escape() {
    long localOptimum = state.value();
    for (int step = 0;
        step < ESCAPE_MOVES && state.value() <= localOptimum && !meter.stopped();
        step++) {
      if (random.nextDouble() < TABU_SHARE) {
        tabuMove();
      } else {
        doubleMove();
      }
    }
  }

  private void tabuMove() {
    long freeGain = moves.bestFreeGain();
    if (moves.bestTabuGain() > Math.max(freeGain, best.value() - state.value())) {
      make(moves.bestTabu(random));
    } else if (freeGain != Long.MIN_VALUE) {
      make(moves.bestFree(freeGain, random));
    } else {
      moves.nextStep();
    }
  }

  private void doubleMove() {
    int a = random.nextInt(c);
    Pair pair = doubleMoves.bestTo(a, otherColor(a));
    if (pair != null) {
      make(pair.first());
      make(pair.second());
    }
  }

  private void shake() {
    for (int i = 0; i < SHAKE_SHARE * movable.length && !meter.stopped(); i++) {
      int vertex = movable[random.nextInt(movable.length)];
      make(new Move(vertex, otherColor(state.colorOf(vertex))));
    }
  }

  private void make(Move move) {
    meter.charge((long) c * (1 + graph.degree(move.vertex())));
    moves.move(move.vertex(), move.color(), tenures.draw(move.vertex(), random));
    moves.nextStep();
    best.moved(move.vertex());
    movesSinceSample++;
  }

  private int otherColor(int color) {
    return (color + 1 + random.nextInt(c - 1)) % c;
  }

  private void keepIfBest(LongConsumer listener) {
    if (best.update()) {
      listener.accept(best.value());
    }
  }
}
