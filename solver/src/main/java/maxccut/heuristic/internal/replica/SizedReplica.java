package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import maxccut.heuristic.SizeLimits;
import maxccut.internal.IntList;

/**
 * A replica whose classes keep their {@link SizeLimits}, so that most moves take two vertices.
 *
 * <p>Two random vertices would seldom both want to move. So a vertex that finds no room waits, if
 * it is the keenest for its pair of colors, until one comes that is keen enough to go the other
 * way. That finds the price of a place by itself, however much a class is in demand.
 */
final class SizedReplica extends Replica {
  private final SizeLimits limits;
  private final int c;

  /** Each vertex's weight to each color. It is empty if there are too many colors. */
  private final double[] weightTo;

  private final IntList[] members;
  private final int[] placeInClass;

  /** By a hash of two colors: who waits to go from one to the other, and what it may lose. */
  private final int[] waiting;

  private final double[] allowance;

  /** Its loss less that allowance. */
  private final double[] reluctance;

  /** The vertices' numbers may follow the classes, so they are visited in another order. */
  private final int[] order;

  SizedReplica(SweepGraph graph, SizeLimits limits) {
    super(graph);
    this.limits = limits;
    c = limits.colorCount();
    weightTo = new double[graph.hasFewColors(c) ? Math.multiplyExact(graph.vertexCount, c) : 0];
    members = new IntList[c];
    Arrays.setAll(members, color -> new IntList());
    placeInClass = new int[limits.counted()];
    waiting = new int[2 * Integer.highestOneBit(Math.min(c * c - 1, graph.vertexCount + 63))];
    allowance = new double[waiting.length];
    reluctance = new double[waiting.length];
    order = IntStream.range(0, limits.counted()).toArray();
  }

  /** Returns about the work of a sweep. */
  static double sweepWork(SweepGraph graph, SizeLimits limits) {
    int c = limits.colorCount();
    double degree = (double) graph.arcCount / Math.max(1, graph.vertexCount);
    double visit = graph.hasFewColors(c) ? (c - 1) * VISIT_WORK : VISIT_WORK + degree;
    return graph.vertexCount
        * (visit * (1 + SWAP_VISITS * swapShare(limits)) + 0.2 * (2 * degree + MOVE_WORK));
  }

  /** In small classes, few wait for each other. */
  private static double swapShare(SizeLimits limits) {
    return Math.max(
        LEAST_SWAP_SHARE,
        Math.min(1, SMALL_CLASS * limits.colorCount() / (1.0 + limits.counted())));
  }

