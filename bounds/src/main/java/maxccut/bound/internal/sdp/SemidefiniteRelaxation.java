package maxccut.bound.internal.sdp;

import java.util.Arrays;
import maxccut.bound.internal.cycles.CliqueSearch;
import maxccut.bound.internal.cycles.CycleSearch;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * The Frieze–Jerrum relaxation, cut down to the {@link Polytope}, by the alternating direction
 * method of multipliers. The vectors and the polytope each hold a fractional cut and a share of the
 * weights. Weight moves between the shares until the two cuts agree.
 */
public final class SemidefiniteRelaxation {

  /** A step costs time in proportion to the rank, so it starts low and grows once it is used up. */
  private static final int FIRST_RANK = 32;

  /** Smaller steps of the rank save memory, but each needs rounds to settle. */
  private static final int RANK_STEP = 16;

  /** Beyond this, a higher rank gains next to nothing. */
  private static final int MAX_RANK = 256;

  /** Steps between updates of the amounts. More make the updates surer, and rarer. */
  private static final int STEPS = 20;

  /**
   * Each edge adds this to a cycle's length, which prefers short cycles to barely violated long
   * ones.
   */
  private static final double TOLL = 0.005;

  /** The work of a round's search for cycles. More finds more, and slows every round. */
  private static final long SEARCH_PER_EDGE = 100;

  /** How hard the two cuts are pulled together. Stiffer agrees sooner, but slows the vectors. */
  private static final double STIFFNESS = 0.8;

  /** The vectors get just one sweep per step, so a full update of the shares would overshoot. */
  private static final double DAMPING = 0.7;

  private final ScaledProblem instance;
  private final Polytope polytope;
  private final CycleSearch search;
  private final UnitVectors vectors;

  /** The vectors' share of each weight. */
  private final double[] share;

  /** The penalty on each edge for a difference between the two cuts, and its inverse. */
  private final double[] stiffness;

  private final double[] stride;
  private final double[] scratch;

  public SemidefiniteRelaxation(ScaledProblem instance) {
    this.instance = instance;
    polytope = new Polytope(instance);
    search = new CycleSearch(instance, false);
    vectors = new UnitVectors(instance, FIRST_RANK);
    share = instance.weight.clone();
    stiffness = Arrays.stream(instance.size).map(size -> STIFFNESS * size).toArray();
    stride = Arrays.stream(stiffness).map(penalty -> 1 / penalty).toArray();
    scratch = new double[instance.m];
    Arrays.setAll(polytope.cut, vectors::cut);
  }

  Polytope polytope() {
    return polytope;
  }

  public void iterate(Deadline deadline) {
    for (int step = 0; step < STEPS && !deadline.expired(); step++) {
      for (int e = 0; e < instance.m; e++) {
        scratch[e] = share[e] + stiffness[e] * polytope.cut[e];
      }
      vectors.sweep(scratch, stiffness);
      for (int e = 0; e < instance.m; e++) {
        scratch[e] = vectors.cut(e) + stride[e] * (instance.weight[e] - share[e]);
      }
      polytope.project(scratch, stride, 1);
      for (int e = 0; e < instance.m; e++) {
        share[e] += DAMPING * stiffness[e] * (polytope.cut[e] - vectors.cut(e));
      }
    }
  }

  /** Adds violated inequalities, and dimensions if the vectors need them. */
  void refine(Deadline deadline) {
    polytope.dropIdle();
    search.separate(polytope, polytope.cut, TOLL, SEARCH_PER_EDGE * instance.m, deadline);
    CliqueSearch.separate(instance, polytope, deadline);
    int wider = vectors.rank() + RANK_STEP;
    boolean fits = 32L * instance.n * wider < Runtime.getRuntime().maxMemory();
    if (wider <= MAX_RANK && fits && !deadline.expired() && vectors.fillTheirSpace()) {
      vectors.widen(wider);
    }
  }

  /** Estimates the relaxation's value: the bound, if the vectors were optimal for their share. */
  public double value() {
    double value = polytopeBound();
    for (int e = 0; e < instance.m; e++) {
      value += share[e] * vectors.cut(e);
    }
    return value;
  }

  /** Bounds the cuts of the polytope's share. */
  double polytopeBound() {
    Arrays.setAll(scratch, e -> instance.weight[e] - share[e]);
    return polytope.bound(scratch);
  }

  /** Returns the matrix that bounds the cuts of the vectors' share. */
  DualMatrix matrix() {
    return new DualMatrix(instance, share, vectors);
  }
}
