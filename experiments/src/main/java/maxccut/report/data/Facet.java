package maxccut.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The items of one family with one number of colors. */
public record Facet<T>(Family family, int colors, List<T> items) {
  /** Returns a list for each family that has items, with a facet for each of its c in order. */
  public static <T> List<List<Facet<T>>> byFamily(
      List<T> items, Function<T, Family> family, Function<T, Integer> colors) {
    List<List<Facet<T>>> families = new ArrayList<>();
    for (Family one : Family.values()) {
      List<Facet<T>> facets = new ArrayList<>();
      items.stream()
          .filter(item -> family.apply(item) == one)
          .collect(Collectors.groupingBy(colors, TreeMap::new, Collectors.toList()))
          .forEach((c, members) -> facets.add(new Facet<>(one, c, members)));
      if (!facets.isEmpty()) {
        families.add(facets);
      }
    }
    return families;
  }

  /** Returns the items of several facets. */
  public static <T> List<T> all(List<Facet<T>> facets) {
    return facets.stream().flatMap(facet -> facet.items().stream()).toList();
  }

  public String title() {
    return family.label() + ", c = " + colors;
  }
}
