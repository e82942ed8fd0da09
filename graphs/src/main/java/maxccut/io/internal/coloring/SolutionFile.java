package maxccut.io.internal.coloring;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.graph.Coloring;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Reads a coloring that may come with its value, as solvers write it: first or last in the file.
 * The value is taken out only if the file cannot be read with it, and is then held against the true
 * one.
 */
public final class SolutionFile {
  private static final String NUMBER = "(?<number>[-+]?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d{1,3})?)";
  private static final Pattern FIRST =
      Pattern.compile("\\h*+" + NUMBER + "(?:$|[\\h,;:|]++)(?<rest>.*)");
  private static final Pattern LAST =
      Pattern.compile("(?<rest>|.*?[^\\h,;|][\\h,;|]++)" + NUMBER + "[\\h,;|]*+");
  private static final Pattern LABELED =
      Pattern.compile(
          "(?i)[\\p{L}\\h_-]{0,20}(?:cut|value|objective|energy|weight)[\\p{L}\\h_]{0,20}+[:=,;\\h]*+"
              + NUMBER
              + "[\\h,;]*+(?<rest>)");

  /** A number that may be the value, and what is left of its line. */
  private record StatedValue(BigDecimal number, long line, String rest, boolean setApart) {}

  private final Source source;

  private final ColoredGraph subject;

  /**
   * What is colored.
   *
   * @param valueOf gives a coloring's value in the file's units, or its objective
   */
  public record ColoredGraph(
      VertexNames names,
      OptionalInt colorCount,
      Function<ColorEntries, Coloring> decode,
      Function<Coloring, BigDecimal> valueOf) {}

  public SolutionFile(Source source, ColoredGraph subject) {
    this.source = source;
    this.subject = subject;
  }

  /** Tells {@code notes} what it assumed. */
  public Coloring read(Consumer<String> notes) {
    List<String> assumed = new ArrayList<>();
    Coloring coloring;
    try {
      coloring = byLabelsOrIds(source, assumed);
    } catch (InputException problem) {
      if (!problem.readings().isEmpty()
          && !problem.readings().get(0).containsKey(ReadFlag.IGNORE)) {
        throw problem;
      }
      coloring = withoutClaim(assumed).orElseThrow(() -> problem);
    }
    assumed.forEach(notes);
    return coloring;
  }

  private Coloring byLabelsOrIds(Source text, List<String> assumed) {
    try {
      return read(text, subject.names, assumed);
    } catch (InputException problem) {
      VertexNames ids = subject.names.ids();
      if (ids == null || !String.valueOf(problem.getMessage()).contains(ColoringReader.NO_VERTEX)) {
        throw problem;
      }
      try {
        Coloring coloring = read(text, ids, assumed);
        assumed.add("it names the vertices by their ids");
        return coloring;
      } catch (InputException again) {
        throw problem;
      }
    }
  }

  private Coloring read(Source text, VertexNames vertices, List<String> assumed) {
    assumed.clear();
    ColorEntries entries =
        new ColoringReader(text, vertices, subject.colorCount, assumed::add).read();
    Coloring coloring = subject.decode.apply(entries);
    entries
        .inexact()
        .ifPresent(entry -> assumed.add("entries such as " + quote(entry) + " rounded"));
    return coloring;
  }

  private Optional<Coloring> withoutClaim(List<String> assumed) {
    for (StatedValue claim : claims()) {
      Coloring coloring;
      try {
        coloring = byLabelsOrIds(source.withLines(Map.of(claim.line, claim.rest)), assumed);
      } catch (InputException e) {
        if (e.readings().isEmpty()) {
          continue;
        }
        throw e;
      }
      String verdict = judge(claim, coloring);
      if (verdict != null) {
        assumed.add(
            "the number " + claim.number.toPlainString() + " on line " + claim.line + verdict);
        return Optional.of(coloring);
      }
    }
    return Optional.empty();
  }

  /** Returns what the number is, or null if it may as well be one color too many. */
  private @Nullable String judge(StatedValue claim, Coloring coloring) {
    BigDecimal value = subject.valueOf.apply(coloring);
    double number = claim.number.doubleValue();
    boolean mayBeColor =
        number == Math.rint(number)
            && number >= -1
            && number <= coloring.colorCount() + (subject.colorCount.isEmpty() ? 1 : 0);
    if (claim.number.compareTo(
                value.setScale(Math.max(0, claim.number.scale()), RoundingMode.HALF_UP))
            == 0
        && (claim.setApart || !mayBeColor || value.compareTo(claim.number) == 0)) {
      return " is its value";
    }
    if (!claim.setApart && (mayBeColor || !claim.rest.isBlank())) {
      return null;
    }
    if (number == subject.names.count()) {
      return " is the number of vertices";
    }
    source.unused(
        "value",
        claim.line,
        "the file states the value %s, but its coloring as read has %s"
            .formatted(claim.number.toPlainString(), value.toPlainString()));
    return " is ignored";
  }

  private List<StatedValue> claims() {
    List<Map.Entry<Long, String>> ends = new ArrayList<>();
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.matches("[\\h,;]*+") && !TextRows.isComment(line)) {
          if (ends.size() == 3) {
            ends.remove(2);
          }
          ends.add(Map.entry(lines.number(), line));
        }
      }
    }
    List<StatedValue> claims = new ArrayList<>();
    if (!ends.isEmpty()) {
      boolean aboveLongerLine =
          ends.size() > 1
              && !ends.get(1).getValue().matches("\\h*+[-+]?\\d{1,2}(\\.\\d*)?[\\h,;]*+");
      add(claims, FIRST, ends.get(0), aboveLongerLine);
      add(claims, LABELED, ends.get(ends.size() - 1), true);
      add(claims, LAST, ends.get(ends.size() - 1), false);
    }
    return claims;
  }

  private static void add(
      List<StatedValue> claims, Pattern form, Map.Entry<Long, String> line, boolean apartIfAlone) {
    Matcher found = form.matcher(line.getValue());
    if (found.matches() && found.group("number").length() < 50) {
      String rest = found.group("rest");
      claims.add(
          new StatedValue(
              new BigDecimal(found.group("number")),
              line.getKey(),
              rest,
              apartIfAlone && rest.isBlank()));
    }
  }
}
