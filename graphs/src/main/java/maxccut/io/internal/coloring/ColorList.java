package maxccut.io.internal.coloring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import maxccut.internal.NaturalOrder;
import maxccut.io.ReadFlag;
import maxccut.io.internal.coloring.ColorEntries.ColorEntry;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Reads colors that are listed in the order of the vertices. */
final class ColorList {
  private final Source source;
  private final VertexNames names;
  private final Consumer<String> notes;

  ColorList(Source source, VertexNames names, Consumer<String> notes) {
    this.source = source;
    this.names = names;
    this.notes = notes;
  }

  ColorEntry[] read(List<TextRow> body) {
    List<ColorEntry> entries = new ArrayList<>();
    for (TextRow row : body) {
      for (String field : row.fields()) {
        String color = unbracketed(field);
        if (!color.isEmpty() || field.isEmpty()) {
          entries.add(new ColorEntry(color, row.line()));
        }
      }
    }
    int n = names.count();
    List<ColorEntry> colors = entries.size() != n && areStrings(entries) ? split(entries) : entries;
    if (colors.size() == n) {
      return inOrder(colors);
    }
    // An edge list cannot name a vertex with no edges, but a coloring has a place for it.
    long first = names.isNumbered() ? Math.min(names.numberOf(0), 1) : -1;
    if (first >= 0 && colors.size() == names.numberOf(n - 1) + 1 - first) {
      notes.accept("its colors for numbers that the graph skips are ignored");
      ColorEntry[] used = new ColorEntry[n];
      Arrays.setAll(used, v -> colors.get((int) (names.numberOf(v) - first)));
      return used;
    }
    throw source.error(
        body.get(body.size() - 1).line(),
        "the file has colors for " + colors.size() + " vertices, but the graph has " + n);
  }

  /** Whoever writes a list for x3, x1, x2 has more likely sorted them than followed the edges. */
  private ColorEntry[] inOrder(List<ColorEntry> colors) {
    ColorEntry[] entries = colors.toArray(ColorEntry[]::new);
    String order = source.options().get(ReadFlag.ORDER);
    if (names.isNumbered() || order.equals("file") || (order.isEmpty() && names.hasOwnOrder())) {
      return entries;
    }
    List<String> keys =
        IntStream.range(0, entries.length)
            .mapToObj(v -> NaturalOrder.key(names.nameOf(v)))
            .toList();
    List<Integer> sorted =
        IntStream.range(0, entries.length).boxed().sorted(Comparator.comparing(keys::get)).toList();
    for (int i = 0; i < entries.length; i++) {
      if (order.isEmpty() && !colors.get(sorted.get(i)).color().equals(colors.get(i).color())) {
        throw source
            .error(
                "the list names no vertices, and may follow their sorted names or the order in which the graph's file mentions them")
            .or(ReadFlag.ORDER, "sorted", "file");
      }
      entries[sorted.get(i)] = colors.get(i);
    }
    return entries;
  }

  /** Returns whether the entries are runs of digits or signs, with a character for each vertex. */
  private static boolean areStrings(List<ColorEntry> entries) {
    return entries.stream().allMatch(entry -> entry.color().matches("\\d++|[-+]++"))
        && (entries.size() == 1 || entries.stream().anyMatch(entry -> entry.color().length() > 4));
  }

  private static List<ColorEntry> split(List<ColorEntry> strings) {
    List<ColorEntry> entries = new ArrayList<>();
    for (ColorEntry string : strings) {
      string
          .color()
          .chars()
          .forEach(c -> entries.add(new ColorEntry("" + (char) c, string.line())));
    }
    return entries;
  }

  /** Lists printed by Python, NumPy or Julia come in brackets. */
  static String unbracketed(String field) {
    int from = field.startsWith("[") ? 1 : 0;
    return field.substring(from, field.length() - (field.endsWith("]") ? 1 : 0)).strip();
  }
}
