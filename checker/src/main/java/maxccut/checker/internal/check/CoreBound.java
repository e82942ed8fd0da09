package maxccut.checker.internal.check;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import maxccut.checker.internal.proof.Refusal;

/**
 * Bounds from below what the free vertices of a {@link PartialColoring} lose. Each loses its least
 * cost. The <em>stakes</em> are what a color costs beyond that, and the sizes of the edges between
 * free vertices. A <em>core</em> is a set of stakes of which every coloring loses one. Its least
 * stake is added to the bound, and taken off them all.
 *
 * <p>A core comes from a propagation that tries to lose no stake, and leaves a vertex without a
 * color. Certificates rely on which cores are found, so docs/certificates.md fixes every order
 * here.
 */
final class CoreBound {
  private static final int NONE = -1;
  private final PartialColoring node;
  private final int c;
  private final IntConsumer onCoreVertex;

  /** The vertices by rising degree, and those of them that are free. */
  private final int[] byDegree;

  private final int[] vertices;
  private int count;

  /** Those of the colors as in {@link PartialColoring#costs}, and then those of the edges. */
  private final long[] stakes;

  /** The arcs with a stake, as in the node, but only up to before endArc[v]. */
  private final int[] arcs;

  private final int[] stakeOfArc;
  private final int[] endArc;

  /**
   * For each vertex, bits for colors: those without a stake, those that propagation has left, the
   * same before a trial, and those that are known to pass a trial.
   */
  private final int[] unstaked;

  private final int[] left;
  private final int[] leftBefore;
  private final int[] passing;

  /** The vertices with one color left. Those before {@link #turns} have passed it on. */
  private final int[] queue;

  private final int[] turnOf;
  private int turns;
  private int queued;
  private final boolean[] explained;
  private final boolean[] inCore;
  private final int[] core;
  private int coreSize;
  private int onTrial = NONE;
  private long cores;

