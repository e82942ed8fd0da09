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
import maxccut.io.GraphFile;
import maxccut.search.StopReason;

/** A command's result, for people as lines and for programs as JSON, in the user's units. */
final class Printout {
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

  /** Adds a value or a bound of the scaled graph. */
  Printout addWeight(String key, long weight) {
    return add(key, graph.toUserUnits(weight));
  }

  Printout addCertifiedRadius(int radius) {
    String meaning =
        radius >= graph.graph().vertexCount()
            ? " (all vertices)"
            : " (no flip of up to "
                + radius
                + (radius == 1 ? " vertex" : " vertices")
                + " improves)";
    return add("certifiedRadius", radius, radius + (radius == 0 ? " (nothing proved)" : meaning));
  }

  /** Adds how far a value lies below a bound on all colorings. */
  Printout addGap(long value, long bound) {
    String gap = graph.format(bound - value);
    if (value > 0 && bound > value) {
      BigDecimal percent =
          BigDecimal.valueOf(bound - value)
              .scaleByPowerOfTen(2)
              .divide(BigDecimal.valueOf(value), new MathContext(3, RoundingMode.UP));
      gap += " (" + percent.toPlainString() + "% of the value)";
    }
    return add("gap", graph.toUserUnits(bound - value), gap);
  }

  Printout addEnding(StopReason reason, double seconds) {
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
