package maxccut.bench;

import static java.util.Comparator.naturalOrder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bench.support.ModelGraphs;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.ModelOptions;
import maxccut.io.ReadOptions;
import maxccut.report.data.Csv;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A graph with a number of colors.
 *
 * @param name a file, or as {@link ModelGraphs#named} takes it
 * @param listed the best value that is known from elsewhere, if any
 */
record Instance(String name, int c, @Nullable BigDecimal listed) {
  /** Takes a text such as G22:3. Without a colon, c is 2. */
  static Instance parse(String text) {
    String[] parts = text.split(":", -1);
    int c = parts.length == 1 ? 2 : Integer.parseInt(parts[1]);
    return new Instance(
        parts[0], c, Published.values(new Row.Key(parts[0], c)).max(naturalOrder()).orElse(null));
  }

  /** Returns the rows of a list that contain a regular expression. Its files lie beside it. */
  static List<Instance> listedIn(Path list, String only) {
    return Csv.read(list, row -> row).stream()
        .filter(row -> matches(row, only))
        .map(
            row ->
                new Instance(
                    list.resolveSibling(row.get("file")).toString(),
                    row.isMapped("c") ? Integer.parseInt(row.get("c")) : 2,
                    new BigDecimal(row.get("value"))))
        .toList();
  }

  static boolean matches(CSVRecord row, String only) {
    return String.join(",", row).matches(".*(" + only + ").*");
  }

  /**
   * Draws every k-th of the paper's instances within each family and c, with the value of its
   * start.
   */
  static List<Instance> drawn(int k) {
    List<Row> all = new ArrayList<>(Published.rows());
    Collections.shuffle(all, new Random(1));
    all.sort(Comparator.comparing(Row::family).thenComparing(Row::colors));
    return IntStream.range(0, all.size() / k)
        .mapToObj(i -> all.get(i * k))
        .map(row -> new Instance(row.graph(), row.colors(), row.value(RunKind.MOH)))
        .toList();
  }

  GraphFile load() {
    return Files.isRegularFile(Path.of(name))
        ? GraphFiles.read(Path.of(name), ReadOptions.defaults(), ModelOptions.defaults())
        : GraphFile.of(ModelGraphs.named(Path.of(name).getFileName().toString()));
  }

  /**
   * Returns the listed value in a file's whole weights. It may have been added up in floating
   * point.
   */
  long target(GraphFile file) {
    if (listed == null) {
      return Long.MAX_VALUE;
    }
    BigDecimal slack = listed.scale() > 0 ? listed.abs().movePointLeft(12) : BigDecimal.ZERO;
    return listed
        .subtract(slack)
        .scaleByPowerOfTen(file.decimals())
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }

  @Override
  public String toString() {
    return Path.of(name).getFileName() + ", c = " + c;
  }
}
