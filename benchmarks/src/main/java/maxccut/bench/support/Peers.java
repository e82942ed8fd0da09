package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs other people's solvers, which the user has built. Both know only two colors. */
public final class Peers {
  /** The best value of a run, and when it was reached or proved. */
  public record Reached(long value, double seconds) {}

  private static final Pattern BIQBIN_VALUE = Pattern.compile("Maximum value = (-?\\d+)");
  private static final Pattern BIQBIN_TIME = Pattern.compile("Wall clock time = ([\\d.]+)");

  private Peers() {}

  /** Runs the serial BiqBin with the parameters that come with it. It writes beside its input. */
  public static Reached biqBin(Path biqbin, Path graph) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("maxccut-bench-");
    Path copy = Files.copy(graph, folder.resolve("graph"));
    String output =
        String.join(
            "\n",
            Subprocess.lines(
                List.of(
                    "env",
                    "OPENBLAS_NUM_THREADS=1",
                    biqbin.toString(),
                    copy.toString(),
                    biqbin.resolveSibling("test").resolve("params").toString())));
    for (Path left : List.of(copy, folder.resolve("graph.output"), folder)) {
      Files.deleteIfExists(left);
    }
    return new Reached(
        Long.parseLong(find(BIQBIN_VALUE, output)), Double.parseDouble(find(BIQBIN_TIME, output)));
  }

  private static String find(Pattern pattern, String output) throws IOException {
    Matcher matcher = pattern.matcher(output);
    if (!matcher.find()) {
      throw new IOException("the output has no " + pattern);
    }
    return matcher.group(1);
  }
}
