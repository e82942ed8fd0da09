package maxccut.io.internal.text;

import java.util.List;
import java.util.stream.Stream;

/** The fields of a line, and its number. */
public record TextRow(List<String> fields, long line) {
  public static final TextRow NONE = new TextRow(List.of(), 0);

  public int width() {
    return fields.size();
  }

  /** Returns a field, or an empty text past the last one. */
  public String get(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  /** Returns a field as {@link Numbers#whole} does. */
  public long whole(int column) {
    return Numbers.whole(get(column));
  }

  /** Returns the width without the empty cells at the end. */
  public int filledWidth() {
    int width = width();
    while (width > 0 && get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public boolean isFilled() {
    return filledWidth() > 0;
  }

  /** Returns the row without its first fields. */
  public TextRow from(int column) {
    return new TextRow(fields.subList(column, width()), line);
  }

  /** Returns the row with an empty field before it. */
  public TextRow indented() {
    return new TextRow(Stream.concat(Stream.of(""), fields.stream()).toList(), line);
  }

  public boolean isAllWhole() {
    return fields.stream().allMatch(Numbers::isWhole);
  }

  public String quoted() {
    return Wording.quote(String.join(" ", fields));
  }
}
