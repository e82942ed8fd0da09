package maxccut.io.internal.detect;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.formats.Syntax;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.formats.Syntax.Opening;
import maxccut.io.internal.literal.LiteralGraphs;
import maxccut.io.internal.table.AdjacencyReader;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Tells the formats apart: by content where it has a mark of its own, and then by name. */
public final class FormatDetection {
  private static final int LONGEST_OPENING = 1 << 16;
  private static final Set<String> METIS_EXTENSIONS = Set.of("graph", "metis", "chaco");

  private FormatDetection() {}

  /** Returns the format, or AUTO for bare rows. */
  public static GraphFormat byMarks(Source source) {
    StringBuilder opening = new StringBuilder();
    try (Lines lines = source.lines()) {
      for (String line = lines.next();
          line != null && opening.length() < LONGEST_OPENING;
          line = lines.next()) {

        opening.append(line, 0, Math.min(line.length(), LONGEST_OPENING)).append('\n');
      }
    }
    List<String> sample = source.sample();
    Opening file = new Opening(opening.toString(), sample);
    Optional<GraphFormat> declared = marked(file, MarkPlace.OWN_LINE);
    if (declared.isPresent()) {
      return declared.get();
    }
    ForeignFormats.refuse(source, String.join("\n", sample) + "\n");
    return marked(file, MarkPlace.START)
        .or(() -> Optional.of(GraphFormat.JSON).filter(json -> isLiteral(sample)))
        .or(() -> marked(file, MarkPlace.ANYWHERE))
        .or(
            () ->
                Optional.of(GraphFormat.ADJLIST).filter(lists -> AdjacencyReader.hasMarks(sample)))
        .or(() -> find(format -> format.hasExtension(source.extension())))
        .orElse(GraphFormat.AUTO);
  }

  private static Optional<GraphFormat> marked(Opening file, MarkPlace place) {
    return find(
        format ->
            Syntax.of(format)
                .filter(syntax -> syntax.place() == place && syntax.isMarked().test(file))
                .isPresent());
  }

  private static Optional<GraphFormat> find(Predicate<GraphFormat> test) {
    return Arrays.stream(GraphFormat.values()).filter(test).findFirst();
  }

  /** A table's first name, or its title, may be in brackets too. */
  static boolean isLiteral(List<String> sample) {
    String first = sample.isEmpty() ? "" : sample.get(0).strip();
    if (sample.stream().limit(4).anyMatch(LiteralGraphs.SPARSE_ENTRY.asMatchPredicate())) {
      return true;
    }
    if (!LiteralParser.OPENING.matcher(first).lookingAt() || first.matches("\\[(,1|1,)].*")) {
      return false;
    }
    boolean table =
        first.matches("[(\\[][^\\])]*+[)\\]]\\h*+[\\t;|].*\\S.*")
            || (first.matches("[(\\[{][^\\s,:'\"]*+[)\\]}]\\S*+.*")
                && !first.startsWith("[[")
                && !first.matches("\\[\\d*+]"));
    boolean title =
        first.matches("[(\\[][\\p{L}\\h]*+\\p{L}[^,]*+")
            && sample.size() > 1
            && !sample.get(1).strip().startsWith(first.substring(0, 1));
    return !table && !title;
  }

  /**
   * Reads a file of bare rows. If all its vertices have one degree, a METIS file looks like an edge
   * table; but hardly any other table passes for METIS, where each neighbor must be listed back.
   */
  static Listing readRows(Source source) {
    if (!source.options().columns().isEmpty()
        || source.options().header() != ReadOptions.Header.AUTO) {
      return EdgeTableReader.read(source);
    }
    List<String> lines = source.sample();
    List<Integer> widths =
        lines.stream()
            .filter(line -> line.matches("[-+.\\d\\s\\h]++"))
            .map(line -> Fields.trim(line).split("[\\s\\h]+", -1).length)
            .toList();
    InputException damagedMetis = null;
    if (2 * widths.size() > lines.size()) {
      List<Integer> bodyWidths = widths.stream().skip(1).distinct().toList();
      boolean shapedAsRudy = widths.get(0) == 2 && bodyWidths.equals(List.of(3));
      boolean likely =
          bodyWidths.size() > 2 || (METIS_EXTENSIONS.contains(source.extension()) && !shapedAsRudy);
      try {
        Listing metis = MetisReader.read(source);
        if (likely || metis.edges().size() > 0) {
          return metis;
        }
      } catch (InputException e) {
        // Rows of two numbers under counts are a complete edge list, too.
        if (!bodyWidths.equals(List.of(2))
            && (likely || bodyWidths.size() > 1 || bodyWidths.contains(1))
            && MetisReader.endsEarly(source)) {
          throw e;
        }
        damagedMetis = likely ? e : null;
      }
    }
    Listing other = TableChoice.otherThanEdges(source);
    if (other != null) {
      return other;
    }
    if (damagedMetis != null) {
      throw new InputException(damagedMetis.reason() + ", if this is METIS")
          .or(ReadFlag.FORMAT, "adjlist");
    }
    try {
      return EdgeTableReader.read(source);
    } catch (InputException e) {
      throw withOtherFormats(e, lines);
    }
  }

  /**
   * Rows that fail as edges and are wider than those may be neighbors, cells or a whole list of
   * ends.
   */
  private static InputException withOtherFormats(InputException refusal, List<String> lines) {
    char delimiter = Fields.detectDelimiter(lines);
    List<TextRow> rows =
        lines.stream()
            .map(
                line ->
                    new TextRow(requireNonNullElse(Fields.split(line, delimiter), List.of()), 0))
            .toList();
    if (refusal.readings().stream()
            .noneMatch(
                reading ->
                    reading.containsKey(ReadFlag.COLUMNS) || reading.containsKey(ReadFlag.MISSING))
        && rows.stream().map(TextRow::width).distinct().count() < 3) {
      return refusal;
    }
    boolean even = rows.stream().allMatch(row -> row.width() == rows.get(0).width());
    boolean numbers =
        rows.stream().allMatch(row -> row.fields().stream().allMatch(Numbers::isNumber));
    InputException doubt = refusal;
    if (rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
        && rows.stream().noneMatch(Columns::namesBothEnds)
        && ((numbers && (!even || rows.get(0).width() > 3))
            || rows.stream().noneMatch(row -> Numbers.isNumber(row.get(2))))) {
      doubt = doubt.or(ReadFlag.FORMAT, "adjlist");
    }
    return even && numbers && rows.get(0).width() > 3
        ? doubt
            .or(ReadFlag.FORMAT, "transposed")
            .or(ReadFlag.FORMAT, "matrix")
            .and(ReadFlag.BIPARTITE, "yes")
        : doubt;
  }
}
