package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** Covers a graph with overlapping balls, as far as they are narrow enough to be windows. */
public final class BallCover {

  private BallCover() {}

  public static List<Window> cover(
      ScaledProblem instance, int radius, int spacing, Deadline deadline) {
    Transitions transitions = new Transitions(instance.c);
    List<Integer> centers = new ArrayList<>(IntStream.range(0, instance.n).boxed().toList());
    Collections.shuffle(centers, new Random(radius));
    boolean[] nearCenter = new boolean[instance.n];
    List<Window> windows = new ArrayList<>();
    for (int center : centers) {
      if (nearCenter[center] || deadline.expired()) {
        continue;
      }
      Map<Integer, Integer> ball = ball(instance.graph, center, radius);
      ball.forEach((v, distance) -> nearCenter[v] |= distance <= spacing);
      order(instance, ball)
          .ifPresent(vertices -> windows.add(new Window(instance, vertices, transitions)));
    }
    return windows;
  }

  /** Returns the vertices near a center with their distances, the nearest if there are too many. */
  private static Map<Integer, Integer> ball(WeightedGraph graph, int center, int radius) {
    Map<Integer, Integer> distances = new LinkedHashMap<>(Map.of(center, 0));
    List<Integer> queue = new ArrayList<>(List.of(center));
    for (int next = 0; next < queue.size(); next++) {
      int v = queue.get(next);
      int distance = distances.getOrDefault(v, 0) + 1;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (distance > radius || queue.size() == MAX_VERTICES) {
          return distances;
        }
        if (distances.putIfAbsent(graph.head(arc), distance) == null) {
          queue.add(graph.head(arc));
        }
      }
    }
    return distances;
  }

  /** Returns nothing for a ball that is too wide, or so sparse that its cycles tell all. */
  private static Optional<int[]> order(ScaledProblem instance, Map<Integer, Integer> ball) {
    int[] members = ball.keySet().stream().mapToInt(v -> v).toArray();
    GraphBuilder builder = WeightedGraph.builder(members.length);
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        builder.addEdge(i, j, instance.edgeBetween(members[i], members[j]) >= 0 ? 1 : 0);
      }
    }
    WeightedGraph induced = builder.build();
    if (induced.edgeCount() < MIN_EDGES_PER_VERTEX * members.length) {
      return Optional.empty();
    }
    return SweepOrder.find(induced, instance.c, ORDERS_TRIED, MAX_WINDOW_STATES, Double.MAX_VALUE)
        .map(order -> Arrays.stream(order).map(i -> members[i]).toArray());
  }
}
