package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** No bound in {@code results/recorded/results.csv} is below a value that a coloring reaches. */
class RecordedBoundsTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void noneIsBelowAPublishedValue() throws IOException {
    assertAtLeast("data/literature.csv", "value");
    for (String column : List.of("moh", "ls", "ilp")) {
      assertAtLeast("data/paper-results.csv", column);
    }
  }

  @Test
  void noneIsBelowOurBestColorings() throws IOException {
    assertAtLeast("results/best/index.csv", "value");
  }

  private static void assertAtLeast(String file, String column) throws IOException {
    Map<String, Long> bounds = read("results/recorded/results.csv", "bound");
    Map<String, Long> values = read(file, column);
    read("results/recorded/results.csv", "ub")
        .forEach((instance, bound) -> bounds.merge(instance, bound, Math::min));
    values.keySet().retainAll(bounds.keySet());
    assertThat(values)
        .isNotEmpty()
        .allSatisfy(
            (instance, value) ->
                assertThat(bounds.get(instance)).as(instance).isGreaterThanOrEqualTo(value));
  }

  private static Map<String, Long> read(String file, String column) throws IOException {
    Map<String, Long> numbers = new HashMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(ROOT.resolve(file)))) {
      for (CSVRecord row : parser) {
        if (!row.get(column).isEmpty()) {
          numbers.merge(
              row.get("graph") + "-c" + row.get("c"), Long.valueOf(row.get(column)), Math::max);
        }
      }
    }
    return numbers;
  }
}