  CoreBound(PartialColoring node, IntConsumer onCoreVertex) {
    this.node = node;
    this.c = node.c;
    this.onCoreVertex = onCoreVertex;
    int n = node.n;
    byDegree =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingInt(v -> node.firstArc[v + 1] - node.firstArc[v]))
            .mapToInt(v -> v)
            .toArray();
    vertices = new int[n];
    stakes = new long[node.costs.length + node.sizes.length];
    arcs = new int[node.arcs.length];
    stakeOfArc = new int[arcs.length];
    endArc = new int[n];
    unstaked = new int[n];
    left = new int[n];
    leftBefore = new int[n];
    passing = new int[n];
    queue = new int[n + 1];
    turnOf = new int[n];
    explained = new boolean[n];
    inCore = new boolean[stakes.length];
    core = new int[stakes.length];
  }

  /** Tells whether it can show that every coloring of the node loses so much. */
  boolean reaches(long loss, BooleanSupplier timeIsUp) throws Refusal {
    long bound = load();
    int tried = 0;
    while (bound < loss) {
      int stuck = propagateAll();
      if (stuck != NONE) {
        explain(stuck, -1, turns);
      } else {
        System.arraycopy(left, 0, leftBefore, 0, left.length);
        while (tried < count && !failsWithBoth(vertices[tried], false)) {
          if (++tried % 1024 == 0) {
            Refusal.ifTimeIsUp(timeIsUp);
          }
        }
        if (tried == count) {
          return false;
        }
        failsWithBoth(vertices[tried], true);
      }
      bound += spendCore(timeIsUp);
    }
    return true;
  }

  /** Lays out the stakes, and returns what is lost without them. */
  private long load() {
    long bound = node.lost();
    count = 0;
    System.arraycopy(node.sizes, 0, stakes, node.costs.length, node.sizes.length);
    for (int v : byDegree) {
      if (node.free[v]) {
        vertices[count++] = v;
        long least = node.leastCost(v);
        bound += least;
        unstaked[v] = node.cheapestColors(v);
        passing[v] = 0;
        for (int at = v * c; at < (v + 1) * c; at++) {
          stakes[at] = node.costs[at] - least;
        }
        int end = node.firstArc[v];
        for (int arc = end; arc < node.firstArc[v + 1]; arc++) {
          arcs[end] = node.arcs[arc];
          stakeOfArc[end] = node.costs.length + node.edgeOfArc[arc];
          end += node.free[node.arcs[arc] >> 1] ? 1 : 0;
        }
        endArc[v] = end;
      }
    }
    return bound;
  }

  /**
   * Propagates from each vertex with one unstaked color. Returns a vertex without a color, if any.
   */
  private int propagateAll() {
    System.arraycopy(unstaked, 0, left, 0, left.length);
    turns = 0;
    queued = 0;
    int stuck = NONE;
    for (int i = 0; i < count && stuck == NONE; i++) {
      if (Integer.bitCount(unstaked[vertices[i]]) == 1) {
        stuck = propagate(vertices[i]);
      }
    }
    return stuck;
  }

  /**
   * A vertex with one color denies it to a neighbor, or over a negative edge denies it all others.
   */
  private int propagate(int from) {
    int end = queued;
    queue[end++] = from;
    while (turns < end) {
      int v = queue[turns];
      int others = ~left[v];
      turnOf[v] = turns++;
      explained[v] = false;
      for (int arc = node.firstArc[v], last = endArc[v]; arc < last; arc++) {
        int u = arcs[arc] >> 1;
        int had = left[u];
        int keeps = had & (others ^ -(arcs[arc] & 1));
        if (keeps == 0) {
          return u;
        }
        // Without a branch: u joins the queue if it has lost a color, and has only one left.
        left[u] = keeps;
        queue[end] = u;
        end += ((keeps - had) & (Integer.bitCount(keeps) - 2)) >>> 31;
      }
    }
    queued = end;
    return NONE;
  }

  /** Tells whether a vertex has two colors left, and propagation fails from either. */
  private boolean failsWithBoth(int v, boolean intoCore) {
    int colors = left[v];
    int before = queued;
    boolean fails = Integer.bitCount(colors) == 2 && (colors & passing[v]) == 0;
    for (int rest = colors; fails && rest != 0; rest &= rest - 1) {
      left[v] = Integer.lowestOneBit(rest);
      int stuck = propagate(v);
      fails = stuck != NONE;
      if (fails && intoCore) {
        onTrial = v;
        explain(stuck, -1, turns);
        onTrial = NONE;
      }
      // What follows from a color that passes would pass too, also with fewer stakes.
      for (int turn = before; !fails && turn < turns; turn++) {
        passing[queue[turn]] |= left[queue[turn]];
      }
      System.arraycopy(leftBefore, 0, left, 0, left.length);
      turns = before;
      queued = before;
    }
    return fails;
  }

  /** Adds to the core the stakes that denied a vertex some colors before a turn. */
  private void explain(int v, int colors, int turn) {
    onCoreVertex.accept(v);
    for (int color = 0; color < c; color++) {
      if ((colors >> color & 1) == 0) {
        continue;
      }
      if (stakes[v * c + color] > 0) {
        addToCore(v * c + color);
        continue;
      }
      int arc = denier(v, color, turn);
      int u = arcs[arc] >> 1;
      addToCore(stakeOfArc[arc]);
      if (!explained[u]) {
        explained[u] = true;
        explain(u, ~(u == onTrial ? leftBefore[u] : left[u]), turnOf[u]);
      }
    }
  }

  /**
   * Returns the arc to a vertex that denied a color before a turn: one in the core, or the
   * earliest.
   */
  private int denier(int v, int color, int turn) {
    int best = NONE;
    int bestTurn = turn;
    for (int arc = node.firstArc[v]; arc < endArc[v]; arc++) {
      int u = arcs[arc] >> 1;
      if (((left[u] >> color ^ arcs[arc]) & 1) != 0 && turnOf[u] < turn && queue[turnOf[u]] == u) {
        if (explained[u]) {
          return arc;
        } else if (turnOf[u] < bestTurn) {
          best = arc;
          bestTurn = turnOf[u];
        }
      }
    }
    return best;
  }

  private void addToCore(int stake) {
    if (!inCore[stake]) {
      inCore[stake] = true;
      core[coreSize++] = stake;
    }
  }

  private long spendCore(BooleanSupplier timeIsUp) throws Refusal {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < coreSize; i++) {
      least = Math.min(least, stakes[core[i]]);
    }
    while (coreSize > 0) {
      int stake = core[--coreSize];
      inCore[stake] = false;
      stakes[stake] -= least;
      if (stakes[stake] == 0 && stake < node.costs.length) {
        unstaked[stake / c] |= 1 << stake % c;
      } else if (stakes[stake] == 0) {
        removeArc(node.graph.smallerEnd(stake - node.costs.length), stake);
        removeArc(node.graph.largerEnd(stake - node.costs.length), stake);
      }
    }
    if (++cores % 256 == 0) {
      Refusal.ifTimeIsUp(timeIsUp);
    }
    return least;
  }

  private void removeArc(int v, int stake) {
    int kept = node.firstArc[v];
    for (int arc = kept; arc < endArc[v]; arc++) {
      arcs[kept] = arcs[arc];
      stakeOfArc[kept] = stakeOfArc[arc];
      kept += stakeOfArc[arc] == stake ? 0 : 1;
    }
    endArc[v] = kept;
  }
}
