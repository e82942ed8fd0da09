package maxccut.io;

import java.util.List;

/** The fields of a line, and its number. */
record Row(List<String> fields, long line) {
  int width() {
    return fields.size();
  }

  /** Returns a field, or an empty text past the last one. */
  String get(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  boolean isAllWhole() {
    return fields.stream().allMatch(Numbers::isWhole);
  }

  String quoted() {
    return InputException.quote(String.join(" ", fields));
  }
}
