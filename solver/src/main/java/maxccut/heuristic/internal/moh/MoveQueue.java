package maxccut.heuristic.internal.moh;

import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;

/** Vertices ordered by what they gain from taking one color. */
interface MoveQueue {
  int NONE = -1;

  /** Returns buckets if the gains span few values, and a tree otherwise. */
  static MoveQueue forGraph(WeightedGraph graph) {
    long widest = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      widest = Math.max(widest, graph.absWeight(v));
    }
    return graph.maxAbsWeight() <= MohTuning.MAX_WEIGHT && widest <= MohTuning.MAX_GAIN
        ? new GainBuckets(graph.vertexCount(), (int) widest)
        : new GainTree(graph.vertexCount());
  }

  /** Adds a vertex, or changes its gain. */
  void put(int vertex, long gain);

  /** Removes a vertex if it is there. */
  void remove(int vertex);

  /** Returns the highest gain, or {@code Long.MIN_VALUE} if empty. */
  long bestGain();

  /** Returns how many vertices have the highest gain. */
  int bestCount();

  /** Returns one of the vertices with the highest gain, by its rank below {@link #bestCount}. */
  int best(int rank);

  /** Returns a random one of the vertices with the highest gain, or {@link #NONE}. */
  default int best(SplittableRandom random) {
    int count = bestCount();
    return count == 0 ? NONE : best(random.nextInt(count));
  }
}
