package maxccut.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFiles;

/**
 * Times the loading of files with 500 000 and 5 million random edges, in random order, on a fifth
 * as many vertices. Each load has a fresh JVM with a 1 GB heap, as a user's command would.
 */
final class LoadingBenchmark {
  private static final int EDGES = 5_000_000;
  private static final int REPEATS = 3;

  private interface EdgeLine {
    String of(int u, int v, int weight);
  }

  /** The header may use the numbers of vertices and edges. */
  private record Kind(String title, String header, EdgeLine line) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("rudy", "%1$s %2$s\n", (u, v, w) -> u + " " + v + " " + w),
          new Kind("edge list, no weights", "", (u, v, w) -> u + " " + v),
          new Kind("DIMACS", "p edge %1$s %2$s\n", (u, v, w) -> "e " + u + " " + v),
          new Kind(
              "MatrixMarket, decimals",
              "%%%%MatrixMarket matrix coordinate real general\n%1$s %1$s %2$s\n",
              (u, v, w) -> u + " " + v + " " + w / 100.0),
          new Kind(
              "CSV, names and decimals",
              "source,target,weight\n",
              (u, v, w) -> "user" + u + ",user" + v + "," + w / 100.0));

  private LoadingBenchmark() {}

  /** Loads a file, and prints the seconds. */
  public static void main(String[] args) {
    Stopwatch clock = new Stopwatch();
    GraphFiles.read(Path.of(args[0]));
    System.out.println(clock.seconds());
  }

  static void run() throws IOException {
    Table table = new Table("Seconds to load", "File", "500 000 edges", "5 million edges", "Ratio");
    for (Kind kind : KINDS) {
      double small = medianSeconds(kind, EDGES / 10);
      double large = medianSeconds(kind, EDGES);
      table.row(kind.title(), small, large, large / small);
    }
  }

  private static double medianSeconds(Kind kind, int edges) throws IOException {
    Path file = Files.createTempFile("maxccut-loading-", ".txt");
    try {
      write(kind, edges, file);
      return Table.median(
          REPEATS,
          i ->
              Subprocess.inFreshJvm(List.of("-Xmx1g"), LoadingBenchmark.class, file.toString())[0]);
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Kind kind, int edges, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int n = edges / 5;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(kind.header().formatted(n, edges));
      for (int edge = 0; edge < edges; edge++) {
        int weight = random.nextInt(-1000, 1000);
        out.write(kind.line().of(1 + random.nextInt(n), 1 + random.nextInt(n), weight) + "\n");
      }
    }
  }
}
