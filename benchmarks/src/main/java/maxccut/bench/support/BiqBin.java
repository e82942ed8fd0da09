package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.internal.Stopwatch;

/** The serial BiqBin, with the parameters that come with it. They set no time limit. */
public record BiqBin(Path executable) implements ExactPeer {
  private static final Pattern VALUE = Pattern.compile("Maximum value = (-?\\d+)");
  private static final Pattern TIME = Pattern.compile("Wall clock time = ([\\d.]+)");

  /** It writes beside its input, so it gets a copy. */
  @Override
  public PeerRun solve(Path graph) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("maxccut-bench-");
    Path copy = Files.copy(graph, folder.resolve("graph"));
    Stopwatch clock = new Stopwatch();
    List<String> lines =
        Subprocess.lines(
            List.of(
                "env",
                "OPENBLAS_NUM_THREADS=1",
                executable.toString(),
                copy.toString(),
                executable.resolveSibling("test").resolve("params").toString()));
    double commandSeconds = clock.seconds();
    for (Path left : List.of(copy, folder.resolve("graph.output"), folder)) {
      Files.deleteIfExists(left);
    }
    return new PeerRun(find(VALUE, lines), true, find(TIME, lines), commandSeconds);
  }

  private static double find(Pattern pattern, List<String> lines) throws IOException {
    Matcher matcher = pattern.matcher(String.join("\n", lines));
    if (!matcher.find()) {
      throw new IOException("the output has no " + pattern);
    }
    return Double.parseDouble(matcher.group(1));
  }
}
