package maxccut.report.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import org.jspecify.annotations.Nullable;

/**
 * A table, ready to be written as LaTeX or HTML.
 *
 * @param macro the name of its LaTeX macro
 * @param columns the column specification of its {@code tabular}
 * @param spans the titles of groups of columns, which cover all columns; or none
 * @param header the column titles, in LaTeX
 * @param blocks its lines, with a rule between one block and the next
 */
public record Grid(
    String macro,
    String caption,
    String columns,
    List<Span> spans,
    List<String> header,
    List<List<List<Cell>>> blocks) {

  /** A title, as plain text, over some neighboring columns. */
  public record Span(String title, int width) {}

  /** Returns whether it has no lines, or no column but the one that names them. */
  public boolean isEmpty() {
    return header.size() < 2 || blocks.stream().allMatch(List::isEmpty);
  }

  /** Returns it with a further sentence in its caption. */
  public Grid withNote(String note) {
    return new Grid(macro, caption + " " + note, columns, spans, header, blocks);
  }

  /** Returns the column titles as text, if their only LaTeX is the percent sign. */
  public List<String> plainHeader() {
    return header.stream().map(title -> title.replace("\\%", "%")).toList();
  }

  /** Returns the table in aligned columns, without those that are empty. */
  public String plainText() {
    List<List<String>> lines = new ArrayList<>(List.of(plainHeader()));
    if (!spans.isEmpty()) {
      lines.add(
          0,
          spans.stream()
              .flatMap(span -> Collections.nCopies(span.width(), span.title()).stream())
              .toList());
    }
    int headLines = lines.size();
    blocks.forEach(
        block -> block.forEach(line -> lines.add(line.stream().map(Cell::text).toList())));
    List<StringBuilder> texts = lines.stream().map(line -> new StringBuilder()).toList();
    for (int column = 0; column < header.size(); column++) {
      int index = column;
      if (lines.stream().skip(headLines).allMatch(line -> line.get(index).isEmpty())) {
        continue;
      }
      int width = lines.stream().mapToInt(line -> line.get(index).length()).max().orElseThrow();
      String format = column == 0 ? "%-" + width + "s" : "  %" + width + "s";
      for (int i = 0; i < lines.size(); i++) {
        texts.get(i).append(String.format(format, lines.get(i).get(column)));
      }
    }
    return String.join("\n", texts) + "\n";
  }

  /** One cell, as plain text and as LaTeX. */
  public record Cell(String text, String latex, boolean bold) {
    public static final Cell UNKNOWN = of("?");
    public static final Cell NONE = new Cell("\u2014", "---", false);
    static final Cell NO_BOUND = new Cell("\u221e", "$\\infty$", false);

    public static Cell of(String text) {
      return new Cell(text, Latex.escape(text), false);
    }

    /** Returns figures, in which a hyphen is a minus sign. */
    public static Cell signed(String text) {
      return new Cell(text, Latex.escape(text).replace("-", "$-$"), false);
    }

    public Cell boldIf(boolean condition) {
      return new Cell(text, latex, condition);
    }

    /** Returns a value or a bound, in bold if it equals the best value. */
    static Cell of(@Nullable BigDecimal number, @Nullable BigDecimal best) {
      return of(Figures.plain(number)).boldIf(Row.same(number, best));
    }

    /** Sets thin spaces between the thousands of a number. */
    Cell withDigitGroups() {
      int point = latex.contains(".") ? latex.indexOf('.') : latex.length();
      String whole = latex.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\\\\,");
      return new Cell(text, whole + latex.substring(point), bold);
    }
  }
}
