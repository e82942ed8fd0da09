package maxccut.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;

/**
 * Times the loading of files with 500 000 and 5 million random edges, in random order, on a fifth
 * as many vertices. Each load has a fresh JVM with a 1 GB heap, as a user's command would.
 */
public final class LoadingBenchmark {
  private static final int EDGES = 5_000_000;
  private static final int REPEATS = 3;

  private interface Line {
    String of(int u, int v, int weight);
  }

  /** The header may use the numbers of vertices and edges. */
  private record Kind(String title, String header, Line line) {}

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

  /** Prints the table. Given a file, it loads only that and prints the seconds. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 1) {
      Stopwatch clock = new Stopwatch();
      GraphFile file = GraphFiles.read(Path.of(args[0]));
      System.out.println(clock.seconds() + " " + file.summary());
      return;
    }
    System.out.println("| File | 500 000 edges | 5 million edges | Ratio |");
    System.out.println("|---|--:|--:|--:|");
    for (Kind kind : KINDS) {
      double small = medianSeconds(kind, EDGES / 10);
      double large = medianSeconds(kind, EDGES);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f s | %.2f s | %.1f |%n",
          kind.title(),
          small,
          large,
          large / small);
    }
  }

  private static double medianSeconds(Kind kind, int edges)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("maxccut-loading-", ".txt");
    try {
      write(kind, edges, file);
      double[] seconds = new double[REPEATS];
      for (int i = 0; i < REPEATS; i++) {
        seconds[i] = loadInFreshJvm(file);
      }
      Arrays.sort(seconds);
      return seconds[REPEATS / 2];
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

  private static double loadInFreshJvm(Path file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-Xmx1g", "-cp", classPath, LoadingBenchmark.class.getName(), file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String line = process.inputReader().readLine();
    if (process.waitFor() != 0 || line == null) {
      throw new IOException("loading " + file + " failed");
    }
    return Double.parseDouble(line.substring(0, line.indexOf(' ')));
  }
}
