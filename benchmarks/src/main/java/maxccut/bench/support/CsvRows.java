package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the project's own CSV files, each row as a map from column to cell. */
public final class CsvRows {
  private CsvRows() {}

  public static List<Map<String, String>> read(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  public static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column), column);
  }
}
