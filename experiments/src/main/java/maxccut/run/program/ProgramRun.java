package maxccut.run.program;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.FileTrees;
import maxccut.internal.Stopwatch;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Gives a program its files, watches it until its end or its limit, and ends all that it started.
 * Its output goes where that of this process goes. Only its coloring counts, never what it claims.
 */
public final class ProgramRun {
  private static final long GLANCE_MILLIS = 10;
  private static final double OBSERVE_SECONDS = 0.25;
  private static final int SIGNAL_BASE = 128;

  /**
   * What a program gave.
   *
   * @param bestSeconds when its file first held a coloring of this value
   */
  public record ProgramResult(
      Coloring coloring, double seconds, double bestSeconds, double cpuSeconds) {}

  private final Program program;
  private final WeightedGraph graph;
  private final int colors;
  private final Path files;
  private final ProcessFamily family;

  /** Takes a folder that belongs to this run. */
  public ProgramRun(Program program, WeightedGraph graph, int colors, Path scratch) {
    this.program = program;
    this.graph = graph;
    this.colors = colors;
    this.files = scratch.resolve("program").toAbsolutePath();
    this.family = new ProcessFamily(scratch);
  }

  /**
   * Runs the program. A JVM can do this once, as it counts the processor time of all its children.
   *
   * @throws InputException with the cause, if the program fails
   */
  public ProgramResult perform(double limitSeconds, long seed, @Nullable Coloring start)
      throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
    Path out = Files.createDirectory(files).resolve("coloring.txt");
    List<String> words = program.words(placeholders(out, limitSeconds, seed, start));
    OutputWatch.warmUp(graph, colors);
    Process process = launch(words);
    Stopwatch clock = new Stopwatch();
    OutputWatch watch = new OutputWatch(out, graph, colors, clock);
    boolean endedByItself = await(process, watch, clock, limitSeconds + Program.GRACE_SECONDS);
    double seconds = clock.seconds();
    if (!endedByItself) {
      watch.read(seconds);
    }
    family.terminate();
    int status = process.onExit().join().exitValue();
    seconds = endedByItself ? seconds : clock.seconds();
    watch.read(seconds);
    if (endedByItself && status != 0) {
      throw new InputException(
          status > SIGNAL_BASE
              ? "the program was ended by signal " + (status - SIGNAL_BASE)
              : "the program ended with status " + status);
    }
    Coloring coloring = watch.lastWhole();
    // A program that we cut short may have been in the middle of a write.
    if (coloring == null || (endedByItself && watch.problem() != null)) {
      String ending = endedByItself ? "the program ended" : "the program hung past its limit";
      throw new InputException(ending + ", and " + watch.problem());
    }
    watch.notes().forEach(note -> System.err.println("maxccut, on reading {out}: " + note));
    return new ProgramResult(coloring, seconds, watch.reachedAt(), family.cpuSeconds());
  }

  private Map<String, String> placeholders(
      Path out, double limitSeconds, long seed, @Nullable Coloring start) throws IOException {
    Map<String, String> values = new HashMap<>();
    Path graphFile = files.resolve("graph.txt");
    GraphFiles.write(graphFile, graph);
    values.put("graph", graphFile.toString());
    values.put("c", Integer.toString(colors));
    values.put("time", BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString());
    values.put("seed", Long.toString(seed));
    values.put("out", out.toString());
    if (start != null) {
      Path startFile = files.resolve("start.txt");
      ColoringFiles.write(startFile, GraphFile.of(graph), start);
      values.put("start", startFile.toString());
    }
    return values;
  }

  private Process launch(List<String> words) throws IOException {
    Process process;
    try {
      process =
          family.start(
              new ProcessBuilder(words)
                  .directory(new File(program.directory()))
                  .redirectErrorStream(true)
                  .redirectOutput(Redirect.INHERIT));
    } catch (IOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw new InputException(
          "cannot run %s: %s".formatted(words.get(0), reason.replaceFirst("^error=\\d+, ", "")));
    }
    process.getOutputStream().close();
    return process;
  }

  private boolean await(Process process, OutputWatch watch, Stopwatch clock, double seconds) {
    try {
      for (double observed = 0; clock.seconds() < seconds; ) {
        if (process.waitFor(GLANCE_MILLIS, MILLISECONDS)) {
          return true;
        }
        watch.glance();
        if (clock.seconds() > observed + OBSERVE_SECONDS) {
          family.observe();
          observed = clock.seconds();
        }
      }
      return !process.isAlive();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted before its limit", e);
    }
  }

  private void cleanUp() {
    family.kill();
    FileTrees.delete(files);
  }
}
