package maxccut.report.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Grid.Span;

/** The columns of a {@link Grid}, each with its title and the way from an item to its cell. */
public final class Layout<T> {
  private final StringBuilder specification = new StringBuilder();
  private final List<String> header = new ArrayList<>();
  private final List<Function<T, ?>> cells = new ArrayList<>();

  /** The titles of groups of columns, by the column at which each begins. */
  private final TreeMap<Integer, String> groups = new TreeMap<>();

  /** Adds a column. Its title is LaTeX, and what is no {@link Cell} is shown as plain text. */
  public Layout<T> add(char alignment, String title, Function<T, ?> cell) {
    specification.append(alignment);
    header.add(title);
    cells.add(cell);
    return this;
  }

  public Layout<T> add(String title, Function<T, ?> cell) {
    return add('r', title, cell);
  }

  public Layout<T> rule() {
    specification.append('|');
    return this;
  }

  /** Begins a group of columns under a title in plain text. */
  public Layout<T> group(String title) {
    groups.putIfAbsent(0, "");
    groups.put(header.size(), title);
    return rule();
  }

  public Grid grid(String macro, String caption, List<T> items) {
    return blocks(macro, caption, List.of(items));
  }

  public Grid blocks(String macro, String caption, List<List<T>> blocks) {
    List<Span> spans = new ArrayList<>();
    groups.forEach(
        (first, title) ->
            spans.add(
                new Span(
                    title, requireNonNullElse(groups.higherKey(first), header.size()) - first)));
    return new Grid(
        macro,
        caption,
        specification.toString(),
        spans,
        header,
        blocks.stream().map(block -> block.stream().map(this::line).toList()).toList());
  }

  private List<Cell> line(T item) {
    return cells.stream()
        .map(cell -> cell.apply(item))
        .map(value -> value instanceof Cell cell ? cell : Cell.of(value.toString()))
        .toList();
  }
}
