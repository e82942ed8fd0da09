package maxccut.run.plan;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.internal.AtomicFile;
import maxccut.internal.FileGuard;
import maxccut.internal.Sha256;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.GraphSnapshot;
import maxccut.io.InputException;
import maxccut.kflip.Engine;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.plan.Request.Subject;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Json;
import maxccut.run.store.Manifest;
import maxccut.run.store.Manifest.Instance;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.worker.Algorithm;

/** A request, checked and joined with what its folder holds already. */
public final class Plan {
  /** A graph by its id, with a number of colors. */
  private record Site(String graph, int colors) {}

  /** A run of an instance. */
  private record Slot(String method, long seed) {}

  private final RunFolder folder;
  private final MethodList methods;
  private final long firstSeed;
  private final Manifest manifest;
  private final List<Run> runs = new ArrayList<>();
  private final Map<Site, Set<Slot>> slots = new HashMap<>();
  private final Map<Site, String> startChecksums = new HashMap<>();
  private final Map<Path, Path> graphCopies = new HashMap<>();
  private final Map<Path, GraphFile> snapshots = new HashMap<>();
  private final FileGuard guard = new FileGuard();
  private final Map<Path, String> startCopies = new HashMap<>();

  /** Checks a request against what a folder holds, and changes nothing. */
  public Plan(Request request, RunFolder folder, Manifest old) {
    this.folder = folder;
    Settings settings = old.settings().merge(request.settings(), folder.root());
    methods = new MethodList(folder, old, request);
    firstSeed = Manifest.empty(settings).firstSeed();
    for (Instance instance : old.instances()) {
      Site site = new Site(instance.graph(), instance.colors());
      // Before a folder has a seed, it has only runs that need none.
      old.runs(instance)
          .forEach(run -> add(site, run.method().name(), run.firstSeed() ? firstSeed : run.seed()));
      if (instance.startSha256() != null) {
        startChecksums.put(site, instance.startSha256());
      }
    }
    GraphCatalog catalog = new GraphCatalog(folder, old.graphs());
    Map<GraphSource, GraphEntry> entries = new HashMap<>();
    Map<Site, Set<Slot>> asked = new LinkedHashMap<>();
    for (Subject subject : request.subjects()) {
      GraphEntry graph = entries.computeIfAbsent(subject.source(), catalog::add);
      asked.put(new Site(graph.id(), subject.colors()), addSubject(request, subject, graph));
    }
    List<MethodSpec> order = methods.inOrder();
    if (settings.engine() == Engine.PAPER
        && order.stream().anyMatch(method -> Algorithm.of(method) == Algorithm.LS_PAPER)) {
      throw new InputException(
          "ls_paper sets the paper's engine beside ours, and does not go with --engine paper");
    }
    List<GraphEntry> graphs = catalog.entries();
    manifest =
        new Manifest(
            Json.FORMAT_VERSION,
            settings,
            old.environments(),
            order,
            methods.commands(),
            graphs,
            instances(graphs, order));
    asked.forEach(
        (site, own) ->
            manifest.runs(instance(site, order)).stream()
                .filter(run -> own.contains(new Slot(run.method().name(), run.seed())))
                .forEach(runs::add));
    // Seed by seed, a folder that is cut short has all of its instances.
    runs.sort(Comparator.comparingLong(Run::seed));
  }

  /** Returns what a run folder holds, which is nothing if it does not exist. */
  public static Manifest held(RunFolder folder) {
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
    checkHoldsNoResults(folder);
    return Manifest.empty(Settings.NONE);
  }

  /** Refuses a folder without a manifest in which someone's results would be overwritten. */
  public static void checkHoldsNoResults(RunFolder folder) {
    String[] records = folder.records().toFile().list();
    if (Files.exists(folder.results())
        || Files.exists(folder.runs())
        || (records != null && records.length > 0)) {
      throw new InputException(
          folder.root() + ": holds results but no manifest.json; choose another folder with --out");
    }
  }

