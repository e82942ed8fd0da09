package maxccut.io.internal.detect;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.formats.DimacsReader;
import maxccut.io.internal.formats.MatrixMarketReader;
import maxccut.io.internal.formats.MetisReader;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;

/** Tells the formats apart: by content where it has a mark of its own, and then by name. */
public final class FormatDetection {
  private static final int LONGEST_OPENING = 1 << 16;
  private static final Set<String> METIS_EXTENSIONS = Set.of("graph", "metis", "chaco");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|(?:\\w+:)?graphml)");
  private static final Pattern GML = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");
  private static final Pattern DOT =
      Pattern.compile(
          "(?im)(?:^|\\*/)\\h*+(?:strict\\s++)?(?:di)?graph"
              + "(?:\\s*+\"[^\"]*+\"|\\s++[^\\s{]++)?\\s*+\\{(?!['}])");

  private FormatDetection() {}

  /** Returns the format, or AUTO for what can only be an edge table or METIS. */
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
    if (XML.matcher(opening).lookingAt()) {
      return GraphFormat.GRAPHML;
    } else if (DOT.matcher(opening).find()) {
      return GraphFormat.DOT;
    } else if (GML.matcher(opening).find()) {
      return GraphFormat.GML;
    }
    return switch (source.extension()) {
      case "graphml" -> GraphFormat.GRAPHML;
      case "gml" -> GraphFormat.GML;
      case "dot", "gv" -> GraphFormat.DOT;
      case "col", "clq", "dimacs" -> GraphFormat.DIMACS;
      case "mtx" -> GraphFormat.MTX;
      default -> GraphFormat.AUTO;
    };
  }

  /**
   * Reads a file of bare rows. If all its vertices have one degree, a METIS file looks like an edge
   * table; but hardly any edge table passes for METIS, where each neighbor must be listed back.
   */
  public static Listing readRows(Source source, ReadOptions options) throws IOException {
    List<String> lines = TextRows.sampleLines(source);
    List<Integer> widths =
        lines.stream()
            .filter(line -> line.matches("[-+.\\d\\s\\h]++"))
            .map(line -> Fields.trim(line).split("[\\s\\h]+", -1).length)
            .toList();
    boolean tableOptions =
        !options.columns().isEmpty() || options.header() != ReadOptions.Header.AUTO;
    if (tableOptions || 2 * widths.size() <= lines.size()) {
      return EdgeTableReader.read(source, options);
    }
    List<Integer> bodyWidths = widths.stream().skip(1).distinct().toList();
    boolean namedAsMetis = METIS_EXTENSIONS.contains(source.extension());
    boolean shapedAsRudy = widths.get(0) == 2 && bodyWidths.equals(List.of(3));
    if (bodyWidths.size() > 2 || (namedAsMetis && !shapedAsRudy)) {
      return readMetis(source, options);
    }
    try {
      Listing metis = MetisReader.read(source, options);
      return metis.edges().size() > 0 ? metis : EdgeTableReader.read(source, options);
    } catch (InputException notMetis) {
      return EdgeTableReader.read(source, options);
    }
  }

  private static Listing readMetis(Source source, ReadOptions options) throws IOException {
    try {
      return MetisReader.read(source, options);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " (read as METIS; see --format)");
    }
  }
}
