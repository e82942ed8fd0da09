package maxccut.service.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import maxccut.graph.Coloring;
import maxccut.heuristic.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * What a coloring must obey.
 *
 * @param limit the number of colors, or {@link Formulation#NO_LIMIT}
 * @param maxSize the most vertices in a class
 */
public record Constraints(int limit, ColorLists lists, boolean equalSizes, int maxSize) {
  /** Returns the lists that bind the vertices of a goal's graph. */
  SortedMap<Integer, BitSet> binding(Goal goal) {
    SortedMap<Integer, BitSet> binding = lists.binding(limit);
    int next = goal.file().graph().vertexCount();
    if (goal.file().model().isPresent() && limitsSizes(next - 1)) {
      binding.put(next - 1, only(0));
    }
    for (int color : goal.fixedColors()) {
      if (color >= limit) {
        throw new IllegalArgumentException(
            "there is a cost for a color that is not one of the " + limit);
      }
      binding.put(next++, only(color));
    }
    return binding;
  }

  private static BitSet only(int color) {
    BitSet list = new BitSet();
    list.set(color);
    return list;
  }

  private boolean limitsSizes(int count) {
    return equalSizes || maxSize < count;
  }

  /**
   * Returns the limits on the classes, or null if there are none.
   *
   * @throws IllegalArgumentException if no coloring keeps them
   */
  @Nullable SizeLimits sizes(Goal goal, Map<Integer, BitSet> binding) {
    int count = goal.file().graph().vertexCount() - (goal.file().model().isPresent() ? 1 : 0);
    if (!limitsSizes(count)) {
      return null;
    }
    if ((long) maxSize * limit < count) {
      throw new IllegalArgumentException(
          "%s vertices do not fit into %s classes of at most %s".formatted(count, limit, maxSize));
    }
    SizeLimits sizes =
        new SizeLimits(
            limit,
            count,
            equalSizes ? count / limit : 0,
            equalSizes ? (count + limit - 1) / limit : maxSize,
            binding);
    var unused = sizes.mend(new int[goal.graph().vertexCount()]);
    return sizes;
  }

  /** Returns why a coloring is refused, given the result of {@link #sizes}. */
  Optional<? extends IllegalArgumentException> breach(
      Coloring coloring, @Nullable SizeLimits sizes) {
    if (Clusters.count(coloring) > limit) {
      return Optional.of(
          new IllegalArgumentException(
              "the coloring has " + Clusters.count(coloring) + " clusters, more than " + limit));
    }
    if (sizes != null && !sizes.fit(coloring.toArray())) {
      IntSummaryStatistics found =
          Arrays.stream(sizes.sizesOf(coloring.toArray())).summaryStatistics();
      String form =
          "the classes have from %s to %s vertices, and each must have "
              + (sizes.least() == sizes.most()
                  ? ""
                  : sizes.least() == 0 ? "at most " : sizes.least() + " or ")
              + sizes.most();
      return Optional.of(
          new IllegalArgumentException(form.formatted(found.getMin(), found.getMax())));
    }
    return lists.breach(coloring);
  }
}
