package maxccut.run.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code manifest.json}: all that has been asked of a run folder so far.
 *
 * @param environments each build and machine that has worked on the folder
 * @param methods in the order of running, so that each comes after those that it builds on
 * @param commands the user's programs by method, for the record. Nothing ever runs these.
 */
public record Manifest(
    int formatVersion,
    Settings settings,
    List<Environment> environments,
    List<MethodSpec> methods,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> commands,
    List<GraphEntry> graphs,
    List<Instance> instances) {

  /**
   * A graph with a number of colors, and the runs planned on it.
   *
   * @param graph the graph's id
   * @param runs their {@link Run#label}s
   * @param startSha256 the checksum of the start that the user gave, if any
   */
  public record Instance(
      String graph, int colors, List<String> runs, @Nullable String startSha256) {
    public Instance {
      runs = List.copyOf(runs);
    }
  }

  public Manifest {
    requireNonNull(settings, "no settings");
    environments = List.copyOf(environments);
    graphs = List.copyOf(graphs);
    instances = List.copyOf(instances);
    if (formatVersion < EarlierFormats.FIRST_WITH_METHODS) {
      methods = EarlierFormats.methods(settings, instances);
      settings = EarlierFormats.settings(settings, methods);
    }
    methods = List.copyOf(methods);
    commands = commands == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(commands));
    for (Instance instance : instances) {
      runs(instance, graphs, methods, firstSeed(settings));
    }
  }

  /** Returns the manifest of a folder that has nothing yet. */
  public static Manifest empty(Settings settings) {
    return new Manifest(
        Json.FORMAT_VERSION, settings, List.of(), List.of(), Map.of(), List.of(), List.of());
  }

  /** Returns the seed of {@code results.csv}, under which a method without chance runs too. */
  public long firstSeed() {
    return firstSeed(settings);
  }

  /** Returns the seeds of all planned runs, in ascending order. */
  public List<Long> seeds() {
    return allRuns().stream().map(Run::seed).distinct().sorted().toList();
  }

  /** Returns the runs of an instance: seed by seed, in the order of the methods. */
  public List<Run> runs(Instance instance) {
    return runs(instance, graphs, methods, firstSeed());
  }

  /** Returns all planned runs. */
  public List<Run> allRuns() {
    return instances.stream().flatMap(instance -> runs(instance).stream()).toList();
  }

  public Instance instanceOf(Run run) {
    return instances.stream()
        .filter(i -> i.graph().equals(run.graph().id()) && i.colors() == run.colors())
        .findFirst()
        .orElseThrow();
  }

  public Manifest with(List<Environment> more) {
    List<Environment> all = Stream.concat(environments.stream(), more.stream()).distinct().toList();
    return new Manifest(Json.FORMAT_VERSION, settings, all, methods, commands, graphs, instances);
  }

  private static long firstSeed(Settings settings) {
    return requireNonNullElse(settings.seed(), Settings.USUAL_SEED);
  }

  private static List<Run> runs(
      Instance instance, List<GraphEntry> graphs, List<MethodSpec> methods, long firstSeed) {
    GraphEntry graph = GraphEntry.find(graphs, instance.graph());
    Set<String> labels = new HashSet<>(instance.runs());
    Set<Long> seeds = new TreeSet<>();
    for (String label : labels) {
      int mark = label.indexOf(Run.SEED_MARK);
      seeds.add(
          mark < 0 ? firstSeed : Long.parseLong(label.substring(mark + Run.SEED_MARK.length())));
    }
    List<Run> runs = new ArrayList<>();
    for (long seed : seeds) {
      Map<String, Run> earlier = new HashMap<>();
      for (MethodSpec method : methods) {
        if (labels.remove(Run.label(method.name(), seed, seed == firstSeed))) {
          Run start = prerequisite(earlier, method.start());
          Run guide = prerequisite(earlier, method.guide());
          Run run =
              new Run(graph, instance.colors(), method, seed, seed == firstSeed, start, guide);
          earlier.put(method.name(), run);
          runs.add(run);
        }
      }
    }
    if (!labels.isEmpty()) {
      throw new IllegalArgumentException("no method for the run " + Collections.min(labels));
    }
    return runs;
  }

  private static @Nullable Run prerequisite(Map<String, Run> earlier, @Nullable String method) {
    return method == null
        ? null
        : requireNonNull(earlier.get(method), () -> "a run needs " + method + ", which is missing");
  }
}