  /** Also makes the start obey the limits, with moves that lose little. */
  @Override
  void store() {
    for (int v = 0; v < graph.vertexCount; v++) {
      for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1] && weightTo.length > 0; arc++) {
        weightTo[v * c + colors[graph.head[arc]]] += graph.weight[arc];
      }
      join(v);
    }
    for (int v = 0; v < graph.vertexCount; v++) {
      move(v, limits.allows(v, colors[v]) ? colors[v] : anyColorFor(v));
    }
    shuffleRuns();
    // A start with one color is a fresh one, which is about to be melted.
    boolean fresh = members[colors[0]].size() == order.length;
    for (int pass = 0; pass < BALANCING_PASSES && !fresh && !limits.fit(colors); pass++) {
      balance(
          graph.typicalGain * (StrictMath.pow(BALANCING_GROWTH, pass) - 1) * FIRST_BALANCING_LOSS);
    }
    int[] mended = limits.mend(colors);
    for (int v = 0; v < mended.length; v++) {
      move(v, mended[v]);
    }
  }

  private void balance(double mostLoss) {
    for (int i = 0; i < passes() * order.length; i++) {
      int v = order[i % order.length];
      int to = target(v, 1 + i / order.length);
      int own = members[colors[v]].size();
      int theirs = members[to].size();
      boolean helps =
          (own > limits.most() && theirs < limits.most())
              || (own > limits.least() && theirs < limits.least());
      if (helps && limits.allows(v, to) && loss(v, to) <= mostLoss) {
        move(v, to);
      }
    }
  }

  /**
   * In a large graph, it mixes only a few runs of consecutive vertices at a time, for the cache.
   */
  private void shuffleRuns() {
    int length = 1 + order.length / RUNS;
    for (int run = 1; run < order.length / length; run++) {
      int other = nextInt(run + 1);
      for (int i = 0; i < length; i++) {
        exchangeTurns(run * length + i, other * length + i);
      }
    }
    for (int i = 0; i < order.length; i++) {
      exchangeTurns(i, i - nextInt(1 + i % (MIXED_RUNS * length)));
    }
  }

  private void exchangeTurns(int i, int j) {
    int v = order[i];
    order[i] = order[j];
    order[j] = v;
  }

  @Override
  void sweep(double temperature) {
    int n = limits.counted();
    Arrays.fill(reluctance, Double.POSITIVE_INFINITY);
    for (int pass = 0; pass < passes(); pass++) {
      int places = 1 + nextInt(c - 1);
      int window = 0;
      for (int i = 0; i < n; i++) {
        int v = order[i];
        window = i % BATCH == 0 ? nextWindow() : window + 1;
        // Every other vertex looks the other way, or none would meet one that waits.
        offer(
            v,
            target(v, i % 2 == 0 ? places : c - places),
            temperature * NOISE[window] / graph.coolness[v]);
      }
    }
    int swaps = (int) (swapShare(limits) * passes() * n);
    for (int i = 0; i < swaps; i++) {
      int v = nextInt(n);
      double allowed = temperature * NOISE[nextWindow()] / graph.coolness[v];
      if (limits.hasLists() && i % CHAIN_ODDS == 0) {
        passOn(v, allowed);
      } else {
        swap(v, partner(v), allowed);
      }
    }
    work += 1 + VISIT_WORK * ((long) passes() * n + (long) SWAP_VISITS * swaps);
  }

  private int passes() {
    return weightTo.length > 0 ? c - 1 : 1;
  }

  /** Of many colors, it takes a neighbor's as often as any other. */
  private int target(int v, int places) {
    if (weightTo.length > 0) {
      return colors[v] + places - (colors[v] + places >= c ? c : 0);
    }
    int arc = anyArc(v);
    return arc >= 0 && graph.weight[arc] < 0 ? colors[graph.head[arc]] : anyColorFor(v);
  }

  private void offer(int v, int to, double allowed) {
    int from = colors[v];
    if (to == from || !limits.allows(v, to)) {
      return;
    }
    double loss = loss(v, to);
    int back = (to * c + from) & (waiting.length - 1);
    int there = (from * c + to) & (waiting.length - 1);
    if (loss < allowed && hasRoom(from, to)) {
      noteLoss(loss * graph.coolness[v]);
      move(v, to);
    } else if (loss - allowed + reluctance[back] < 0) {
      reluctance[back] = Double.POSITIVE_INFINITY;
      swap(v, waiting[back], allowed + allowance[back]);
    } else if (loss - allowed < reluctance[there]) {
      waiting[there] = v;
      allowance[there] = allowed;
      reluctance[there] = loss - allowed;
    }
  }

  /** Returns a neighbor that repels, a vertex in the class of one that attracts, or any vertex. */
  private int partner(int v) {
    int arc = anyArc(v);
    if (arc >= 0 && graph.weight[arc] > 0 && graph.head[arc] < limits.counted()) {
      return graph.head[arc];
    }
    return arc >= 0 && graph.weight[arc] < 0
        ? anyMember(colors[graph.head[arc]], v)
        : nextInt(limits.counted());
  }

  private void swap(int v, int u, double allowed) {
    int own = colors[v];
    int theirs = colors[u];
    if (own != theirs && limits.allows(v, theirs) && limits.allows(u, own)) {
      int arc = Arrays.binarySearch(graph.head, graph.firstArc[v], graph.firstArc[v + 1], u);
      double loss = loss(v, theirs) + loss(u, own) - (arc < 0 ? 0 : 2 * graph.weight[arc]);
      if (loss < allowed) {
        noteLoss(loss * graph.coolness[v]);
        move(v, theirs);
        move(u, own);
      }
    }
  }

  /**
   * Lets each vertex take the place of another, until one fills the first gap. Lists can leave no
   * other way from one coloring to the next.
   */
  private void passOn(int first, double allowed) {
    double before = value;
    int home = colors[first];
    IntList undo = new IntList();
    boolean closed = false;
    for (int v = first, links = 0; !closed && links < Math.min(2 * c, MOST_LINKS); links++) {
      int to = links > 1 && limits.allows(v, home) ? home : anyColorFor(v);
      int displaced = anyMember(to, v);
      undo.add(colors[v]);
      undo.add(v);
      move(v, to);
      closed =
          to == home
              || (members[to].size() <= limits.most() && members[home].size() >= limits.least());
      v = displaced;
    }
    if (closed && before - value < allowed) {
      noteLoss((before - value) * graph.coolness[first]);
      return;
    }
    while (!undo.isEmpty()) {
      move(undo.pop(), undo.pop());
    }
  }

  private boolean hasRoom(int from, int to) {
    return members[from].size() > limits.least() && members[to].size() < limits.most();
  }

  /** Returns a random arc of a vertex, or now and then -1. */
  private int anyArc(int v) {
    int degree = graph.firstArc[v + 1] - graph.firstArc[v];
    int drawn = nextInt(1 + degree + degree / 2);
    return drawn < degree ? graph.firstArc[v] + drawn : -1;
  }

  private int anyColorFor(int v) {
    int color = limits.nextAllowed(v, nextInt(c));
    return color >= 0 ? color : limits.nextAllowed(v, 0);
  }

  private int anyMember(int color, int ifNone) {
    return members[color].isEmpty() ? ifNone : members[color].get(nextInt(members[color].size()));
  }

  private double loss(int v, int to) {
    if (weightTo.length > 0) {
      return weightTo[v * c + to] - weightTo[v * c + colors[v]];
    }
    double loss = 0;
    for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1]; arc++) {
      int color = colors[graph.head[arc]];
      loss += color == to ? graph.weight[arc] : color == colors[v] ? -graph.weight[arc] : 0;
    }
    work += graph.firstArc[v + 1] - graph.firstArc[v];
    return loss;
  }

  private void move(int v, int to) {
    int from = colors[v];
    if (from == to) {
      return;
    }
    value -= loss(v, to);
    if (v < limits.counted()) {
      int last = members[from].pop();
      if (last != v) {
        members[from].set(placeInClass[v], last);
        placeInClass[last] = placeInClass[v];
      }
    }
    colors[v] = to;
    join(v);
    int end = weightTo.length > 0 ? graph.firstArc[v + 1] : graph.firstArc[v];
    for (int arc = graph.firstArc[v]; arc < end; arc++) {
      weightTo[graph.head[arc] * c + from] -= graph.weight[arc];
      weightTo[graph.head[arc] * c + to] += graph.weight[arc];
    }
    work += 2L * (end - graph.firstArc[v]) + MOVE_WORK;
  }

  private void join(int v) {
    if (v < limits.counted()) {
      placeInClass[v] = members[colors[v]].size();
      members[colors[v]].add(v);
    }
  }
}
