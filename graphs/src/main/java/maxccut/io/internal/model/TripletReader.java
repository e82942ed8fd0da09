package maxccut.io.internal.model;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.table.EdgeTableReader;
import maxccut.io.internal.table.TableChoice;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;

/** Reads models that have an entry on each row, or are a matrix. */
public final class TripletReader {
  private TripletReader() {}

  /** Reads a matrix, or rows {@code i j q} among which a linear term may be just {@code i q}. */
  public static Listing read(Source source) {

    boolean open =
        source.options().format() == GraphFormat.MATRIX
            || (source.options().format() == GraphFormat.AUTO
                && source.options().columns().isEmpty()
                && source.options().header() == Header.AUTO);
    Listing matrix = open ? TableChoice.otherThanEdges(source) : null;
    if (matrix != null) {
      return matrix;
    }
    List<TextRow> rows = source.rows(source.delimiter(), Integer.MAX_VALUE);
    boolean titled = rows.isEmpty() || !Numbers.isNumber(rows.get(0).get(rows.get(0).width() - 1));
    if (titled || !source.options().columns().isEmpty()) {
      return EdgeTableReader.read(source);
    }
    return readTriplets(source, rows);
  }

  /** Reads Zimpl's {@code .qs}: the line {@code [p] n m}, then just m rows {@code i j q}. */
  static Listing readCounted(Source source) {
    List<TextRow> rows;
    Predicate<String> comment = line -> line.matches("\\h*+(\"#.*|[cC]\\b.*)");
    List<String> sample = source.sample().stream().filter(comment.negate()).toList();
    try (TextRows all = new TextRows(source, Fields.detectDelimiter(sample))) {
      all.alsoSkip(comment);
      rows = all.take(Integer.MAX_VALUE);
    }
    if (!rows.isEmpty() && rows.get(0).get(0).equals("p")) {
      rows.set(0, rows.get(0).from(1));
    }
    if (rows.isEmpty()
        || rows.get(0).width() != 2
        || !isCounts(source.with(ReadFlag.HEADER, "yes"), rows)) {
      throw source.error(
          rows.isEmpty() ? 1 : rows.get(0).line(),
          "expected 'n m', the numbers of variables and entries");
    }
    for (TextRow row : rows.subList(1, rows.size())) {
      if (row.width() != 3) {
        throw source.error(row.line(), "expected 'i j q', but found " + row.quoted());
      }
    }
    return readTriplets(source.with(ReadFlag.HEADER, "yes"), rows);
  }

