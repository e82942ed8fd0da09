package maxccut.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a graph file leaves open. Start from {@link #defaults()}, which detects everything.
 *
 * @param format the file's format
 * @param repeats what an edge that is listed more than once weighs
 * @param header whether the first row of an edge list is a header
 * @param columns the columns of an edge list that hold the two ends and, if there is a third, the
 *     weight, each by name or by position from 1; empty to detect them
 * @param decimalMark the decimal mark in weights
 * @param encoding the encoding of a file with no byte-order mark; null to detect it
 */
public record ReadOptions(
    GraphFormat format,
    Repeats repeats,
    Header header,
    List<String> columns,
    DecimalMark decimalMark,
    @Nullable Charset encoding) {

  /** What an edge weighs that is listed more than once, in either direction. */
  public enum Repeats {
    /** Once if the file has no weights or mirrors every edge, and otherwise the sum. */
    AUTO,
    /** The sum of the listed weights. */
    SUM,
    /** The listed weight, which must be the same each time. */
    ONCE
  }

  /** Whether the first row of an edge list is a header. */
  public enum Header {
    /** Detect it. */
    AUTO,
    /** The first row is no edge. */
    YES,
    /** Every row is an edge. */
    NO
  }

  /** The decimal mark. The other of the two marks then groups thousands. */
  public enum DecimalMark {
    /** Detect it. */
    AUTO,
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** Checks that there are no columns, two or three, and that they differ. */
  public ReadOptions {
    columns = List.copyOf(columns);
    if (columns.size() == 1
        || columns.size() > 3
        || columns.stream().distinct().count() < columns.size()) {
      throw new IllegalArgumentException(
          "--columns takes two or three different columns: SOURCE,TARGET[,WEIGHT]");
    }
  }

  /** Returns the options that detect everything. */
  public static ReadOptions defaults() {
    return new ReadOptions(
        GraphFormat.AUTO, Repeats.AUTO, Header.AUTO, List.of(), DecimalMark.AUTO, null);
  }

  /** Returns these options with another format. */
  public ReadOptions withFormat(GraphFormat format) {
    return new ReadOptions(format, repeats, header, columns, decimalMark, encoding);
  }

  /** Returns these options with another rule for repeated edges. */
  public ReadOptions withRepeats(Repeats repeats) {
    return new ReadOptions(format, repeats, header, columns, decimalMark, encoding);
  }

  /** Returns these options with another answer to whether there is a header. */
  public ReadOptions withHeader(Header header) {
    return new ReadOptions(format, repeats, header, columns, decimalMark, encoding);
  }

  /** Returns these options with other columns. */
  public ReadOptions withColumns(String... columns) {
    return new ReadOptions(format, repeats, header, List.of(columns), decimalMark, encoding);
  }

  /** Returns these options with another decimal mark. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return new ReadOptions(format, repeats, header, columns, decimalMark, encoding);
  }

  /** Returns these options with another encoding. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(format, repeats, header, columns, decimalMark, encoding);
  }
}
