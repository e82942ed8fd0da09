package maxccut.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.gset.GSet;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.report.data.Csv;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.apache.commons.csv.CSVRecord;

/** A folder with the best coloring that our code has found from scratch for each G-set instance. */
public final class BestColorings {

  private record BestEntry(
      Row.Key key, long value, String run, String command, String seed, String time) {}

  /**
   * How a coloring was found: the kind of run, the command that repeats it, its seed and time
   * limit.
   */
  public record Origin(String run, String command, long seed, double seconds) {}

  private final Path folder;
  private final Map<Row.Key, BestEntry> entries =
      new TreeMap<>(
          Comparator.comparingInt(Row.Key::colors)
              .thenComparingInt(key -> key.graph().length())
              .thenComparing(Row.Key::graph));

  public BestColorings(Path folder) {
    this.folder = folder;
    if (Files.exists(index())) {
      Csv.read(index(), BestColorings::entry).forEach(entry -> entries.put(entry.key(), entry));
    }
  }

  /** Takes the colorings of a run folder that are better, and returns a line on each. */
  public List<String> addFrom(RunFolder source) throws IOException {
    Manifest manifest = source.readManifest();
    if (source.isStudy()) {
      throw new InputException(
          source.root() + ": is a hand-over study; best takes what reproduce made");
    }
    if (!source.hasRecords()) {
      throw new InputException(source.root() + ": has no records, and so no colorings");
    }
    Records records = new Records(source);
    List<String> added = new ArrayList<>();
    for (Manifest.Instance instance : manifest.instances()) {
      Run best = null;
      long bestValue = Long.MIN_VALUE;
      for (Run run : manifest.runs(instance)) {
        RunRecord record = isEligible(run) ? records.lookUp(run).record() : null;
        if (record != null
            && record.value() != null
            && record.outputSha256() != null
            && record.value() > bestValue) {
          best = run;
          bestValue = record.value();
        }
      }
      if (best != null && offer(source, manifest.settings(), best, bestValue)) {
        added.add(best + ": " + bestValue);
      }
    }
    return added;
  }

  /** Returns how the folder compares with the paper. */
  public String summary() {
    int[] belowEqualAbove = new int[3];
    for (BestEntry entry : entries.values()) {
      Row paper = Published.row(entry.key());
      if (paper != null) {
        int order = BigDecimal.valueOf(entry.value()).compareTo(paper.bestValue());
        belowEqualAbove[1 + Integer.signum(order)]++;
      }
    }
    return "%s has %s instances: %s above the paper's best value, %s equal to it, %s below."
        .formatted(
            folder, entries.size(), belowEqualAbove[2], belowEqualAbove[1], belowEqualAbove[0]);
  }

  /** The collection is what our code finds from scratch, with nothing of the user's on the way. */
  private static boolean isEligible(Run run) {
    return GSet.names().contains(run.graph().name())
        && steps(run).noneMatch(step -> step == Algorithm.GIVEN || step == Algorithm.PROGRAM);
  }

  private static Stream<Algorithm> steps(Run run) {
    return Stream.iterate(run, Objects::nonNull, Run::start)
        .map(step -> Algorithm.of(step.method()));
  }

  private boolean offer(RunFolder source, Settings settings, Run run, long value)
      throws IOException {
    if (holdsAtLeast(new Row.Key(run.graph().name(), run.colors()), value)) {
      return false;
    }
    GraphFile graph = source.loadGraph(run.graph());
    Coloring coloring = ColoringFiles.read(source.coloring(run), graph, run.colors());
    if (graph.graph().value(coloring) != value) {
      throw new InputException(source.coloring(run) + ": is not worth " + value + ", as recorded");
    }
    return offer(run.graph().name(), coloring, originOf(run, settings));
  }

  /** Takes a coloring of a G-set graph if it is better, and returns whether it did. */
  public boolean offer(String name, Coloring coloring, Origin origin) throws IOException {
    Row.Key key = new Row.Key(name, coloring.colorCount());
    GraphFile graph = GraphFile.of(GSet.graph(name));
    long value = graph.graph().value(coloring);
    if (holdsAtLeast(key, value)) {
      return false;
    }
    Path file = fileOf(key);
    // The file is ahead of the index if an earlier call was cut short between the two.
    if (Files.exists(file)
        && graph.graph().value(ColoringFiles.read(file, graph, key.colors())) > value) {
      return false;
    }
    RunFolder.write(file, ColoringFiles.text(graph, coloring));
    entries.put(
        key,
        new BestEntry(
            key,
            value,
            origin.run(),
            origin.command(),
            "" + origin.seed(),
            Times.exact(origin.seconds())));
    RunFolder.write(index(), print());
    return true;
  }

  private boolean holdsAtLeast(Row.Key key, long value) {
    BestEntry old = entries.get(key);
    return old != null && old.value() >= value && Files.exists(fileOf(key));
  }

  private Path fileOf(Row.Key key) {
    return folder.resolve(key.graph() + "-c" + key.colors() + ".txt");
  }

  private static Origin originOf(Run run, Settings settings) {
    StringBuilder runs = new StringBuilder(run.method().name());
    if (steps(run).anyMatch(step -> step == Algorithm.LS)) {
      runs.append(" --engine ").append(Settings.flagValue(requireNonNull(settings.engine())));
    }
    if (steps(run).anyMatch(step -> step.has(Trait.NATIVE))) {
      runs.append(" --backend ").append(Settings.flagValue(requireNonNull(settings.backend())));
    }
    double seconds = requireNonNull(settings.timeSeconds());
    if (steps(run).anyMatch(step -> step.has(Trait.CLIMBS))) {
      double lsSeconds = requireNonNull(settings.lsTimeSeconds());
      runs.append(lsSeconds == seconds ? "" : " --ls-time " + Times.exact(lsSeconds));
      runs.append(settings.settles() ? " --settle" : "");
    }
    String command =
        "maxccut reproduce --graphs %s --colors %s --runs %s --time %s --seed %s"
            .formatted(run.graph().name(), run.colors(), runs, Times.exact(seconds), run.seed());
    return new Origin(run.method().name(), command, run.seed(), run.limitSeconds());
  }

  private Path index() {
    return folder.resolve("index.csv");
  }

  private static BestEntry entry(CSVRecord line) {
    Map<String, String> cells = line.toMap();
    return new BestEntry(
        Csv.key(line),
        Long.parseLong(line.get("value")),
        cells.getOrDefault("run", ""),
        cells.getOrDefault("command", ""),
        cells.getOrDefault("seed", ""),
        cells.getOrDefault("time", ""));
  }

  private String print() {
    return new Csv<BestEntry>()
        .add("graph", entry -> entry.key.graph())
        .add("c", entry -> entry.key.colors())
        .add("value", BestEntry::value)
        .add("paper", entry -> Published.bestValue(entry.key))
        .add("literature", entry -> Published.literature(entry.key))
        .add("run", BestEntry::run)
        .add("command", BestEntry::command)
        .add("seed", BestEntry::seed)
        .add("time", BestEntry::time)
        .print(entries.values());
  }
}
