package maxccut.cli.graph;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.search.StopReason;

/**
 * A command's result, for people as lines and for programs as JSON, in the user's terms: their
 * units, a model's objective, and no claim that holds only for rounded weights.
 */
final class Printout {
  /** A longer assignment is shown only in JSON, and in the file of {@code -o}. */
  private static final int MOST_VARIABLES_SHOWN = 50;

  private final GraphFile graph;
  private final Map<String, Object> json = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  Printout(GraphFile graph) {
    this.graph = graph;
  }

  /** Adds a key to the JSON, and a line whose label is the key in words. */
  Printout add(String key, Object value, String text) {
    json.put(key, value);
    String label = key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    lines.add(label + ": " + text);
    return this;
  }

  Printout add(String key, Object value) {
    return add(
        key, value, value instanceof BigDecimal number ? number.toPlainString() : "" + value);
  }

  /** Adds a coloring's value, or for a model its objective and assignment. */
  Printout addValue(Coloring coloring) {
    if (graph.model().isEmpty()) {
      return add("value", valueOf(coloring));
    }
    Map<String, Integer> assignment = graph.model().get().assignment(coloring);
    String text =
        assignment.size() > MOST_VARIABLES_SHOWN
            ? assignment.size() + " variables (see -o and --json)"
            : assignment.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    return add("objective", valueOf(coloring)).add("assignment", assignment, text);
  }

  Printout addStartValue(Coloring start) {
    return add(graph.model().isEmpty() ? "startValue" : "startObjective", valueOf(start));
  }

  /** Adds a bound that was proved for the scaled graph. */
  Printout addBound(long bound) {
    return add(graph.model().isEmpty() ? "upperBound" : "objectiveBound", boundOf(bound));
  }

  /** Returns a bound of the scaled graph as one on the user's value or objective. */
  BigDecimal boundOf(long bound) {
    return graph
        .model()
        .map(model -> model.objectiveBound(bound))
        .orElseGet(() -> graph.toUserUnits(graph.widenBound(bound)));
  }

  /** Returns a value of the scaled graph as the user's value or objective. */
  static BigDecimal valueOf(GraphFile graph, long value) {
    return graph
        .model()
        .map(model -> model.objectiveOf(value))
        .orElseGet(() -> graph.toUserUnits(value));
  }

  /** Returns a value of the scaled graph with its name, for a progress line. */
  static String describe(GraphFile graph, long value) {
    return (graph.model().isEmpty() ? "value " : "objective ")
        + valueOf(graph, value).toPlainString();
  }

  private BigDecimal valueOf(Coloring coloring) {
    return graph
        .model()
        .map(model -> model.objective(coloring))
        .orElseGet(() -> graph.toUserUnits(graph.graph().value(coloring)));
  }

  /** A flip that rounded weights rule out may still gain a trifle. */
  Printout addCertifiedRadius(int proved) {
    int radius = isRounded() ? 0 : proved;
    String meaning =
        radius >= graph.graph().vertexCount()
            ? " (all vertices)"
            : " (no flip of up to "
                + radius
                + (radius == 1 ? " vertex" : " vertices")
                + " improves)";
    return add("certifiedRadius", radius, radius + (radius == 0 ? " (nothing proved)" : meaning));
  }

  /** Adds how far a coloring lies from a bound on all colorings. */
  Printout addGap(Coloring coloring, long bound) {
    BigDecimal value = valueOf(coloring);
    BigDecimal gap = boundOf(bound).subtract(value).abs().stripTrailingZeros();
    String text = gap.toPlainString();
    if (value.signum() > 0 && gap.signum() > 0 && graph.model().isEmpty()) {
      BigDecimal percent =
          gap.scaleByPowerOfTen(2).divide(value, new MathContext(3, RoundingMode.UP));
      text += " (" + percent.toPlainString() + "% of the value)";
    }
    return add("gap", gap, text);
  }

  Printout addEnding(StopReason stopReason, double seconds) {
    StopReason reason =
        stopReason == StopReason.OPTIMAL && isRounded() ? StopReason.COMPLETED : stopReason;
    return add("status", reason.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .add("seconds", seconds(seconds));
  }

  static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_EVEN);
  }

  String toText() {
    String text = String.join(System.lineSeparator(), lines);
    return isRounded()
        ? text + "%nrounding error: at most %s".formatted(graph.roundingError().toPlainString())
        : text;
  }

  String toJson() {
    Map<String, Object> all = new LinkedHashMap<>(json);
    if (isRounded()) {
      all.put("roundingError", graph.roundingError());
    }
    try {
      return JsonMapper.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build()
          .writeValueAsString(all);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean isRounded() {
    return graph.roundingError().signum() > 0;
  }
}
