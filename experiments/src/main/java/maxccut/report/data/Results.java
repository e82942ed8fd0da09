package maxccut.report.data;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import maxccut.io.InputException;
import maxccut.report.data.RunResult.ModelResult;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Manifest;
import maxccut.run.store.Manifest.Instance;
import maxccut.run.store.Records;
import maxccut.run.store.RunFolder;

/** The two views of a folder's records: a line per run, and for one seed a row per instance. */
public final class Results {
  private Results() {}

  /** Returns the runs from the records, or else from {@code runs.csv} or {@code results.csv}. */
  public static List<RunResult> runs(
      RunFolder folder, Manifest manifest, Consumer<String> warnings) {
    List<RunResult> lines = new ArrayList<>();
    if (folder.hasRecords()) {
      Records records = new Records(folder);
      for (Instance instance : manifest.instances()) {
        lines.addAll(InstanceResults.fromRecords(records, manifest.runs(instance), warnings));
      }
    } else if (Files.exists(folder.runs())) {
      lines.addAll(RunsFile.read(folder.runs()));
      checkCount(folder.runs(), "runs", lines.size(), manifest.allRuns().size());
    } else {
      List<Row> rows = ResultsFile.read(folder.results());
      checkCount(folder.results(), "instances", rows.size(), manifest.instances().size());
      for (int i = 0; i < rows.size(); i++) {
        lines.addAll(
            InstanceResults.fromRow(rows.get(i), manifest.runs(manifest.instances().get(i))));
      }
    }
    return lines;
  }

  /** Returns a row for each instance, with those runs of one seed that are a {@link RunKind}. */
  public static List<Row> rows(Manifest manifest, List<RunResult> runs, long seed) {
    Map<Row.Key, List<RunResult>> byInstance =
        runs.stream()
            .filter(line -> line.seed() == seed)
            .collect(Collectors.groupingBy(RunResult::key));
    List<Row> rows = new ArrayList<>();
    for (Instance instance : manifest.instances()) {
      GraphEntry graph = GraphEntry.find(manifest.graphs(), instance.graph());
      Row.Key key = new Row.Key(graph.name(), instance.colors());
      rows.add(row(graph, instance.colors(), byInstance.getOrDefault(key, List.of())));
    }
    return rows;
  }

  /** Writes {@code runs.csv} and {@code results.csv} from the records. */
  public static void write(RunFolder folder) throws IOException {
    Manifest manifest = folder.readManifest();
    List<RunResult> runs = runs(folder, manifest, warning -> {});
    Map<Row.Key, BigDecimal> objectives = new HashMap<>();
    for (RunResult line : runs) {
      ModelResult model = line.objective();
      if (line.seed() == manifest.firstSeed() && model != null && model.value() != null) {
        objectives.merge(
            line.key(), model.value(), model.maximized() ? BigDecimal::max : BigDecimal::min);
      }
    }
    RunFolder.write(folder.runs(), RunsFile.print(runs));
    RunFolder.write(
        folder.results(),
        ResultsFile.print(rows(manifest, runs, manifest.firstSeed()), objectives));
  }

  private static Row row(GraphEntry graph, int colors, List<RunResult> lines) {
    Map<RunKind, RunResult> runs = new EnumMap<>(RunKind.class);
    for (RunResult line : lines) {
      RunKind kind = RunKind.of(line.method());
      if (kind != null) {
        runs.put(kind, line);
      }
    }
    return new Row(graph.name(), colors, graph.vertices(), graph.edges(), graph.weights(), runs);
  }

  private static void checkCount(Object file, String what, int found, int planned) {
    if (found != planned) {
      throw new InputException(
          "%s: has %d %s, the manifest %d".formatted(file, found, what, planned));
    }
  }
}
