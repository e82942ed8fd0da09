package maxccut.io.internal.model;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import maxccut.io.GraphFormat;
import maxccut.io.Problem;
import maxccut.io.ReadOptions;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Lines;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/** Reads models that have an entry on each row: triplets, dimod's COO files, and qbsolv's. */
public final class TermFiles {
  private static final Pattern VARTYPE =
      Pattern.compile("(?i)\\s*#.*vartype\\s*[=:]\\s*(?:Vartype\\.)?(SPIN|BINARY)\\b.*");
  private static final Pattern QBSOLV = Pattern.compile("(?i)\\s*p\\s+qubo\\s.*");
  private static final Pattern OPENING_COMMENT = Pattern.compile("(?i)\\s*(|[#%].*|c(\\W.*)?)");

  private TermFiles() {}

  /** Returns the model in a file that says that it is one, or else null. */
  public static @Nullable Terms readIfMarked(Source source, ReadOptions options)
      throws IOException {
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        Matcher vartype = VARTYPE.matcher(line);
        if (vartype.matches()) {
          Problem problem =
              vartype.group(1).equalsIgnoreCase("SPIN") ? Problem.ISING : Problem.QUBO;
          return new Terms(
              EdgeTableReader.read(source, options.withHeader(Header.NO)),
              "dimod COO",
              problem,
              BigDecimal.ZERO);
        }
        if (QBSOLV.matcher(line).matches()) {
          return new Terms(readQbsolv(source, options), "qbsolv", Problem.QUBO, BigDecimal.ZERO);
        }
        if (!OPENING_COMMENT.matcher(line).matches()) {
          break;
        }
      }
    }
    return null;
  }

  /** Reads a matrix, or rows {@code i j q} among which a linear term may be just {@code i q}. */
  public static Listing readRows(Source source, ReadOptions options) throws IOException {
    TableChoice choice = new TableChoice(source, options, true);
    boolean open =
        options.format() == GraphFormat.MATRIX
            || (options.format() == GraphFormat.AUTO
                && options.columns().isEmpty()
                && options.header() == Header.AUTO);
    Listing matrix = open ? choice.otherThanEdges() : null;
    if (matrix != null) {
      return matrix;
    }
    char delimiter = Fields.detectDelimiter(TextRows.sampleLines(source));
    List<TextRow> rows;
    try (TextRows all = new TextRows(source, delimiter)) {
      rows = all.take(Integer.MAX_VALUE);
    }
    boolean titled = rows.isEmpty() || !Numbers.isNumber(rows.get(0).get(rows.get(0).width() - 1));
    if (titled || !options.columns().isEmpty()) {
      return EdgeTableReader.read(source, options);
    }
    return choice.warned(readTriplets(source, options, rows));
  }

  private static Listing readTriplets(Source source, ReadOptions options, List<TextRow> all) {
    // OR-Library's files begin with their number of problems, and others with that of variables.
    TextRow lone = all.get(0).width() == 1 && all.size() > 1 ? all.get(0) : null;
    List<TextRow> rows = lone == null ? all : all.subList(1, all.size());
    TextRow counts = isCounts(source, options, rows) ? rows.get(0) : null;
    if (lone != null && counts != null && Numbers.whole(lone.get(0)) != 1) {
      throw source.error(
          lone.line(), "the file announces " + lone.get(0) + " problems; give one to a file");
    }
    List<TextRow> body = counts == null ? rows : rows.subList(1, rows.size());
    NamedEdges entries = new NamedEdges(source, options);
    for (TextRow row : body) {
      if (row.width() < 2 || row.width() > 3 || row.fields().contains("")) {
        throw source.error(row.line(), "expected 'i j q' or 'i q', but found " + row.quoted());
      }
      entries.add(row.get(0), row.get(row.width() - 2), row.get(row.width() - 1), row.line());
    }
    TextRow size = counts != null ? counts : lone;
    if (size != null) {
      long n = Numbers.whole(size.get(0));
      Listing.checkCounts(source, size.line(), n, 0);
      var used = variablesIn(body);
      long first = used.getMin() == 0 ? 0 : 1;
      if (used.getMin() < 0 || used.getMax() >= first + n) {
        throw source.error(
            size.line(),
            "the entries have other variables than the " + n + " that this line announces");
      }
      LongStream.range(first, first + n)
          .forEach(variable -> entries.declare(Long.toString(variable)));
    }
    return entries.toListing(counts == null ? GraphFormat.EDGES : GraphFormat.RUDY);
  }

  /** Decides whether the first row is {@code n m}, which looks just like a linear term. */
  private static boolean isCounts(Source source, ReadOptions options, List<TextRow> rows) {
    TextRow first = rows.get(0);
    List<TextRow> rest = rows.subList(1, rows.size());
    boolean shaped =
        first.isAllWhole()
            && (first.width() == 2 || (first.width() == 3 && first.get(2).equals("0")))
            && Numbers.whole(first.get(0)) > 0
            && Numbers.whole(first.get(1)) >= 0;
    if (!shaped || options.header() == Header.NO) {
      return false;
    }
    boolean fits =
        Numbers.whole(first.get(1)) == rest.size()
            && variablesIn(rest).getMax() <= Numbers.whole(first.get(0));
    long linear = rest.stream().filter(row -> row.width() == 2).count();
    if (options.header() == Header.AUTO && (first.width() == 3 || linear > 0) && !fits) {
      refuseSeveralProblems(source, rows);
      return false;
    }
    boolean hasOwnTerm =
        rest.stream().anyMatch(row -> row.width() == 2 && row.get(0).equals(first.get(0)));
    if (options.header() == Header.AUTO && linear > 0 && !hasOwnTerm) {
      throw source.error(
          first.line(),
          first.quoted()
              + " may be the counts, or a linear term; pass --header yes or --header no");
    }
    if (Numbers.whole(first.get(1)) != rest.size()) {
      throw source.error(
          first.line(),
          Listing.wrongCount(Numbers.whole(first.get(1)), rest.size(), "entries")
              + " (if this line is a linear term, pass --header no)");
    }
    return true;
  }

  /**
   * In a file of several problems, just m triplets follow a first row {@code n m}, and then the
   * next.
   */
  private static void refuseSeveralProblems(Source source, List<TextRow> rows) {
    long m = Numbers.whole(rows.get(0).get(1));
    int next = 1;
    while (next < rows.size() && rows.get(next).width() == 3) {
      next++;
    }
    if (rows.get(0).width() == 2
        && m > 0
        && next == m + 1
        && next + 1 < rows.size()
        && rows.get(next).get(0).equals(rows.get(0).get(0))) {
      throw source.error(rows.get(next).line(), "a second problem begins; give one to a file");
    }
  }

  private static LongSummaryStatistics variablesIn(List<TextRow> rows) {
    return rows.stream()
        .flatMap(row -> row.fields().stream().limit(row.width() - 1L))
        .mapToLong(Numbers::whole)
        .summaryStatistics();
  }

  /** The line {@code p qubo topology variables linear quadratic}, then triplets from 0. */
  private static Listing readQbsolv(Source source, ReadOptions options) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      rows.alsoSkip(line -> line.stripLeading().regionMatches(true, 0, "c", 0, 1));
      TextRow problem = rows.next();
      if (problem == null
          || problem.width() != 6
          || problem.fields().stream().skip(3).anyMatch(field -> Numbers.small(field) < 0)) {
        throw rows.error("expected 'p qubo topology variables linear quadratic'");
      }
      int n = Numbers.small(problem.get(3));
      Listing.checkCounts(source, problem.line(), n, 0);
      EdgeList entries = new EdgeList();
      WeightParser weights = new WeightParser(source, options, false);
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        int i = Numbers.small(row.get(0));
        int j = Numbers.small(row.get(1));
        if (row.width() != 3 || Math.min(i, j) < 0 || Math.max(i, j) >= n) {
          throw rows.error(
              "expected 'i j q' with i and j from 0 to " + (n - 1) + ", but found " + row.quoted());
        }
        entries.add(i, j, weights.parse(row.get(2), row.line()));
      }
      weights.finish();
      long announced = (long) Numbers.small(problem.get(4)) + Numbers.small(problem.get(5));
      if (entries.size() != announced) {
        throw rows.error(Listing.wrongCount(announced, entries.size(), "entries"));
      }
      return new Listing(GraphFormat.EDGES, VertexNames.range(0, n), entries);
    }
  }
}
