package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.Inequality;
import maxccut.search.Deadline;

/**
 * Finds an inequality that holds for all cuts of a window and that a fractional cut violates.
 *
 * <p>It looks for the nearest mixture of true cuts, by the fully corrective Frank–Wolfe method. If
 * a distance remains, its direction gives the coefficients. The mixture is kept for the next call.
 */
final class PatchSearch {

  /** Largest coefficients to round to. Coarse ones often land on a facet; each costs a solution. */
  private static final int[] ROUNDINGS = {1, 2, 4, 12, 64};

  private final Window window;
  private List<BitSet> cuts = new ArrayList<>();
  private double[] shares = new double[0];

  /** The number of edges that two cuts have in common. */
  private int[][] overlap = new int[0][];

  PatchSearch(Window window) {
    this.window = window;
  }

  Optional<Inequality> separate(double[] fractionalCut, Deadline deadline) {
    double[] point = Arrays.stream(window.edges).mapToDouble(e -> fractionalCut[e]).toArray();
    int[][] tables = window.newTables();
    if (cuts.isEmpty()) {
      add(window.bestCut(rounded(Arrays.stream(point).map(x -> x - 0.5).toArray(), FINE), tables));
    }
    for (int tried = 0; tried < MAX_CUTS_TRIED && !deadline.expired(); tried++) {
      double[] away = remix(point);
      double distance = Math.sqrt(Arrays.stream(away).map(x -> x * x).sum());
      if (distance < MIN_DISTANCE) {
        break;
      }
      int[] direction = rounded(away, FINE);
      BitSet farthest = window.bestCut(direction, tables);
      if (depth(direction, farthest, point) > NEARLY_DEEPEST * distance) {
        return deepest(away, point, tables);
      }
      add(farthest);
    }
    return Optional.empty();
  }

  private Optional<Inequality> deepest(double[] away, double[] point, int[][] tables) {
    Optional<Inequality> best = Optional.empty();
    double bestDepth = MIN_DISTANCE / 2;
    for (int largest : ROUNDINGS) {
      int[] weights = rounded(away, largest);
      BitSet cut = window.bestCut(weights, tables);
      double depth = depth(weights, cut, point);
      if (depth > bestDepth) {
        bestDepth = COARSE_BONUS * depth;
        int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        best =
            Optional.of(
                Inequality.patch(
                    window.vertices,
                    Arrays.stream(used).map(i -> window.edges[i]).toArray(),
                    Arrays.stream(used).map(i -> weights[i]).toArray(),
                    cut.stream().map(i -> weights[i]).sum()));
      }
    }
    return best;
  }

  /** Returns how far the point lies beyond the plane through a cut. */
  private static double depth(int[] normal, BitSet cut, double[] point) {
    double excess = 0;
    double squaredLength = 0;
    for (int i = 0; i < normal.length; i++) {
      excess += normal[i] * (point[i] - (cut.get(i) ? 1 : 0));
      squaredLength += (double) normal[i] * normal[i];
    }
    return excess / Math.sqrt(squaredLength);
  }

  private static int[] rounded(double[] direction, int largest) {
    double scale = largest / Arrays.stream(direction).map(Math::abs).reduce(1e-9, Math::max);
    return Arrays.stream(direction).mapToInt(x -> (int) Math.round(x * scale)).toArray();
  }

  /** Adds a cut, and drops those without a share. */
  private void add(BitSet cut) {
    int[] kept = IntStream.range(0, shares.length).filter(i -> shares[i] > 0).toArray();
    int last = kept.length;
    List<BitSet> newCuts = new ArrayList<>();
    double[] newShares = new double[last + 1];
    int[][] newOverlap = new int[last + 1][last + 1];
    for (int i = 0; i < last; i++) {
      newCuts.add(cuts.get(kept[i]));
      newShares[i] = shares[kept[i]];
      for (int j = 0; j < last; j++) {
        newOverlap[i][j] = overlap[kept[i]][kept[j]];
      }
      BitSet common = (BitSet) cut.clone();
      common.and(newCuts.get(i));
      newOverlap[i][last] = common.cardinality();
      newOverlap[last][i] = common.cardinality();
    }
    newCuts.add(cut);
    newShares[last] = last == 0 ? 1 : 0;
    newOverlap[last][last] = cut.cardinality();
    cuts = newCuts;
    shares = newShares;
    overlap = newOverlap;
  }

  /** Moves shares between pairs of cuts toward the point, and returns what is left of the way. */
  private double[] remix(double[] point) {
    int count = shares.length;
    double[] away = away(point);
    double[] pull = new double[count];
    for (int i = 0; i < count; i++) {
      BitSet cut = cuts.get(i);
      for (int e = cut.nextSetBit(0); e >= 0; e = cut.nextSetBit(e + 1)) {
        pull[i] += away[e];
      }
    }
    double tolerance = REMIX_TOLERANCE * Arrays.stream(away).map(x -> x * x).sum() + 1e-9;
    for (int move = 0; move < MOVES_PER_CUT * count; move++) {
      int to = 0;
      int from = -1;
      for (int i = 0; i < count; i++) {
        to = pull[i] > pull[to] ? i : to;
        from = shares[i] > 0 && (from < 0 || pull[i] < pull[from]) ? i : from;
      }
      if (pull[to] - pull[from] < tolerance) {
        break;
      }
      int differing = overlap[to][to] + overlap[from][from] - 2 * overlap[to][from];
      double moved = Math.min(shares[from], (pull[to] - pull[from]) / differing);
      shares[to] += moved;
      shares[from] -= moved;
      for (int i = 0; i < count; i++) {
        pull[i] -= moved * (overlap[to][i] - overlap[from][i]);
      }
    }
    return away(point);
  }

  private double[] away(double[] point) {
    double[] away = point.clone();
    for (int i = 0; i < shares.length; i++) {
      BitSet cut = cuts.get(i);
      for (int e = cut.nextSetBit(0); e >= 0; e = cut.nextSetBit(e + 1)) {
        away[e] -= shares[i];
      }
    }
    return away;
  }
}
