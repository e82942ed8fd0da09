package maxccut.service.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * Reduces Max c-Cut with a list of allowed colors at some vertices to plain Max c-Cut.
 *
 * <p>A color that some list singles out gets a vertex of its own, its <em>anchor</em>. A vertex
 * with one allowed color is merged into that anchor. Any other gets a <em>penalty</em> edge to the
 * anchor of each color that it may not have, and the anchors get one between each two of them. With
 * two colors, one anchor and no penalty is enough: to differ from color 1 is not to differ from
 * color 0, so such an edge changes its sign.
 *
 * <p>A coloring that obeys the lists cuts all penalty edges, and is worth its value plus {@link
 * #shift} here. So a bound on this graph is one on those colorings. A penalty outweighs the other
 * edges at its lighter end, so {@link #decode} makes any coloring obey without a loss, and the
 * optima agree. Building takes O(m + c·ℓ + c²) time for ℓ lists.
 */
final class AnchorGadget {
  private final WeightedGraph original;
  private final int colorCount;
  private final Map<Integer, BitSet> allowed;

  /** A free vertex's number here, or −1 − its color for a fixed one. */
  private final int[] places;

  private final int freeCount;
  private final int[] anchorColors;
  private final WeightedGraph graph;
  private long shift;

  /**
   * Takes lists that are neither empty nor complete.
   *
   * @throws ArithmeticException if the weights with the penalties pass the limit of a graph
   */
  AnchorGadget(
      WeightedGraph original, int colorCount, Map<Integer, BitSet> allowed, boolean anchorsAll) {
    this.original = original;
    this.colorCount = colorCount;
    this.allowed = allowed;
    this.places = new int[original.vertexCount()];
    BitSet anchored = new BitSet();
    anchored.set(0, anchorsAll ? colorCount : 0);
    int free = 0;
    for (int v = 0; v < places.length; v++) {
      BitSet list = allowed.get(v);
      if (list != null && list.cardinality() == 1) {
        places[v] = -1 - list.nextSetBit(0);
        anchored.or(list);
      } else {
        places[v] = free++;
        if (list != null) {
          anchored.or(forbidden(list));
        }
      }
    }
    this.freeCount = free;
    this.anchorColors = colorCount == 2 ? new int[] {0} : anchored.stream().toArray();
    try {
      this.graph = colorCount == 2 ? merged().build() : withPenalties();
    } catch (IllegalArgumentException tooHeavy) {
      throw new ArithmeticException(tooHeavy.getMessage());
    }
  }

  /** Returns the free vertices in their order, and then the anchors in that of their colors. */
  WeightedGraph graph() {
    return graph;
  }

  /** Returns how much more a coloring that obeys the lists is worth here than in the original. */
  long shift() {
    return shift;
  }

  /** Translates a coloring of the original that obeys the lists. */
  Coloring encode(Coloring coloring) {
    int[] colors = new int[graph.vertexCount()];
    for (int v = 0; v < places.length; v++) {
      if (places[v] >= 0) {
        colors[places[v]] = coloring.colorOf(v);
      }
    }
    System.arraycopy(anchorColors, 0, colors, freeCount, anchorColors.length);
    return Coloring.of(colorCount, colors);
  }

  /** Returns a coloring of the original that obeys the lists, and loses nothing. */
  Coloring decode(Coloring coloring) {
    int[] found = coloring.toArray();
    int[] renamed = renaming(found, separateAnchors(found));
    int[] colors = new int[places.length];
    Arrays.setAll(colors, v -> places[v] < 0 ? -1 - places[v] : renamed[found[places[v]]]);
    allowed.forEach((v, list) -> colors[v] = list.get(colors[v]) ? colors[v] : list.nextSetBit(0));
    return Coloring.of(colorCount, colors);
  }

  /** Moves the lighter of two anchors that share a color to one that no anchor has. */
  private BitSet separateAnchors(int[] found) {
    BitSet taken = new BitSet();
    for (int anchor = freeCount; anchor < found.length; anchor++) {
      taken.set(found[anchor]);
    }
    int[] holders = new int[colorCount];
    Arrays.fill(holders, -1);
    for (int anchor = freeCount; anchor < found.length; anchor++) {
      int color = found[anchor];
      int rival = holders[color];
      holders[color] = rival < 0 || load(anchor) > load(rival) ? anchor : rival;
      if (rival >= 0) {
        int spare = taken.nextClearBit(0);
        taken.set(spare);
        found[holders[color] == anchor ? rival : anchor] = spare;
      }
    }
    return taken;
  }

  /** Returns the names under which each anchor has its own color. */
  private int[] renaming(int[] found, BitSet taken) {
    int[] renamed = new int[colorCount];
    BitSet given = new BitSet();
    for (int i = 0; i < anchorColors.length; i++) {
      renamed[found[freeCount + i]] = anchorColors[i];
      given.set(anchorColors[i]);
    }
    int next = -1;
    for (int color = 0; color < colorCount; color++) {
      if (!taken.get(color)) {
        next = given.nextClearBit(next + 1);
        renamed[color] = next;
      }
    }
    return renamed;
  }

  /** Returns the absolute weight between an anchor and the free vertices. */
  private long load(int anchor) {
    long sum = 0;
    for (int arc = graph.firstArc(anchor); arc < graph.endArc(anchor); arc++) {
      sum += graph.head(arc) < freeCount ? Math.abs(graph.weight(arc)) : 0;
    }
    return sum;
  }

  private GraphBuilder merged() {
    GraphBuilder builder = WeightedGraph.builder(freeCount + anchorColors.length);
    original.forEachEdge(
        (u, v, weight) -> {
          int low = Math.min(places[u], places[v]);
          int high = Math.max(places[u], places[v]);
          if (low >= 0) {
            builder.addEdge(low, high, weight);
          } else if (high < 0) {
            shift -= low == high ? 0 : weight;
          } else if (colorCount == 2 && -1 - low == 1) {
            builder.addEdge(high, freeCount, -weight);
            shift -= weight;
          } else {
            builder.addEdge(high, anchorOf(-1 - low), weight);
          }
        });
    return builder;
  }

  private WeightedGraph withPenalties() {
    GraphBuilder builder = merged();
    // Penalties that are multiples of the weights' divisor keep bounds as sharp as they were.
    long step = commonDivisor(original);
    allowed.forEach(
        (v, list) -> {
          if (places[v] >= 0) {
            long penalty = original.absWeight(v) + step;
            forbidden(list).stream()
                .forEach(color -> addPenalty(builder, places[v], anchorOf(color), penalty));
          }
        });
    WeightedGraph apart = builder.build();
    long[] loads = new long[anchorColors.length];
    Arrays.setAll(loads, i -> apart.absWeight(freeCount + i));
    for (int i = 0; i < loads.length; i++) {
      for (int j = 0; j < i; j++) {
        addPenalty(builder, freeCount + i, freeCount + j, Math.min(loads[i], loads[j]) + step);
      }
    }
    return builder.build();
  }

  private void addPenalty(GraphBuilder builder, int u, int v, long penalty) {
    builder.addEdge(u, v, penalty);
    shift += penalty;
  }

  static long commonDivisor(WeightedGraph original) {
    long divisor = 0;
    for (int arc = 0; arc < 2 * original.edgeCount() && divisor != 1; arc++) {
      long weight = original.weight(arc);
      if (divisor == 0 || weight % divisor != 0) {
        divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(weight)).longValueExact();
      }
    }
    return Math.max(1, divisor);
  }

  private int anchorOf(int color) {
    return freeCount + Arrays.binarySearch(anchorColors, color);
  }

  private BitSet forbidden(BitSet list) {
    BitSet others = (BitSet) list.clone();
    others.flip(0, colorCount);
    return others;
  }
}
