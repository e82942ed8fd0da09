package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.dense.RowKernel.MARK;
import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.heuristic.internal.dense.RowSum;
import maxccut.heuristic.internal.dense.WeightMatrix;

/**
 * A replica for more than two colors on a matrix. It keeps a sum of rows for each color in use and
 * for one free color, so its time and memory grow with the classes that there are, and not with c.
 * A vertex whose best move passes takes the best other color.
 */
final class DenseColorsReplica extends MatrixReplica {
  /** A color, with each vertex's weight to it. Its own vertices have the mark. */
  private static final class Shade {
    final int color;
    final RowSum weight;
    int size;

    Shade(int color, WeightMatrix matrix) {
      this.color = color;
      this.weight = new RowSum(matrix, 0);
    }
  }

  /** The colors in use, and then the free ones that were needed so far. */
  private final List<Shade> shades = new ArrayList<>();

  private final Shade[] shadeOf;
  private final int[][] weightTo;
  private final BitSet taken = new BitSet();
  private int used;

  DenseColorsReplica(SweepGraph graph, int c) {
    super(graph);
    this.shadeOf = new Shade[graph.vertexCount];
    this.weightTo = new int[c][];
  }

  @Override
  void store() {
    Map<Integer, Shade> byColor = new HashMap<>();
    Arrays.setAll(shadeOf, v -> byColor.computeIfAbsent(colors[v], this::open));
    Shade first = shades.get(0);
    first.weight.addAll(1);
    for (int v = 0; v < colors.length; v++) {
      shadeOf[v].size++;
      shadeOf[v].weight.settled[v] += moves(v) ? MARK : 0;
      if (shadeOf[v] != first) {
        first.weight.add(v, -1);
        shadeOf[v].weight.add(v, 1);
        work += 2 * rowWork;
      }
    }
    used = shades.size();
    settle();
  }

  private Shade open(int color) {
    Shade shade = new Shade(color, matrix);
    weightTo[shades.size()] = shade.weight.settled;
    shades.add(shade);
    taken.set(color);
    return shade;
  }

  /** Returns how many of the shades a vertex can choose from. */
  private int choices() {
    if (used == shades.size() && used < weightTo.length) {
      open(taken.nextClearBit(0));
    }
    return Math.min(used + 1, shades.size());
  }

  @Override
  void sweep(double temperature) {
    float heat = (float) temperature;
    int window = nextWindow();
    int v = kernel.firstBelow(weightTo, choices(), scale, ROW_NOISE, window, heat, 0);
    while (v < colors.length) {
      offerBest(v, allowed(v, window, heat), heat);
      v = kernel.firstBelow(weightTo, choices(), scale, ROW_NOISE, window, heat, v + 1);
    }
    settle();
    work += scanWork * choices() / 2;
  }

  private void offerBest(int v, float allowed, float temperature) {
    int window = nextWindow();
    int count = choices();
    int best = 0;
    float bestScore = Float.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int weight = weightTo[i][v];
      float score = (float) weight * scale[v] - allowed(i, window, CHOICE_NOISE * temperature);
      if (score < bestScore && weight < MARK / 2) {
        best = i;
        bestScore = score;
      }
    }
    work += count + rowWork;
    int loss = shades.get(best).weight.at(v) - (shadeOf[v].weight.at(v) - MARK);
    if ((float) loss * scale[v] < allowed && (best < used || shadeOf[v].size > 1)) {
      noteLoss((float) loss * scale[v]);
      value -= (double) loss * (double) matrix.unit;
      move(v, shades.get(best));
    }
  }

  private void move(int v, Shade to) {
    Shade from = shadeOf[v];
    from.weight.add(v, -1);
    from.weight.settled[v] -= MARK;
    to.weight.add(v, 1);
    to.weight.settled[v] += MARK;
    shadeOf[v] = to;
    colors[v] = to.color;
    work += 2 * rowWork;

    used += to.size++ == 0 ? 1 : 0;
    if (--from.size == 0) {
      from.weight.settle();
      int place = shades.indexOf(from);
      Collections.swap(shades, place, --used);
      weightTo[place] = weightTo[used];
      weightTo[used] = from.weight.settled;
    }
  }

  private void settle() {
    shades.forEach(shade -> shade.weight.settle());
  }
}
