package maxccut.run.plan;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.internal.Sha256;
import maxccut.io.ColoringFiles;
import maxccut.io.InputException;
import maxccut.kflip.Engine;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Json;
import maxccut.run.store.Lock;
import maxccut.run.store.Manifest;
import maxccut.run.store.Manifest.Instance;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunKind;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;

/** A request, checked and joined with what its folder holds already. */
public final class Plan {
  private final RunFolder folder;
  private final Manifest manifest;
  private final Map<String, Run> runs = new LinkedHashMap<>();
  private final Map<Path, Path> graphCopies = new HashMap<>();
  private final Map<Path, String> startCopies = new HashMap<>();

  /** Checks a request against a folder, and changes nothing. */
  public Plan(Request request, RunFolder folder) {
    this.folder = folder;
    Manifest old = existing(folder, request.settings());
    Settings settings = old.settings().merge(request.settings(), folder.root());
    GraphCatalog catalog = new GraphCatalog(folder, old.graphs());
    List<Instance> instances = new ArrayList<>(old.instances());
    for (GraphSource source : request.graphs()) {
      GraphEntry graph = catalog.add(source);
      if (graph.file() != null) {
        graphCopies.put(folder.graphCopy(graph, graph.file()), requireNonNull(source.content()));
      }
      for (int colors : request.colors()) {
        addInstance(instances, request, source, new Run(graph, colors, RunKind.MOH));
      }
    }
    List<String> order = catalog.entries().stream().map(GraphEntry::id).toList();
    instances.sort(
        Comparator.comparingInt(Instance::colors).thenComparingInt(i -> order.indexOf(i.graph())));
    if (settings.engine() == Engine.PAPER
        && instances.stream().anyMatch(instance -> instance.runs().contains(RunKind.LS_PAPER))) {
      throw new InputException(
          "ls_paper sets the paper's engine beside ours, and does not go with --engine paper");
    }
    manifest =
        new Manifest(
            Json.FORMAT_VERSION, settings, old.environments(), catalog.entries(), instances);
  }

  /** Enters a request in its folder, with copies of the user's graphs and starts. */
  public static Plan store(Request request, RunFolder folder) throws IOException {
    try (Lock unused = folder.lock()) {
      Plan plan = new Plan(request, folder);
      Files.createDirectories(folder.records());
      for (Map.Entry<Path, Path> copy : plan.graphCopies.entrySet()) {
        copy(copy.getValue(), copy.getKey());
      }
      for (Map.Entry<Path, String> start : plan.startCopies.entrySet()) {
        RunFolder.write(start.getKey(), start.getValue());
      }
      folder.writeManifest(plan.manifest);
      return plan;
    }
  }

  public Settings settings() {
    return manifest.settings();
  }

  /** Returns the runs that were asked for, finished or not, instance by instance. */
  public List<Run> runs() {
    return List.copyOf(runs.values());
  }

  /** Returns those of {@link #runs()} that have no valid record. */
  public List<Run> missingRuns() {
    Records records = new Records(folder);
    return runs.values().stream().filter(run -> !records.isDone(run)).toList();
  }

  /** Returns the finished runs that got clearly less processor time than their limit. */
  public List<Run> starvedRuns() {
    Records records = new Records(folder);
    return runs.values().stream()
        .filter(
            run -> {
              RunRecord record = records.lookUp(run).record();
              return record != null && record.isStarved(settings().limitSeconds(run.kind()));
            })
        .toList();
  }

  private static Manifest existing(RunFolder folder, Settings settings) {
    Path root = folder.root();
    folder.checkNotAFile();
    if (folder.isStudy()) {
      throw new InputException(
          root + ": holds a hand-over study; choose another folder with --out");
    }
    if (Files.exists(folder.manifest())) {
      Manifest manifest = folder.readManifest();
      if (!folder.hasRecords() && Files.exists(folder.results())) {
        throw new InputException(
            root + ": holds results without their records; choose another folder with --out");
      }
      return manifest;
    }
    String[] records = folder.records().toFile().list();
    if (Files.exists(folder.results()) || (records != null && records.length > 0)) {
      throw new InputException(
          root + ": holds results but no manifest.json; choose another folder with --out");
    }
    return new Manifest(Json.FORMAT_VERSION, settings, List.of(), List.of(), List.of());
  }

  private void addInstance(List<Instance> instances, Request request, GraphSource source, Run moh) {
    List<RunKind> kinds = new ArrayList<>(request.kinds().stream().sorted().toList());
    for (RunKind kind : kinds) {
      Run run = new Run(moh.graph(), moh.colors(), kind);
      runs.put(run.id(), run);
    }
    String startSha256 = null;
    if (request.starts() != null) {
      Path file = findStart(request.starts(), moh);
      String text =
          ColoringFiles.text(
              source.graph(), ColoringFiles.read(file, source.graph(), moh.colors()));
      startCopies.put(folder.givenStart(moh), text);
      startSha256 = Sha256.of(text);
    }
    for (Instance old : List.copyOf(instances)) {
      if (old.graph().equals(moh.graph().id()) && old.colors() == moh.colors()) {
        if (startSha256 == null) {
          startSha256 = old.startSha256();
        } else if (old.startSha256() != null && !old.startSha256().equals(startSha256)) {
          throw new InputException(
              "the start for %s with c = %d has changed since %s was made; choose another with --out"
                  .formatted(moh.graph().name(), moh.colors(), folder.root()));
        }
        kinds.addAll(old.runs());
        instances.remove(old);
      }
    }
    instances.add(new Instance(moh.graph().id(), moh.colors(), kinds, startSha256));
  }

  /** Finds G22-c3.txt or g22-c3.txt; for my.csv, it is my.csv-c3.txt or my-c3.txt. */
  private static Path findStart(Path starts, Run moh) {
    String name = moh.graph().name().replaceFirst("^\\./", "");
    String suffix = "-c" + moh.colors() + ".txt";
    String stem = name.replaceFirst("(?<=[^/])\\.[^./]*(\\.gz)?$", "");
    return Stream.of(name, stem, stem.replaceFirst("^G", "g"))
        .map(candidate -> starts.resolve(candidate + suffix))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(() -> new InputException(starts.resolve(stem + suffix) + ": no such start"));
  }

  private static void copy(Path from, Path to) throws IOException {
    if (Files.exists(to) && Files.mismatch(from, to) < 0) {
      return;
    }
    Files.createDirectories(to.getParent());
    Path partial = to.resolveSibling(".partial");
    Files.copy(from, partial, REPLACE_EXISTING);
    Files.move(partial, to, ATOMIC_MOVE);
  }
}
