package maxccut.io.internal.text;

import java.util.List;

/** The fields of a line, and its number. */
public record TextRow(List<String> fields, long line) {
  public int width() {
    return fields.size();
  }

  /** Returns a field, or an empty text past the last one. */
  public String get(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  public boolean isAllWhole() {
    return fields.stream().allMatch(Numbers::isWhole);
  }

  public String quoted() {
    return Wording.quote(String.join(" ", fields));
  }
}
