package maxccut.bench.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.internal.FileTrees;
import maxccut.internal.Stopwatch;

/** Somebody else's exact solver, which the user has installed. Its file's name tells which. */
public record ExactPeer(Path executable) {
  public static final int LIMIT = 600;

  /**
   * The end of a run.
   *
   * @param seconds by the solver's own clock
   * @param commandSeconds the whole command
   */
  public record PeerRun(double value, boolean proved, double seconds, double commandSeconds) {}

  /** Solves a graph in the rudy format, on one thread. */
  public PeerRun solve(Path graph) throws IOException {
    Path folder = Files.createTempDirectory("maxccut-bench-");
    try {
      Path copy = Files.copy(graph, folder.resolve("graph.mc"));
      if (executable.endsWith("biqbin")) {
        return biqBin(copy);
      }
      // SMS gets the quicker of its presolve settings 3 and 1.
      PeerRun full = sms(copy, 3, LIMIT);
      PeerRun light = sms(copy, 1, (int) Math.min(LIMIT, Math.ceil(full.seconds)));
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
  private PeerRun sms(Path graph, int emphasis, int limit) throws IOException {
    Path stats = graph.resolveSibling("stats.json");
    Stopwatch clock = new Stopwatch();
    Subprocess.output(
        "" + executable,
        "" + graph,
        "--presolve-emphasis",
        "" + emphasis,
        "--timelimit",
        "" + Math.max(1, limit),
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

  /** Returns the number after some words. */
  public static double number(String words, String text) {
    Matcher found = Pattern.compile(Pattern.quote(words) + "\\s*([-+.\\deE]+)").matcher(text);
    if (!found.find()) {
      throw new IllegalStateException("the output has no " + words);
    }
    return Double.parseDouble(found.group(1));
  }
}
