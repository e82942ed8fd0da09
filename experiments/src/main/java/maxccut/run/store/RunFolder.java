package maxccut.run.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.backend.Backend;
import maxccut.gset.GSet;
import maxccut.internal.AtomicFile;
import maxccut.internal.Sha256;
import maxccut.io.GraphFile;
import maxccut.io.GraphSnapshot;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/** Where everything lies in the folder of an experiment. */
public record RunFolder(Path root) {
  public Path results() {
    return root.resolve("results.csv");
  }

  public Path runs() {
    return root.resolve("runs.csv");
  }

  public Path tables() {
    return root.resolve("tables");
  }

  /** Returns whether the runs' records are here. A published folder keeps only their summary. */
  public boolean hasRecords() {
    return Files.isDirectory(records());
  }

  /** Returns whether this is the folder of a hand-over study. */
  public boolean isStudy() {
    return Files.exists(study());
  }

  /** Refuses a path that no folder can be made at, as a file is there. */
  public void checkNotAFile() {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + ": is a file, not a folder");
    }
  }

  public Path coloring(Run run) {
    return coloring(run, null);
  }

  /** Returns the coloring at a run's checkpoint, or at its end for null. */
  public Path coloring(Run run, @Nullable Integer percent) {
    String checkpoint = percent == null ? "" : ".at" + percent;
    return root.resolve("colorings").resolve(run.id() + checkpoint + ".txt");
  }

  /** Returns the certificate of the one run of an instance that has a bound and no coloring. */
  public Path certificate(Run run) {
    return root.resolve("certificates").resolve(run.instanceId() + ".json");
  }

  /** Returns the certificate of a run that has a coloring too. Its tree can be large. */
  public Path packedCertificate(Run run) {
    return root.resolve("certificates").resolve(run.id() + ".json.gz");
  }

  /** Waits until nobody else is changing the manifest, the results or the tables. */
  public Lock lock() throws IOException {
    return Lock.acquire(root.resolve("locks").resolve("folder"));
  }

  /** Returns the manifest, with the machines that have been noted since it was written. */
  public Manifest readManifest() {
    Path file = manifest();
    if (!Files.exists(file)) {
      throw new InputException(root + ": not a run folder, as it has no manifest.json");
    }
    try {
      return Json.read(file, Manifest.class, Json.FORMAT_VERSION).with(notedEnvironments());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Notes a machine in a file of its own. Tasks on many nodes do this at once, and locks may not
   * reach from one node to the next.
   */
  public void note(Environment environment) throws IOException {
    String text = Json.pretty(environment);
    Path file = environments().resolve(Sha256.of(text).substring(0, 16) + ".json");
    if (!Files.exists(file)) {
      write(file, text);
    }
  }

  private List<Environment> notedEnvironments() throws IOException {
    List<Environment> noted = new ArrayList<>();
    String[] names = environments().toFile().list((folder, name) -> name.endsWith(".json"));
    for (String name : names == null ? List.<String>of() : Stream.of(names).sorted().toList()) {
      Path file = environments().resolve(name);
      try {
        noted.add(
            Json.MAPPER.treeToValue(
                Json.MAPPER.readTree(Files.readAllBytes(file)), Environment.class));
      } catch (JsonProcessingException | IllegalArgumentException e) {
        throw new InputException(file + ": damaged; delete it, as it only describes a machine");
      }
    }
    return noted.stream().filter(Objects::nonNull).toList();
  }

  private Path environments() {
    return root.resolve("environments");
  }

  /** Returns the ILP solver that the folder's runs are bound to, if any. */
  public Optional<Backend> backend() {
    return Files.exists(manifest())
        ? Optional.ofNullable(readManifest().settings().backend())
        : Optional.empty();
  }

  /** Returns a graph as it was when it was planned. */
  public GraphFile loadGraph(GraphEntry entry) {
    GraphEntry.UserFile file = entry.file();
    if (file == null) {
      return GraphFile.of(GSet.graph(entry.name()));
    }
    Path snapshot = snapshot(entry);
    Path copy = graphCopy(entry, file);
    try {
      Optional<GraphFile> graph =
          Files.exists(snapshot)
              ? Optional.of(GraphSnapshot.read(snapshot))
                  .filter(stored -> GraphEntry.fingerprint(stored).equals(entry.fingerprint()))
              : EarlierReadings.find(copy, file.reading().options(), entry.fingerprint());
      return graph.orElseThrow(
          () ->
              new InputException(
                  root
                      + ": its copy of "
                      + entry.name()
                      + " has changed"
                      + (Files.exists(snapshot) ? "" : ", or an earlier release misread it")));
    } catch (IOException e) {
      throw InputException.of(copy, e);
    }
  }

  /** Returns where a user's graph is kept as it was read. */
  public Path snapshot(GraphEntry entry) {
    return root.resolve("snapshots").resolve(entry.id() + ".txt");
  }

  public void writeManifest(Manifest manifest) throws IOException {
    write(manifest(), Json.pretty(manifest));
  }

  /** Enters the noted machines in the manifest. The caller holds the {@link #lock}. */
  public void updateManifest() throws IOException {
    if (Files.isDirectory(environments())) {
      writeManifest(readManifest());
    }
  }

  /** Writes a file so that it appears whole or not at all, and makes its folder if need be. */
  public static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    AtomicFile.write(file, text);
  }

  public Path study() {
    return root.resolve("study.json");
  }

  public Path manifest() {
    return root.resolve("manifest.json");
  }

  public Path records() {
    return root.resolve("records");
  }

  public Path record(Run run) {
    return records().resolve(run.id() + ".json");
  }

  public Path failure(Run run) {
    return root.resolve("logs").resolve(run.id() + ".failed");
  }

  public Path log(Run run) {
    return root.resolve("logs").resolve(run.id() + ".log");
  }

  public Path lockFile(Run run) {
    return root.resolve("locks").resolve(run.id());
  }

  public Path givenStart(GraphEntry graph, int colors) {
    return root.resolve("starts").resolve(graph.id() + "-c" + colors + ".txt");
  }

  public Path graphCopy(GraphEntry entry, GraphEntry.UserFile file) {
    return root.resolve("graphs").resolve(entry.id()).resolve(file.copy());
  }
}
