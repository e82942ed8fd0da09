package maxccut.heuristic.internal.moh;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;

/**
 * How long MOH holds a vertex that it has moved. The longest tenure acts like a temperature: it
 * falls over a cycle, and starts high again in the next, longer one. No fixed value serves all
 * graphs: where many moves gain 0, a short tabu list never forces the search off its plateau.
 */
final class Tenures {

  /** Fewer steps would let a few vertices undo each other's moves in turn. */
  private static final int SHORTEST = 3;

  /** The cap at a cycle's start, as a share of the vertices. Sparse signed graphs need it high. */
  private static final double HOT = 0.6;

  /** The cap at its end. Dense graphs and general weights do their best work near it. */
  private static final double COLD = 0.035;

  /** The first cycle's steps per vertex: short, so that a huge graph gets through one. */
  private static final double FIRST_CYCLE = 2;

  /** Cycles grow fourfold up to this many steps per vertex, below which they find little. */
  private static final double USEFUL_CYCLE = 30;

  /** Then they grow by this: more would lose more time to the cycle that the limit cuts short. */
  private static final double GROWTH = 1.3;

  /** The most that a low degree lengthens a tenure, so that the tabu list stays bounded. */
  private static final double LARGEST_FACTOR = 2;

  private final int movable;

  /** Vertices of low degree have most of the moves that gain 0, and are held longer. */
  private final double[] factor;

  private double cycleSteps;
  private long step;
  private double cap;

  Tenures(WeightedGraph graph, int movable) {
    this.movable = movable;
    double meanDegree = 2.0 * graph.edgeCount() / Math.max(1, movable);
    factor = new double[graph.vertexCount()];
    Arrays.setAll(
        factor,
        v -> Math.min(LARGEST_FACTOR, Math.sqrt(meanDegree / Math.max(1, graph.degree(v)))));
    cycleSteps = FIRST_CYCLE * movable;
  }

  int longest() {
    return SHORTEST + (int) (HOT * LARGEST_FACTOR * movable) + 1;
  }

  /** Draws the tenure of a move, and counts it as a step of the cycle. */
  int draw(int vertex, SplittableRandom random) {
    step++;
    return SHORTEST + random.nextInt(2 + (int) (cap * factor[vertex]));
  }

  /** Sets the cap for the steps made so far, and returns whether a new cycle has begun. */
  boolean cool() {
    boolean over = step >= cycleSteps;
    if (over) {
      step = 0;
      cycleSteps *= cycleSteps < USEFUL_CYCLE * movable ? 4 : GROWTH;
    }
    double left = 1 - step / cycleSteps;
    cap = movable * (COLD + (HOT - COLD) * left * Math.sqrt(left));
    return over;
  }
}
