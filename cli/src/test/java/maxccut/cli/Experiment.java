package maxccut.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A run folder in a test, and the commands that work on it. */
final class Experiment {
  /** All 5 edges of this path can be cut, so every run proves its result optimal and ends. */
  static final String PATH = "6 5\n1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 6 1\n";

  private static final int PATIENCE_SECONDS = 300;

  final Path scratch;
  final Path root;

  Experiment(Path scratch) {
    this.scratch = scratch;
    this.root = scratch.resolve("the run");
  }

  static Invocation command(Object... words) {
    return Invocation.of(Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  Path file(String name, String text) throws IOException {
    Path file = scratch.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Runs the driver in this JVM. The flags are split at spaces, and the further words are not. */
  Invocation reproduce(Object graphs, String flags, Object... more) {
    return command(arguments(graphs, flags, more).toArray());
  }

  /** Starts the driver in a process of its own. */
  Process spawn(Object graphs, String flags) throws IOException {
    return spawn(graphs, flags, Map.of());
  }

  Process spawn(Object graphs, String flags, Map<String, String> environment, Object... more)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments(graphs, flags, more));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder
        .redirectErrorStream(true)
        .redirectOutput(scratch.resolve("driver.log").toFile())
        .start();
  }

  /** Makes the run folder a copy of a stored one. */
  void copy(Path fixture) throws IOException {
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(fixture.relativize(file)));
      }
    }
  }

  List<CSVRecord> results() throws IOException {
    return csv(root.resolve("results.csv"));
  }

  /** Returns some columns of each line of runs.csv, without the empty cells. */
  List<String> runs(String... columns) throws IOException {
    return csv(root.resolve("runs.csv")).stream()
        .map(line -> Stream.of(columns).map(line::get).filter(cell -> !cell.isEmpty()).toList())
        .map(cells -> String.join(" ", cells))
        .toList();
  }

  static List<CSVRecord> csv(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(file))).getRecords();
  }

  /** Returns the identity of each record's file, which changes when a run is repeated. */
  Map<String, String> records() throws IOException {
    Map<String, String> records = new TreeMap<>();
    for (Path file : files("records", ".json")) {
      records.put(file.getFileName().toString(), Files.getLastModifiedTime(file).toString());
    }
    return records;
  }

  List<Path> files(String folder, String ending) {
    if (!Files.isDirectory(root.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(root.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void assertWhole(int runs) {
    assertThat(command("status", root).succeeds().out())
        .contains(runs + " runs: " + runs + " done, 0 running, 0 failed, 0 waiting");
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(end - System.nanoTime()).as("waiting for " + what).isPositive();
      Thread.sleep(20);
    }
  }

  /** An orphan stays a zombie where nothing reaps it, as in some containers. */
  static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || proc(process, "status").contains("zombie");
  }

  static String proc(ProcessHandle process, String file) {
    try {
      return Files.readString(Path.of("/proc", "" + process.pid(), file));
    } catch (IOException gone) {
      return "";
    }
  }

  private List<String> arguments(Object graphs, String flags, Object... more) {
    List<String> words =
        new ArrayList<>(List.of("reproduce", "--graphs=" + graphs, "--out=" + root));
    words.addAll(List.of(flags.split(" ", -1)));
    Stream.of(more).map(String::valueOf).forEach(words::add);
    return words;
  }
}
