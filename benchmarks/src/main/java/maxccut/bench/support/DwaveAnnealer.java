package maxccut.bench.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFiles;

/** Runs the simulated annealer of dwave-samplers, which the user has installed, for c = 2. */
public final class DwaveAnnealer {
  /** A run that was sized to take {@code limit} seconds, and took {@code seconds}. */
  public record TimedCut(int limit, long value, double seconds) {
    /** Reads the three numbers from a line, in which spaces separate them. */
    public static TimedCut parse(String line) {
      String[] fields = line.split(" ", -1);
      return new TimedCut(
          Integer.parseInt(fields[0]), Long.parseLong(fields[1]), Double.parseDouble(fields[2]));
    }

    @Override
    public String toString() {
      return limit + " " + value + " " + seconds;
    }
  }

  private DwaveAnnealer() {}

  /** Tries temperatures for the graph, and then makes a run for each limit and seed. */
  public static List<TimedCut> run(
      Path python, WeightedGraph graph, int seeds, List<Integer> limits)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("maxccut-bench-", ".txt");
    try (InputStream script = DwaveAnnealer.class.getResourceAsStream("dwave_annealer.py")) {
      GraphFiles.write(file, graph);
      String code =
          new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
      List<String> command =
          new ArrayList<>(List.of(python.toString(), "-c", code, file.toString(), "" + seeds));
      limits.forEach(limit -> command.add(limit.toString()));
      return Subprocess.lines(command).stream().map(TimedCut::parse).toList();
    } finally {
      Files.delete(file);
    }
  }
}
