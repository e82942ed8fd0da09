package maxccut.bench.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** SMS, which runs on SCIP. Its own clock covers presolve and search, but not reading the file. */
public record Sms(Path executable) implements ExactPeer {
  private static final int LIMIT = 600;

  /** Returns the quicker of its presolve settings 3 and 1. */
  @Override
  public PeerRun solve(Path graph) throws IOException, InterruptedException {
    PeerRun full = run(graph, 3, LIMIT);
    PeerRun light = run(graph, 1, (int) Math.min(LIMIT, Math.ceil(full.seconds())));
    return light.proved() && (!full.proved() || light.seconds() < full.seconds()) ? light : full;
  }

  private PeerRun run(Path graph, int emphasis, int limit)
      throws IOException, InterruptedException {
    Path stats = Files.createTempFile("maxccut-bench-", ".json");
    try {
      long start = System.nanoTime();
      Subprocess.lines(
          List.of(
              "env",
              "OMP_NUM_THREADS=1",
              executable.toString(),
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
      return new PeerRun(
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
