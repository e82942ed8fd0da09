package maxccut.kflip.internal.paper;

import java.util.BitSet;
import java.util.Set;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.SpeedUp;
import maxccut.kflip.internal.FlipSearch;
import maxccut.kflip.internal.FlipSearch.SearchStep;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The paper's algorithm for LS Max c-Cut. A minimal improving flip is connected, so it takes each
 * vertex of V_k in turn, lists the connected sets of k vertices around it, and recolors each set as
 * well as possible. A vertex that is in no improving set leaves V_k.
 */
public final class PaperSearch implements FlipSearch, ConnectedSets.Visitor {
  private final ColoringState state;
  private final Set<SpeedUp> speedUps;
  private final ClimbListener listener;
  private final WorkMeter meter;
  private final CandidateSet set;
  private final ConnectedSets connectedSets;
  private final RemainingVertices remainingVertices;
  private final UpperBound bound;
  private final @Nullable WeightedTwins twins;
  private final SetRecoloring directEnumeration;
  private final SetRecoloring dynamicProgram;

  private int k;
  private boolean bounding;
  private @Nullable Found found;

  public PaperSearch(
      ColoringState state, Set<SpeedUp> speedUps, Deadline deadline, ClimbListener listener) {
    this.state = state;
    this.speedUps = speedUps;
    this.listener = listener;
    this.meter = new WorkMeter(deadline::expired);
    this.set = new CandidateSet(state);
    this.connectedSets = new ConnectedSets(state.graph());
    this.remainingVertices = new RemainingVertices(state.graph());
    this.bound =
        state.colorCount() == 2 ? new TwoColorBound(state, set) : new ManyColorBound(state, set);
    this.twins =
        speedUps.contains(SpeedUp.WEIGHTED_TWINS) ? new WeightedTwins(state.graph()) : null;
    this.directEnumeration = new DirectEnumeration(meter);
    this.dynamicProgram = new DynamicProgram(meter);
  }

  @Override
  public SearchStep search(int radius, int maxK) {
    k = radius + 1;
    found = null;
    if (!speedUps.contains(SpeedUp.DISTANCE_LEMMA)) {
      remainingVertices.forget();
    }
    BitSet remaining = remainingVertices.forSearch(k, state.snapshot());
    if (speedUps.contains(SpeedUp.BLOCKED_VERTICES)) {
      BlockedVertices.removeFrom(remaining, state, k);
    }
    bounding = speedUps.contains(SpeedUp.UPPER_BOUNDS) && bound.prepare(remaining, k);
    int roots = remaining.cardinality();
    int done = 0;
    for (int root = remaining.nextSetBit(0); root >= 0; root = remaining.nextSetBit(root + 1)) {
      listener.progressed(k, (double) done++ / roots, state.value());
      connectedSets.enumerate(root, remaining, this);
      if (found != null) {
        return found;
      }
      if (meter.stopped()) {
        return new Stopped();
      }
      remaining.clear(root);
      if (twins != null) {
        twins.removeSameColored(root, state, remaining);
      }
    }
    return new Proved(k);
  }

  @Override
  public boolean enter(int vertex) {
    if (bounding && set.size() == k - 1 && !bound.mayImproveWithLast(vertex)) {
      meter.charge(1);
      return false;
    }
    set.push(vertex);
    meter.charge(set.size() + set.frontier().size());
    if (!bounding || bound.mayImprove(k - set.size())) {
      if (set.size() < k) {
        return true;
      }
      found = recoloring().improve(new LocalProblem(state, set));
    }
    set.pop();
    return false;
  }

  @Override
  public void leave() {
    set.pop();
  }

  @Override
  public boolean finished() {
    return found != null || meter.stopped();
  }

  private SetRecoloring recoloring() {
    boolean direct = state.colorCount() <= 3 && speedUps.contains(SpeedUp.DIRECT_ENUMERATION);
    return direct || !DynamicProgram.fitsInMemory(k, state.colorCount())
        ? directEnumeration
        : dynamicProgram;
  }
}
