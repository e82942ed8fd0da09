package maxccut.io.internal.edges;

import java.math.BigDecimal;
import java.util.Map;

/**
 * All that reading a file gave.
 *
 * @param summary one line on what was read
 * @param conflictingWeight what every clustering loses, as rows of one pair have opposite signs or
 *     a vertex repels itself
 * @param loops the weight of the loops at each vertex that has any
 */
public record LoadedGraph(
    ScaledGraph scaled,
    VertexNames names,
    String summary,
    BigDecimal conflictingWeight,
    Map<Integer, BigDecimal> loops) {
  public LoadedGraph(ScaledGraph scaled, VertexNames names, BigDecimal conflictingWeight) {
    this(scaled, names, scaled.describe(), conflictingWeight, Map.of());
  }
}
