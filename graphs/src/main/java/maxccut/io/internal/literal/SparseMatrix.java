package maxccut.io.internal.literal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;

/** The three lists of SciPy's coordinate format, under the keys of a dict. */
public final class SparseMatrix {
  private SparseMatrix() {}

  public static boolean fits(Dict dict) {
    List<Items> lists = lists(dict);
    return lists.size() == 3 && indices(lists).allMatch(index -> index >= 0);
  }

  /** Returns those of the rows, the columns and the values that a dict has. */
  static List<Items> lists(Dict dict) {
    return Stream.of(
            dict.get("row", "rows"),
            dict.get("col", "cols"),
            dict.get("data", "values", "vals", "val"))
        .filter(Items.class::isInstance)
        .map(Items.class::cast)
        .toList();
  }

  static void add(Dict dict, EdgeLiterals edges, Source source) {
    List<Items> lists = lists(dict);
    Items values = lists.get(2);
    if (lists.stream().anyMatch(list -> list.size() != values.size())) {
      throw source.error(
          dict.line(), "the rows, columns and values of this sparse matrix differ in number");
    }
    if (dict.get("shape") instanceof Items shape) {
      int n =
          shape.size() == 2 && shape.get(0).name().equals(shape.get(1).name())
              ? indexOf(shape.get(0))
              : -1;
      var used = indices(lists).summaryStatistics();
      int first = used.getMax() == n && used.getMin() > 0 ? 1 : 0;
      if (n < 0 || used.getMax() >= first + n) {
        throw source.error(
            shape.line(), "the shape " + shape.name() + " is no square that holds the entries");
      }
      Listing.checkCounts(source, shape.line(), n, 0);
      IntStream.range(first, first + n).forEach(v -> edges.declare(Atom.of(v, shape.line())));
    }
    for (int i = 0; i < values.size(); i++) {
      edges.add(vertex(lists.get(0).get(i)), vertex(lists.get(1).get(i)), values.get(i));
    }
  }

  private static IntStream indices(List<Items> lists) {
    return lists.stream()
        .limit(2)
        .flatMap(list -> list.items().stream())
        .mapToInt(SparseMatrix::indexOf);
  }

  private static int indexOf(Literal number) {
    long index = Numbers.whole(number.name());
    return index < 0 || index > Integer.MAX_VALUE ? -1 : (int) index;
  }

  private static Literal vertex(Literal index) {
    return Atom.of(indexOf(index), index.line());
  }
}