  /**
   * Enters the plan in its folder, with copies of the user's graphs and starts. The caller has held
   * the folder's lock since it looked at what the folder holds.
   */
  public void store() throws IOException {
    Files.createDirectories(folder.records());
    for (Map.Entry<Path, Path> copy : graphCopies.entrySet()) {
      copy(copy.getValue(), copy.getKey());
    }
    for (Map.Entry<Path, GraphFile> snapshot : snapshots.entrySet()) {
      Files.createDirectories(snapshot.getKey().getParent());
      AtomicFile.write(snapshot.getKey(), out -> GraphSnapshot.write(snapshot.getValue(), out));
    }
    for (Map.Entry<Path, String> start : startCopies.entrySet()) {
      RunFolder.write(start.getKey(), start.getValue());
    }
    folder.writeManifest(manifest);
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Returns the runs that were asked for, finished or not: seed by seed, instance by instance. */
  public List<Run> runs() {
    return List.copyOf(runs);
  }

  /** Returns the finished runs that got clearly less processor time than their limit. */
  public List<Run> starvedRuns() {
    Records records = new Records(folder);
    return runs.stream()
        .filter(
            run -> {
              RunRecord record = records.lookUp(run).record();
              return record != null && record.isStarved(run.limitSeconds());
            })
        .toList();
  }

  /**
   * Returns those of {@link #runs()} that have no valid record, or are to be done again. A run that
   * is done again takes along those that begin with its coloring.
   */
  public List<Run> missingRuns(Collection<Run> again) {
    Records records = new Records(folder);
    Set<Run> repeated = new HashSet<>(again);
    Set<Run> missing = new LinkedHashSet<>();
    for (Run run : runs) {
      if (repeated.contains(run) || missing.contains(run.start()) || !records.isDone(run)) {
        missing.add(run);
      }
    }
    return List.copyOf(missing);
  }

  private Set<Slot> addSubject(Request request, Subject subject, GraphEntry graph) {
    Site site = new Site(graph.id(), subject.colors());
    if (graph.file() != null) {
      graphCopies.put(
          folder.graphCopy(graph, graph.file()), requireNonNull(subject.source().content()));
      snapshots.put(folder.snapshot(graph), subject.source().graph());
    }
    if (request.starts() != null) {
      addStart(findStart(request.starts(), graph, subject.colors()), subject, graph);
    }
    Set<Slot> asked = new HashSet<>();
    for (MethodSpec method : request.methods()) {
      for (long seed : methods.isRandom(method.name()) ? request.seeds() : List.of(firstSeed)) {
        asked.addAll(add(site, method.name(), seed));
      }
    }
    return asked;
  }

  private List<Slot> add(Site site, String method, long seed) {
    List<Slot> needed =
        methods.withPrerequisites(method).stream().map(one -> new Slot(one.name(), seed)).toList();
    slots.computeIfAbsent(site, unused -> new HashSet<>()).addAll(needed);
    return needed;
  }

  private void addStart(Path file, Subject subject, GraphEntry graph) {
    GraphFile source = subject.source().graph();
    String text = ColoringFiles.text(source, ColoringFiles.read(file, source, subject.colors()));
    Path copy = folder.givenStart(graph, subject.colors());
    guard.reads(file, "the start", "");
    if (!Sha256.of(text).equals(Sha256.of(copy)) && startCopies.put(copy, text) == null) {
      guard.writes(copy, "the copy of a start", "", "");
    }
    String before = startChecksums.put(new Site(graph.id(), subject.colors()), Sha256.of(text));
    if (before != null && !before.equals(Sha256.of(text))) {
      throw new InputException(
          "the start for %s with c = %d has changed since %s was made; choose another with --out"
              .formatted(graph.name(), subject.colors(), folder.root()));
    }
  }

  private List<Instance> instances(List<GraphEntry> graphs, List<MethodSpec> order) {
    List<String> ids = graphs.stream().map(GraphEntry::id).toList();
    return slots.keySet().stream()
        .sorted(
            Comparator.comparingInt(Site::colors)
                .thenComparingInt(site -> ids.indexOf(site.graph())))
        .map(site -> instance(site, order))
        .toList();
  }

  private Instance instance(Site site, List<MethodSpec> order) {
    List<String> names = order.stream().map(MethodSpec::name).toList();
    List<String> labels =
        requireNonNull(slots.get(site)).stream()
            .sorted(
                Comparator.comparingLong(Slot::seed)
                    .thenComparingInt(slot -> names.indexOf(slot.method())))
            .map(slot -> Run.label(slot.method(), slot.seed(), slot.seed() == firstSeed))
            .toList();
    return new Instance(site.graph(), site.colors(), labels, startChecksums.get(site));
  }

  /** Finds G22-c3.txt or g22-c3.txt; for my.csv, it is my.csv-c3.txt or my-c3.txt. */
  private static Path findStart(Path starts, GraphEntry graph, int colors) {
    String name = graph.name().replaceFirst("^\\./", "");
    String suffix = "-c" + colors + ".txt";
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
