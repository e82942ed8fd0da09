package maxccut.service.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.GraphFile;
import maxccut.kflip.Flip;
import maxccut.search.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Collects a result under its keys, for people as lines and for programs as JSON. Colorings come in
 * the user's terms, and values and bounds in those of the formulation's graph.
 */
public final class ResultSheet {
  /** A longer assignment is shown only in JSON, and in a coloring's file. */
  private static final int MOST_VARIABLES_SHOWN = 50;

  private final Formulation form;
  private final Goal goal;
  private final GraphFile file;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private @Nullable Coloring found;

  public ResultSheet(Formulation form) {
    this.form = form;
    this.goal = form.goal();
    this.file = goal.file();
  }

  /** Adds a key to the JSON, and a line whose label is the key in words. */
  public ResultSheet add(String key, Object value, String text) {
    fields.put(key, value);
    texts.put(key, text);
    return this;
  }

  public ResultSheet add(String key, Object value) {
    return add(
        key, value, value instanceof BigDecimal number ? number.toPlainString() : "" + value);
  }

  /** Adds the coloring that was found, and what {@link #addScore} says of it. */
  public ResultSheet addColoring(Coloring coloring) {
    found = coloring;
    addScore(coloring);
    return form.sizes().isPresent() && file.model().isEmpty() ? addClassSizes(coloring) : this;
  }

  /** Adds a coloring's value or objective, and what goes with that. */
  public ResultSheet addScore(Coloring coloring) {
    if (goal.isCut()) {
      WeightedGraph graph = goal.graph();
      long total = 2 * graph.positiveWeight() - graph.totalAbsWeight();
      return add("value", goal.score(coloring))
          .add("weightInside", file.toUserUnits(total - graph.value(coloring)));
    }
    add("objective", goal.score(coloring));
    goal.costs().ifPresent(costs -> add("costs", Goal.plain(costs.of(coloring))));
    if (file.model().isEmpty()) {
      return goal.isClustering() ? add("clusters", Clusters.count(coloring)) : this;
    }
    Map<String, Integer> assignment = file.model().orElseThrow().assignment(coloring);
    String text =
        assignment.size() > MOST_VARIABLES_SHOWN
            ? assignment.size() + " variables (see -o and --json)"
            : assignment.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(joining(" "));
    return add("assignment", assignment, text);
  }

  public ResultSheet addClassSizes(Coloring coloring) {
    List<Integer> sizes = Arrays.stream(coloring.classSizes()).boxed().toList();
    return add("classSizes", sizes, sizes.stream().map(String::valueOf).collect(joining(" ")));
  }

  public ResultSheet addStart(Coloring start) {
    return add(goal.isCut() ? "startValue" : "startObjective", goal.score(start));
  }

  public ResultSheet addBound(long bound) {
    return add(goal.isCut() ? "upperBound" : "objectiveBound", form.boundOf(bound));
  }

  /**
   * Adds how far a coloring lies from a bound on all colorings.
   *
   * @throws IllegalStateException if it beats the bound, which only a bug can bring about
   */
  public ResultSheet addGap(Coloring coloring, long bound) {
    BigDecimal score = goal.score(coloring);
    BigDecimal limit = form.boundOf(bound);
    BigDecimal gap =
        (goal.isMaximized() ? limit.subtract(score) : score.subtract(limit)).stripTrailingZeros();
    if (gap.signum() < 0) {
      throw new IllegalStateException(
          "a coloring reaches %s, and so beats the bound %s; trust neither"
              .formatted(score.toPlainString(), limit.toPlainString()));
    }
    String text = gap.toPlainString();
    if (score.signum() > 0 && gap.signum() > 0 && goal.isCut()) {
      BigDecimal percent =
          gap.scaleByPowerOfTen(2).divide(score, new MathContext(3, RoundingMode.UP));
      text += " (" + percent.toPlainString() + "% of the value)";
    }
    return add("gap", gap, text);
  }

  /** Returns whether a bound proves a coloring to be optimal, under the weights as written. */
  public boolean meets(Coloring coloring, long bound) {
    return !form.isRounded() && form.boundOf(bound).compareTo(goal.score(coloring)) == 0;
  }

  public ResultSheet addFlips(List<Flip> flips) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Flip flip : flips) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("k", flip.k());
      entry.put("gain", form.gainOf(flip.gain()));
      entry.put("seconds", seconds(flip.seconds()));
      entries.add(entry);
    }
    String gain = form.gainOf(flips.stream().mapToLong(Flip::gain).sum()).toPlainString();
    int largest = flips.stream().mapToInt(Flip::k).max().orElse(0);
    String summary = "%s (gain %s, largest k = %s)".formatted(flips.size(), gain, largest);
    return add("flips", entries, flips.isEmpty() ? "0" : summary);
  }

  /** Takes the arguments of {@link Formulation#radiusOf}. */
  public ResultSheet addCertifiedRadius(int proved, Coloring searched, Coloring shown) {
    int radius = form.radiusOf(proved, searched, shown);
    String meaning =
        radius >= file.graph().vertexCount()
            ? "all vertices"
            : "no flip of up to " + radius + (radius == 1 ? " vertex" : " vertices") + " improves";
    return add(
        "certifiedRadius",
        radius,
        radius + " (" + (radius == 0 ? "nothing proved" : meaning) + ")");
  }

  public ResultSheet addEnding(StopReason reason, double seconds) {
    String status = form.meaningOf(reason).name().toLowerCase(Locale.ROOT).replace('_', '-');
    return add("status", status).add("seconds", seconds(seconds));
  }

  public static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_EVEN);
  }

  /** Adds the time to a target, to the microsecond. */
  public ResultSheet addSecondsToTarget(double seconds) {
    return add("secondsToTarget", microseconds(seconds));
  }

  public static BigDecimal microseconds(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.UP);
  }

  /** Returns the coloring of {@link #addColoring}. */
  public Optional<Coloring> coloring() {
    return Optional.ofNullable(found);
  }

  /** Returns the keys and their values, without the coloring. */
  public Map<String, Object> fields() {
    Map<String, Object> all = new LinkedHashMap<>(fields);
    if (form.isRounded()) {
      all.put("roundingError", form.roundingError());
    }
    return all;
  }

  /** Returns the fields, and a graph's coloring as in its file: by name, with colors from 1. */
  public Map<String, Object> fieldsWithColoring() {
    Map<String, Object> all = fields();
    if (found != null && file.model().isEmpty()) {
      all.put("coloring", byName(file, found, 1));
    }
    return all;
  }

  /** Returns a line for each field, such as {@code upper bound: 12}. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    texts.forEach((key, text) -> lines.add(label(key) + ": " + text));
    if (form.isRounded()) {
      lines.add("rounding error: at most " + form.roundingError().toPlainString());
    }
    return lines;
  }

  /** Returns a key in words. */
  public static String label(String key) {
    return key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** Returns each vertex's color, counted from the first, or each variable's value. */
  public static Map<String, Integer> byName(GraphFile file, Coloring coloring, int first) {
    if (file.model().isPresent()) {
      return file.model().get().assignment(coloring);
    }
    Map<String, Integer> colors = new LinkedHashMap<>();
    for (int v = 0; v < coloring.vertexCount(); v++) {
      colors.put(file.vertexName(v), coloring.colorOf(v) + first);
    }
    return colors;
  }
}
