package maxccut.run.store;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import maxccut.internal.Sha256;
import maxccut.io.GraphFile;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A graph of a run folder.
 *
 * @param name what tables call it; unique in the folder, and a G-set name only for that graph
 * @param id what file names call it
 * @param fingerprint a checksum over edges, weights, units, vertex names and a model's objective
 * @param file null for a G-set graph
 */
public record GraphEntry(
    String name,
    String id,
    int vertices,
    int edges,
    Weights weights,
    int decimals,
    String fingerprint,
    @Nullable UserFile file)
    implements Serializable {

  /**
   * Where a user's graph came from, and how it was read.
   *
   * @param origin the checksum of the original's path. The path itself is not for publication.
   * @param copy the copy's name, which tells the readers as much as the original's
   */
  public record UserFile(String origin, String copy, Reading reading) implements Serializable {
    private static final String CHECKSUM = "sha256:";

    /** Takes the origin as a checksum, or as the path that format 1 has. */
    public UserFile {
      origin = origin.startsWith(CHECKSUM) ? origin : CHECKSUM + Sha256.of(origin);
    }
  }

  /**
   * What a file's model is to the tables. Up to version 4, the flags for models stood here too.
   *
   * @param maximized whether the objective is to be large, by the flag or by the file
   */
  public record ModelReading(
      @Nullable Problem problem,
      @Nullable Boolean maximize,
      @Nullable Boolean symmetric,
      boolean maximized,
      @Nullable BigDecimal offset,
      @Nullable BigDecimal scale)
      implements Serializable {}

  /**
   * The flags with which the user had a file read.
   *
   * @param model null unless the file holds a QUBO or Ising model
   * @param flags by their keys. Up to version 4, the fields before the model stood in their place.
   */
  public record Reading(
      @Nullable String format,
      @Nullable String repeats,
      @Nullable String header,
      @Nullable List<String> columns,
      @Nullable String decimalMark,
      @Nullable String encoding,
      @Nullable ModelReading model,
      @Nullable Map<String, String> flags)
      implements Serializable {

    public static Reading of(GraphFile graph) {
      Map<String, String> flags = new TreeMap<>();
      graph.options().flags().forEach((flag, value) -> flags.put(flag.key(), value));
      ModelReading model =
          graph
              .model()
              .map(own -> new ModelReading(null, null, null, own.maximizes(), null, null))
              .orElse(null);
      return new Reading(null, null, null, null, null, null, model, flags);
    }

    public ReadOptions options() {
      if (flags == null) {
        return EarlierReadings.optionsOf(this);
      }
      Map<ReadFlag, String> given = new EnumMap<>(ReadFlag.class);
      flags.forEach((key, value) -> given.put(ReadFlag.called(key), value));
      return ReadOptions.defaults().with(given);
    }
  }

  public static GraphEntry of(String name, String id, GraphFile graph, @Nullable UserFile file) {
    return new GraphEntry(
        name,
        id,
        graph.graph().vertexCount(),
        graph.graph().edgeCount(),
        Weights.of(graph),
        graph.decimals(),
        fingerprint(graph),
        file);
  }

  public static GraphEntry find(List<GraphEntry> graphs, String id) {
    return graphs.stream()
        .filter(graph -> graph.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no graph " + id));
  }

  public static String fingerprint(GraphFile graph) {
    StringBuilder text = new StringBuilder(Sha256.of(graph.graph()) + " " + graph.decimals());
    for (int v = 0; v < graph.graph().vertexCount(); v++) {
      text.append('\n').append(graph.vertexName(v));
    }
    QuadraticModel model = graph.model().orElse(null);
    if (model != null) {
      // Models with one graph may differ in their offset and their sense.
      text.append(
          "\n%s %s %s".formatted(model.problem(), model.objectiveOf(0), model.objectiveOf(1)));
    }
    return Sha256.of(text.toString());
  }

  /** Returns how the graph's model was read, or null if it stands for none. */
  public @Nullable ModelReading model() {
    return file == null ? null : file.reading().model();
  }

  public BigDecimal toUserUnits(long value) {
    return BigDecimal.valueOf(value, decimals).stripTrailingZeros();
  }
}
