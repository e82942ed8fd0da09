package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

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
