package maxccut.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;

/**
 * Compares the vector kernel with a plain annealer. It uses many fresh JVMs, since one that fails
 * to compile the kernel to vector code would be many times slower.
 */
public final class KernelBenchmark {
  private static final int JVMS_PER_CASE = 5;

  /** Graph, c and a temperature at which the solver spends its time. */
  private static final String[][] CASES = {
    {"G22", "2", "1.1"}, {"G22", "3", "0.7"}, {"G64", "4", "0.5"}, {"G81", "3", "0.35"}
  };

  private KernelBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Table.start(
        "Nanoseconds per attempted move, in " + JVMS_PER_CASE + " fresh JVMs each",
        "Instance",
        "Vector",
        "Plain",
        "Lowest ratio",
        "Share of the speed with AVX2");
    boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
    for (String[] arguments : CASES) {
      DoubleSummaryStatistics vector = new DoubleSummaryStatistics();
      DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
      double lowest = Double.POSITIVE_INFINITY;
      for (int jvm = 0; jvm < JVMS_PER_CASE; jvm++) {
        double[] nanos = probe(arguments);
        vector.accept(nanos[0]);
        plain.accept(nanos[1]);
        lowest = Math.min(lowest, nanos[1] / nanos[0]);
      }
      Table.row(
          arguments[0] + ", c = " + arguments[1],
          vector.getAverage(),
          plain.getAverage(),
          lowest,
          x86 ? vector.getAverage() / probe(arguments, "-XX:UseAVX=2")[0] : "");
    }
  }

  private static double[] probe(String[] arguments, String... flags)
      throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(List.of(flags));
    options.addAll(List.of("--add-modules=jdk.incubator.vector", "-XX:+UseG1GC"));
    return Arrays.stream(
            Subprocess.inFreshJvm(options, KernelProbe.class, arguments).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
