package maxccut.bench.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs SMS, an exact solver for two colors on SCIP, which the user has built. */
public final class Sms {
  /**
   * The end of a run.
   *
   * @param seconds by its own clock: presolve and search, without reading the file
   * @param commandSeconds the whole command
   */
  public record SmsRun(double value, boolean proved, double seconds, double commandSeconds) {}

  private Sms() {}

  /** Returns the quicker of its presolve settings 3 and 1. */
  public static SmsRun best(Path sms, Path graph, int limit)
      throws IOException, InterruptedException {
    SmsRun full = run(sms, graph, 3, limit);
    SmsRun light = run(sms, graph, 1, (int) Math.min(limit, Math.ceil(full.seconds)));
    return light.proved && (!full.proved || light.seconds < full.seconds) ? light : full;
  }

  private static SmsRun run(Path sms, Path graph, int emphasis, int limit)
      throws IOException, InterruptedException {
    Path stats = Files.createTempFile("maxccut-bench-", ".json");
    try {
      long start = System.nanoTime();
      Subprocess.lines(
          List.of(
              "env",
              "OMP_NUM_THREADS=1",
              sms.toString(),
              graph.toString(),
              "--presolve-emphasis",
              String.valueOf(emphasis),
              "--timelimit",
              String.valueOf(Math.max(1, limit)),
              "--statsfile",
              stats.toString()));
      double commandSeconds = (System.nanoTime() - start) / 1e9;
      JsonNode all = new ObjectMapper().readTree(stats.toFile());
      JsonNode search = all.required("solver stats");
      return new SmsRun(
          search.required("best solution value").asDouble(),
          search.required("optimality proven").asBoolean(),
          all.required("presolver stats").required("total runtime [s]").asDouble()
              + search.required("runtime [s]").asDouble(),
          commandSeconds);
    } finally {
      Files.deleteIfExists(stats);
    }
  }
}
