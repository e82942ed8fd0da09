package maxccut.service.internal;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.io.Limits;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;

/**
 * The colors that some vertices are limited to. The variables of a model have colors too, once its
 * last vertex is fixed to color 0.
 */
public final class ColorLists {
  private final GraphFile file;
  private final SortedMap<Integer, BitSet> lists = new TreeMap<>();

  /**
   * Takes colors from 0, or for a model the variables' values.
   *
   * @throws IllegalArgumentException if a list is empty, or names no vertex, color or value
   */
  public ColorLists(GraphFile file, Map<Integer, ? extends Collection<Integer>> allowed) {
    this.file = file;
    QuadraticModel model = file.model().orElse(null);
    int count = file.graph().vertexCount() - (model == null ? 0 : 1);
    allowed.forEach(
        (vertex, choices) -> {
          if (vertex < 0 || vertex >= count) {
            throw new IllegalArgumentException(
                "colors are allowed for " + vertex + ", which is outside 0.." + (count - 1));
          }
          if (choices.isEmpty()) {
            throw new IllegalArgumentException("nothing is allowed for " + describe(vertex));
          }
          BitSet list = new BitSet();
          choices.forEach(
              choice -> list.set(model == null ? checked(choice) : colorOf(model, choice)));
          lists.put(vertex, list);
        });
    if (model != null && lists.values().stream().anyMatch(list -> list.cardinality() == 1)) {
      lists.put(count, BitSet.valueOf(new long[] {1}));
    }
  }

  /** Returns the color of a variable with this value, where the model's last vertex has color 0. */
  public static int colorOf(QuadraticModel model, int value) {
    boolean qubo = model.problem() == Problem.QUBO;
    if (value != 1 && value != (qubo ? 0 : -1)) {
      throw new IllegalArgumentException(
          "a variable of this model is " + (qubo ? "0 or 1" : "-1 or 1") + ", not " + value);
    }
    return qubo ? value : (1 - value) / 2;
  }

  public boolean isEmpty() {
    return lists.isEmpty();
  }

  /** Returns the least c that has all the colors in the lists. */
  public int leastColorCount() {
    return Math.max(2, lists.values().stream().mapToInt(BitSet::length).max().orElse(0));
  }

  /** Returns the lists that leave out one of c colors, and refuses one with a color beyond them. */
  SortedMap<Integer, BitSet> binding(int colorCount) {
    SortedMap<Integer, BitSet> binding = new TreeMap<>();
    lists.forEach(
        (vertex, list) -> {
          if (list.length() > colorCount) {
            throw new IllegalArgumentException(
                "a color is allowed for %s that is not one of the %s colors"
                    .formatted(describe(vertex), colorCount));
          }
          if (list.cardinality() < colorCount) {
            binding.put(vertex, list);
          }
        });
    return binding;
  }

  /** Returns the first vertex at which a coloring breaks its list. */
  Optional<ForbiddenColorException> breach(Coloring coloring) {
    String form =
        file.model().isEmpty()
            ? "the coloring gives %s a color that is not allowed for it"
            : "the assignment gives %s a value that is not allowed for it";
    return lists.entrySet().stream()
        .filter(list -> !list.getValue().get(coloring.colorOf(list.getKey())))
        .findFirst()
        .map(
            list ->
                new ForbiddenColorException(
                    list.getKey(), form.formatted(describe(list.getKey()))));
  }

  /** Returns a coloring that obeys the lists, drawn uniformly. */
  Coloring draw(int colorCount, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] colors = random.ints(file.graph().vertexCount(), 0, colorCount).toArray();
    lists.forEach(
        (v, list) -> colors[v] = list.stream().toArray()[random.nextInt(list.cardinality())]);
    return Coloring.of(colorCount, colors);
  }

  private String describe(int vertex) {
    return (file.model().isEmpty() ? "vertex " : "variable ") + file.vertexName(vertex);
  }

  static int checked(int color) {
    if (color < 0 || color >= Limits.MAX_COLORS) {
      throw new IllegalArgumentException(
          "a color must be from 0 to " + (Limits.MAX_COLORS - 1) + ", not " + color);
    }
    return color;
  }
}
