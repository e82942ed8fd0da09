package maxccut.report.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import maxccut.io.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The columns of one of our result files, which have a header line, commas and LF. */
public final class Csv<T> {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Map<String, Function<T, ? extends @Nullable Object>> columns =
      new LinkedHashMap<>();

  /** Returns the lines of a file on the class path. */
  static List<CSVRecord> resource(String name) {
    return parse(Bundled.text(name));
  }

  private static List<CSVRecord> parse(String text) {
    try {
      String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
      return FORMAT.builder().setHeader().get().parse(new StringReader(unmarked)).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file, and names the line at which the parser throws. */
  public static <R> List<R> read(Path file, Function<CSVRecord, R> parser) {
    List<R> items = new ArrayList<>();
    String place = file.toString();
    try {
      for (CSVRecord line : parse(Files.readString(file))) {
        place = file + ":" + (line.getRecordNumber() + 1);
        if (!line.isConsistent()) {
          throw new IllegalArgumentException("the line does not have the header's columns");
        }
        items.add(parser.apply(line));
      }
    } catch (IOException e) {
      throw new InputException(place + ": missing or unreadable");
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new InputException(place + ": damaged: " + e.getMessage());
    }
    return items;
  }

  public static Row.Key key(CSVRecord line) {
    return new Row.Key(line.get("graph"), Integer.parseInt(line.get("c")));
  }

  /** Adds a column. Null leaves a cell empty, and a double is seconds. */
  public Csv<T> add(String name, Function<T, ? extends @Nullable Object> cell) {
    columns.put(name, cell);
    return this;
  }

  public String print(Collection<T> items) {
    StringBuilder text = new StringBuilder(FORMAT.format(columns.keySet().toArray()) + "\n");
    for (T item : items) {
      text.append(
              FORMAT.format(
                  columns.values().stream().map(cell -> text(cell.apply(item))).toArray()))
          .append('\n');
    }
    return text.toString();
  }

  static String text(@Nullable Object value) {
    if (value instanceof Double seconds) {
      return String.format(Locale.ROOT, "%.3f", seconds);
    }
    return value instanceof BigDecimal number ? Figures.plain(number) : Objects.toString(value, "");
  }

  /** Returns null for an empty cell, or for a column that the file lacks. */
  static <V> @Nullable V optional(CSVRecord line, String column, Function<String, V> parser) {
    return line.isMapped(column) && !line.get(column).isEmpty()
        ? parser.apply(line.get(column))
        : null;
  }
}
