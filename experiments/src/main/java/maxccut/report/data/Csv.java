package maxccut.report.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import maxccut.io.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** The CSV dialect of our result files: a header line, commas, LF. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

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
  public static <T> List<T> read(Path file, Function<CSVRecord, T> parser) {
    List<T> items = new ArrayList<>();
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

  /** Returns the text of a file. Cells that a line does not have stay empty. */
  public static String print(List<String> header, List<Map<String, String>> lines) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = FORMAT.print(text)) {
      printer.printRecord(header);
      for (Map<String, String> line : lines) {
        printer.printRecord(header.stream().map(column -> line.getOrDefault(column, "")).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static Row.Key key(CSVRecord line) {
    return new Row.Key(line.get("graph"), Integer.parseInt(line.get("c")));
  }
}
