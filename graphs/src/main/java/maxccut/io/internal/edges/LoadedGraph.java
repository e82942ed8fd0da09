package maxccut.io.internal.edges;

import java.math.BigDecimal;

/**
 * All that reading a file gave.
 *
 * @param summary one line on what was read
 * @param conflictingWeight what every clustering loses, as rows of one pair have opposite signs or
 *     a vertex repels itself
 */
public record LoadedGraph(
    ScaledGraph scaled, VertexNames names, String summary, BigDecimal conflictingWeight) {
  public LoadedGraph(ScaledGraph scaled, VertexNames names, BigDecimal conflictingWeight) {
    this(scaled, names, scaled.describe(), conflictingWeight);
  }
}
