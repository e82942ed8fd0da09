package maxccut.run.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code manifest.json}: all that has been asked of a run folder so far.
 *
 * @param environments each build and machine that has worked on the folder
 */
public record Manifest(
    int formatVersion,
    Settings settings,
    List<Environment> environments,
    List<GraphEntry> graphs,
    List<Instance> instances) {

  /**
   * A graph with a number of colors, and the runs planned on it.
   *
   * @param graph the graph's id
   * @param startSha256 the checksum of the start that the user gave, if any
   */
  public record Instance(
      String graph, int colors, List<RunKind> runs, @Nullable String startSha256) {
    public Instance {
      runs = runs.stream().distinct().sorted().toList();
    }
  }

  public Manifest {
    requireNonNull(settings, "no settings");
    environments = List.copyOf(environments);
    graphs = List.copyOf(graphs);
    instances = List.copyOf(instances);
    for (Instance instance : instances) {
      GraphEntry.find(graphs, instance.graph());
      instance.runs().forEach(settings::limitSeconds);
    }
  }

  /** Returns the runs of an instance, in order. */
  public List<Run> runs(Instance instance) {
    GraphEntry graph = GraphEntry.find(graphs, instance.graph());
    return instance.runs().stream().map(kind -> new Run(graph, instance.colors(), kind)).toList();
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
    return new Manifest(Json.FORMAT_VERSION, settings, all, graphs, instances);
  }
}
