package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.bench.support.CsvRows;

/** A G-set graph with a number of colors, and what the paper found for it. */
record Sample(String graph, int colors, long paperStart, long paperBest) {
  /** Returns the paper's 210 instances. */
  static List<Sample> all() throws IOException {
    List<Sample> all = new ArrayList<>();
    for (Map<String, String> row : CsvRows.read(Path.of("data", "paper-results.csv"))) {
      long best =
          Stream.of("moh", "ls", "ilp")
              .map(column -> CsvRows.cell(row, column))
              .filter(cell -> !cell.isEmpty())
              .mapToLong(Long::parseLong)
              .max()
              .orElseThrow();
      all.add(
          new Sample(
              CsvRows.cell(row, "graph"),
              Integer.parseInt(CsvRows.cell(row, "c")),
              Long.parseLong(CsvRows.cell(row, "moh")),
              best));
    }
    return all;
  }

  /** Draws every k-th instance, in a seeded order within each family, kind of weights and c. */
  static List<Sample> drawn(int k, long seed) throws IOException {
    Map<String, String> families = new HashMap<>();
    for (Map<String, String> recipe : CsvRows.read(Path.of("data", "gset.csv"))) {
      families.put(
          CsvRows.cell(recipe, "graph"),
          recipe.get("family") + CsvRows.cell(recipe, "sign_seed").isEmpty());
    }
    List<Sample> all = all();
    Collections.shuffle(all, new Random(seed));
    all.sort(Comparator.comparing(sample -> families.get(sample.graph) + sample.colors));
    return IntStream.range(0, all.size() / k).mapToObj(i -> all.get(i * k)).toList();
  }

  /** Takes a name such as {@code G22:3}. */
  static Sample named(String name) throws IOException {
    return all().stream()
        .filter(sample -> name.equals(sample.graph + ":" + sample.colors))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return graph + ", c = " + colors;
  }
}
