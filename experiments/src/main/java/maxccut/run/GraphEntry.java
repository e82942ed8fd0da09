package maxccut.run;

import java.math.BigDecimal;
import maxccut.internal.Sha256;
import maxccut.io.GraphFile;
import maxccut.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A graph of a run folder.
 *
 * @param name what tables call it; unique in the folder, and a G-set name only for that graph
 * @param id what file names call it
 * @param fingerprint a checksum over edges, weights, units and vertex names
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
    @Nullable UserFile file) {

  /**
   * Where a user's graph came from, and how its copy in the run folder is read.
   *
   * @param copy the copy's name, which tells the readers as much as the original's
   */
  public record UserFile(String origin, String copy, ReadOptions reading) {}

  static GraphEntry of(String name, String id, GraphFile graph, @Nullable UserFile file) {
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

  static String fingerprint(GraphFile graph) {
    StringBuilder text = new StringBuilder(Sha256.of(graph.graph()) + " " + graph.decimals());
    for (int v = 0; v < graph.graph().vertexCount(); v++) {
      text.append('\n').append(graph.vertexName(v));
    }
    return Sha256.of(text.toString());
  }

  public BigDecimal toUserUnits(long value) {
    return BigDecimal.valueOf(value, decimals).stripTrailingZeros();
  }
}
