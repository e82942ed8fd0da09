package maxccut.io.internal.detect;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.DimacsReader;
import maxccut.io.internal.formats.Graph6Lines;
import maxccut.io.internal.formats.MatrixMarketReader;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.formats.PajekReader;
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
import maxccut.io.internal.text.TextRows;

/** Tells the formats apart: by content where it has a mark of its own, and then by name. */
public final class FormatDetection {
  private static final int LONGEST_OPENING = 1 << 16;
  private static final Set<String> METIS_EXTENSIONS = Set.of("graph", "metis", "chaco");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|(?:\\w+:)?(?:graphml|gexf))");
  private static final Pattern GEXF = Pattern.compile("<(?:\\w+:)?gexf[\\s>]");
  private static final Pattern GML = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");
  private static final Pattern DOT =
      Pattern.compile(
          "(?im)(?:^|\\*/)\\h*+(?:strict\\s++)?(?:di)?graph"
              + "(?:\\s*+\"[^\"]*+\"|\\s++[^\\s{]++)?\\s*+\\{(?!['}])");

  private FormatDetection() {}

  /** Returns the format, or AUTO for bare rows. */
  public static GraphFormat byMarks(Source source) throws IOException {
    StringBuilder opening = new StringBuilder();
    try (Lines lines = source.lines()) {
      for (String line = lines.next();
          line != null && opening.length() < LONGEST_OPENING;
          line = lines.next()) {
        if (MatrixMarketReader.BANNER.matcher(line).lookingAt()) {
          return GraphFormat.MTX;
        }
        if (DimacsReader.PROBLEM_LINE.matcher(line).lookingAt()) {
          return GraphFormat.DIMACS;
        }
        opening.append(line, 0, Math.min(line.length(), LONGEST_OPENING)).append('\n');
      }
    }
    List<String> sample = TextRows.sampleLines(source);
    ForeignFormats.refuse(source, String.join("\n", sample) + "\n");
    String first = sample.isEmpty() ? "" : sample.get(0);
    if (XML.matcher(opening).lookingAt()) {
      return GEXF.matcher(opening).find() ? GraphFormat.GEXF : GraphFormat.GRAPHML;
    } else if (PajekReader.OPENING.matcher(first).lookingAt()) {
      return GraphFormat.PAJEK;
    } else if (isLiteral(sample)) {
      return GraphFormat.JSON;
    } else if (Graph6Lines.areCodes(sample)) {
      return GraphFormat.GRAPH6;
    } else if (DOT.matcher(opening).find()) {
      return GraphFormat.DOT;
    } else if (GML.matcher(opening).find()) {
      return GraphFormat.GML;
    } else if (AdjacencyReader.hasMarks(sample)) {
      return GraphFormat.ADJLIST;
    }
    return switch (source.extension()) {
      case "graphml" -> GraphFormat.GRAPHML;
      case "gml" -> GraphFormat.GML;
      case "dot", "gv" -> GraphFormat.DOT;
      case "col", "clq", "dimacs" -> GraphFormat.DIMACS;
      case "mtx" -> GraphFormat.MTX;
      case "gexf" -> GraphFormat.GEXF;
      case "g6", "s6" -> GraphFormat.GRAPH6;
      case "adjlist" -> GraphFormat.ADJLIST;
      default -> GraphFormat.AUTO;
    };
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
  static Listing readRows(Source source) throws IOException {
    if (!source.options().columns().isEmpty()
        || source.options().header() != ReadOptions.Header.AUTO) {
      return EdgeTableReader.read(source);
    }
    List<String> lines = TextRows.sampleLines(source);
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
