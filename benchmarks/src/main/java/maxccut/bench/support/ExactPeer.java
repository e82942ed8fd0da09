package maxccut.bench.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.FileTrees;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFiles;

/** Somebody else's exact solver, which the user has installed. Its file's name tells which. */
public record ExactPeer(Path executable, int limit) {

  /**
   * The end of a run.
   *
   * @param seconds by the solver's own clock
   * @param commandSeconds the whole command
   */
  public record PeerRun(double value, boolean proved, double seconds, double commandSeconds) {}

  /** Solves a graph in the rudy format, on one thread. */
  public PeerRun solve(Path graph, int c) throws IOException {
    Path folder = Files.createTempDirectory("maxccut-bench-");
    try {
      Path copy = Files.copy(graph, folder.resolve("graph.mc"));
      if (executable.endsWith("biqbin")) {
        return biqBin(copy);
      }
      if (executable.endsWith("toulbar2")) {
        return toulbar2(copy, c);
      }
      // SMS gets the quicker of its presolve settings 3 and 1.
      PeerRun full = sms(copy, 3, limit);
      PeerRun light = sms(copy, 1, (int) Math.min(limit, Math.ceil(full.seconds)));
      return light.proved && (!full.proved || light.seconds < full.seconds) ? light : full;
    } finally {
      FileTrees.delete(folder);
    }
  }

  /** The serial BiqBin, with the parameters that come with it. They set no time limit. */
  private PeerRun biqBin(Path graph) {
    Stopwatch clock = new Stopwatch();
    String text =
        Subprocess.output(
            "" + executable, "" + graph, "" + executable.resolveSibling("test/params"));
    return new PeerRun(
        number("Maximum value = ", text),
        true,
        number("Wall clock time = ", text),
        clock.seconds());
  }

  /** Its own clock covers presolve and search, but not reading the file. */
  private PeerRun sms(Path graph, int emphasis, int most) throws IOException {
    Path stats = graph.resolveSibling("stats.json");
    Stopwatch clock = new Stopwatch();
    Subprocess.output(
        "" + executable,
        "" + graph,
        "--presolve-emphasis",
        "" + emphasis,
        "--timelimit",
        "" + Math.max(1, most),
        "--statsfile",
        "" + stats);
    double commandSeconds = clock.seconds();
    JsonNode all = new ObjectMapper().readTree(stats.toFile());
    JsonNode search = all.required("solver stats");
    double seconds =
        all.required("presolver stats").required("total runtime [s]").asDouble()
            + search.required("runtime [s]").asDouble();
    return new PeerRun(
        search.required("best solution value").asDouble(),
        search.required("optimality proven").asBoolean(),
        seconds,
        commandSeconds);
  }

  /**
   * It gets a cost for each edge that is lost, and one color for a vertex of the largest degree.
   * The weights must be whole.
   */
  private PeerRun toulbar2(Path file, int c) throws IOException {
    WeightedGraph graph = GraphFiles.read(file).graph();
    int n = graph.vertexCount();
    long forbidden = graph.totalAbsWeight() + 1;
    int hub =
        IntStream.range(0, n).boxed().max(Comparator.comparingInt(graph::degree)).orElseThrow();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "cut %d %d %d %d".formatted(n, c, graph.edgeCount() + 1, forbidden),
                (c + " ").repeat(n),
                "1 %d %d 1".formatted(hub, forbidden),
                "0 0"));
    graph.forEachEdge(
        (u, v, weight) -> {
          lines.add("2 %d %d %d %d".formatted(u, v, Math.max(0, -weight), c));
          IntStream.range(0, c)
              .forEach(a -> lines.add("%d %d %d".formatted(a, a, Math.max(0, weight))));
        });
    Path model = Files.write(file.resolveSibling("cut.wcsp"), lines);
    Stopwatch clock = new Stopwatch();
    String text = Subprocess.output("" + executable, "" + model, "-timer=" + limit);
    double commandSeconds = clock.seconds();
    if (!text.contains("Optimum:")) {
      return new PeerRun(Double.NaN, false, limit, commandSeconds);
    }
    String last = text.substring(text.indexOf("Optimum:"));
    return new PeerRun(
        (double) graph.positiveWeight() - number("Optimum:", last),
        true,
        number(") and", last),
        commandSeconds);
  }

  /** Returns the number after some words. */
  public static double number(String words, String text) {
    Matcher found = Pattern.compile(Pattern.quote(words) + "\\s*([-+.\\deE]+)").matcher(text);
    if (!found.find()) {
      throw new IllegalStateException("the output has no " + words);
    }
    return Double.parseDouble(found.group(1));
  }
}
