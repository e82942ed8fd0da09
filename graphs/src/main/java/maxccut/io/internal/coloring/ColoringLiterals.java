package maxccut.io.internal.coloring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Turns a coloring in JSON, or as Python prints it, into the rows that a text file would have. */
final class ColoringLiterals {
  /** What the rows are. */
  enum Meaning {
    COLORS,
    PAIRS,
    SIDES
  }

  record LiteralRows(Meaning meaning, List<TextRow> rows) {}

  private final Source source;
  private final int vertexCount;
  private final Predicate<String> isVertex;

  ColoringLiterals(Source source, int vertexCount, Predicate<String> isVertex) {
    this.source = source;
    this.vertexCount = vertexCount;
    this.isVertex = isVertex;
  }

  LiteralRows rowsOf(Literal literal) {
    if (literal instanceof Dict dict) {
      return rowsOf(dict);
    }
    if (!(literal instanceof Items list) || list.size() == 0) {
      throw source.error(literal.line(), "the file has no coloring in it");
    }
    if (list.isFlat()) {
      return new LiteralRows(
          list.bracket() == '{' ? Meaning.SIDES : Meaning.COLORS, List.of(list.row()));
    }
    // NetworkX returns a cut's value with its sides.
    List<Literal> groups = list.items().stream().filter(item -> !(item instanceof Atom)).toList();
    if (list.bracket() == '{'
        || (groups.size() == list.size()
            && groups.stream()
                .allMatch(
                    item ->
                        item instanceof Items tuple
                            && tuple.bracket() == '('
                            && isVertex.test(item.name())))) {
      return new LiteralRows(Meaning.SIDES, List.of(list.row()));
    }
    return groups.size() == 1 ? rowsOf(groups.get(0)) : rowsOf(groups);
  }

  private LiteralRows rowsOf(Dict dict) {
    List<Literal> groups =
        dict.values().stream().filter(value -> !(value instanceof Atom)).toList();
    if (groups.isEmpty()) {
      List<TextRow> pairs = new ArrayList<>();
      dict.forEach(
          (key, color) -> pairs.add(new TextRow(List.of(key.name(), color.name()), key.line())));
      return new LiteralRows(Meaning.PAIRS, pairs);
    }
    Literal named = dict.get("assignment", "sample", "coloring", "colors", "solution", "partition");
    return named != null && !(named instanceof Atom)
        ? rowsOf(named)
        : groups.size() == 1 ? rowsOf(groups.get(0)) : rowsOf(groups);
  }

  private LiteralRows rowsOf(List<Literal> groups) {
    List<TextRow> rows = new ArrayList<>();
    for (Literal group : groups) {
      if (group instanceof Dict dict && dict.size() > 0) {
        throw source.error(group.line(), "the file has several colorings; give one to a file");
      }
      rows.add(group instanceof Items items ? items.row() : new TextRow(List.of(), group.line()));
    }
    boolean each = rows.size() == vertexCount && vertexCount > 2;
    if (each
        && rows.stream().allMatch(row -> row.width() == 1)
        && rows.stream().map(row -> row.get(0)).distinct().filter(isVertex).count() < vertexCount) {
      return new LiteralRows(Meaning.COLORS, rows);
    }
    boolean pairs = rows.size() == vertexCount && rows.stream().allMatch(row -> row.width() == 2);
    return new LiteralRows(pairs ? Meaning.PAIRS : Meaning.SIDES, rows);
  }
}
