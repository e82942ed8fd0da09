package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;

/** A G-set graph and a number of colors. */
public record Instance(String name, int c) {
  /** Reads a list such as "G22:2 G35:3". */
  public static List<Instance> list(String text) {
    return Arrays.stream(text.split("[ ,]", -1))
        .map(item -> item.split(":", -1))
        .map(parts -> new Instance(parts[0], Integer.parseInt(parts[1])))
        .toList();
  }

  public WeightedGraph graph() {
    return GSet.graph(name);
  }

  /**
   * Returns the largest number that a CSV file of the project has for this, in any of some columns.
   */
  public long lookUp(String file, String... columns) throws IOException {
    return CsvRows.read(Path.of(file)).stream()
        .filter(row -> name.equals(row.get("graph")) && String.valueOf(c).equals(row.get("c")))
        .flatMap(row -> Arrays.stream(columns).map(column -> CsvRows.cell(row, column)))
        .filter(cell -> !cell.isEmpty())
        .mapToLong(Long::parseLong)
        .max()
        .orElseThrow(() -> new IOException(file + " lacks " + this));
  }

  @Override
  public String toString() {
    return name + ", c = " + c;
  }
}