  private static Listing readTriplets(Source source, List<TextRow> all) {
    // OR-Library's files begin with their number of problems, and others with that of variables.
    TextRow lone = all.get(0).width() == 1 && all.size() > 1 ? all.get(0) : null;
    if (lone != null && !Numbers.isWhole(lone.get(0))) {
      throw source.error(
          lone.line(),
          lone.quoted() + " is no count; if it is a constant, remove it and pass --offset");
    }
    List<TextRow> rows = lone == null ? all : all.subList(1, all.size());
    TextRow counts = isCounts(source, rows) ? rows.get(0) : null;
    if (lone != null && counts != null && lone.whole(0) != 1) {
      throw source.error(
          lone.line(), "the file announces " + lone.get(0) + " problems; give one to a file");
    }
    List<TextRow> body = counts == null ? rows : rows.subList(1, rows.size());
    refuseStrayWord(source, body);
    if (body.size() > 1
        && body.stream().allMatch(row -> row.width() == 2 && row.isAllWhole())
        && !source.has(ReadFlag.CONVENTION)) {
      throw source
          .error(
              "no row has three fields; if the rows are couplings they lack their values, and else they are all linear terms")
          .or(ReadFlag.CONVENTION, "dimod");
    }
    NamedEdges entries = new NamedEdges(source);
    for (TextRow row : body) {
      if (row.width() < 2 || row.width() > 3 || row.fields().contains("")) {
        throw source.error(row.line(), "expected 'i j q' or 'i q', but found " + row.quoted());
      }
      entries.add(row.get(0), row.get(row.width() - 2), row.get(row.width() - 1), row.line());
    }
    TextRow size = counts != null ? counts : lone;
    if (size != null) {
      long n = size.whole(0);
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
    Listing listing = entries.toListing(counts == null ? GraphFormat.EDGES : GraphFormat.RUDY);
    if (lone != null && counts == null) {
      listing.edges().note(lone.get(0) + " is the number of variables");
    }
    if (counts != null
        && counts.width() == 3
        && counts.whole(2) != 0
        && !source.has(ReadFlag.OFFSET)) {
      throw source
          .error(
              counts.line(),
              "the third number of " + counts.quoted() + " may be the objective's constant")
          .or(ReadFlag.OFFSET, counts.get(2), "0");
    }
    return listing;
  }

  /**
   * Among numbered variables, a word with a number is a title or a constant, and no linear term.
   */
  private static void refuseStrayWord(Source source, List<TextRow> rows) {
    List<TextRow> words =
        rows.stream()
            .filter(
                row ->
                    !Numbers.isNumber(row.get(0))
                        || (row.width() == 3 && !Numbers.isNumber(row.get(1))))
            .toList();
    if (!words.isEmpty()
        && words.size() < rows.size()
        && words.stream().allMatch(row -> row.width() == 2 || row.get(1).matches("[:=]"))) {
      throw source.error(
          words.get(0).line(),
          words.get(0).quoted()
              + " is no entry, as the variables are numbers; remove it, and for a constant pass --offset");
    }
  }

  /** Decides whether the first row is {@code n m}, which looks just like a linear term. */
  private static boolean isCounts(Source source, List<TextRow> rows) {
    TextRow first = rows.get(0);
    List<TextRow> rest = rows.subList(1, rows.size());
    if (hasCountsAndNumber(first, rest) && source.options().header() != Header.NO) {
      if (source.options().header() == Header.YES) {
        return true;
      }
      throw source
          .error(first.line(), first.quoted() + " may be an entry, or the counts with a constant")
          .or(ReadFlag.HEADER, "no", "yes");
    }
    boolean shaped =
        first.isAllWhole()
            && (first.width() == 2 || (first.width() == 3 && first.get(2).equals("0")))
            && first.whole(0) > 0
            && first.whole(1) >= 0;
    if (!shaped || source.options().header() == Header.NO) {
      return false;
    }
    boolean fits = first.whole(1) == rest.size() && variablesIn(rest).getMax() <= first.whole(0);
    long linear = rest.stream().filter(row -> row.width() == 2).count();

    if (source.options().header() == Header.AUTO && (first.width() == 3 || linear > 0) && !fits) {
      refuseSeveralProblems(source, rows);
      return false;
    }
    boolean hasOwnTerm =
        rest.stream().anyMatch(row -> row.width() == 2 && row.get(0).equals(first.get(0)));
    if (source.options().header() == Header.AUTO && linear > 0 && !hasOwnTerm) {
      throw source
          .error(first.line(), first.quoted() + " may be the counts, or a linear term")
          .or(ReadFlag.HEADER, "yes", "no");
    }
    if (first.whole(1) != rest.size()) {
      throw source
          .error(
              first.line(),
              Listing.wrongCount(first.whole(1), rest.size(), "entries")
                  + " (unless this line is a linear term)")
          .or(ReadFlag.HEADER, "no");
    }
    return true;
  }

  /** Returns whether a row {@code n m q} counts the rest, in which m is no variable. */
  private static boolean hasCountsAndNumber(TextRow first, List<TextRow> rest) {
    long n = first.whole(0);
    return first.width() == 3
        && !first.get(2).equals("0")
        && first.whole(1) == rest.size()
        && rest.size() > n + 1
        && n > 1
        && variablesIn(rest).getMin() >= 0
        && variablesIn(rest).getMax() <= n;
  }

  /**
   * In a file of several problems, just m triplets follow a first row {@code n m}, and then the
   * next.
   */
  private static void refuseSeveralProblems(Source source, List<TextRow> rows) {
    long m = rows.get(0).whole(1);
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
}
