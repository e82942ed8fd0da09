package maxccut.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves open: a value for some of the {@link ReadFlag}s. Immutable. Start from
 * {@link #defaults()}, and add what an {@link InputException} offers.
 */
public final class ReadOptions {
  /** What an edge weighs that is listed more than once, in either direction. */
  public enum Repeats {
    /** As the file shows; it is refused if it does not. */
    AUTO,
    /** The sum of the listed weights. */
    SUM,
    /** The listed weight, which must be the same each time. */
    ONCE,
    /** The listed weight with the fewest decimals, or else the first. */
    SHORTEST
  }

  /** Whether the first row of a table is a header. */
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

  private final Map<ReadFlag, String> given = new EnumMap<>(ReadFlag.class);

  private ReadOptions() {}

  /** Returns the options that leave everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /**
   * Sets a flag as the command line would. What is ignored already stays so.
   *
   * @param value "true" for a switch
   * @throws IllegalArgumentException if the flag does not take this value
   */
  public ReadOptions with(ReadFlag flag, String value) {
    ReadOptions copy = new ReadOptions();
    copy.given.putAll(given);
    boolean adds = flag == ReadFlag.IGNORE && has(flag);
    copy.given.put(flag, flag.checked(adds ? get(flag) + "," + value : value));
    copy.given.values().remove("");
    return copy;
  }

  /** Sets several flags, such as one of {@link InputException#readings}. */
  public ReadOptions with(Map<ReadFlag, String> flags) {
    ReadOptions options = this;
    for (Map.Entry<ReadFlag, String> flag : flags.entrySet()) {
      options = options.with(flag.getKey(), flag.getValue());
    }
    return options;
  }

  /** Returns these options with another format. */
  public ReadOptions withFormat(GraphFormat format) {
    return with(ReadFlag.FORMAT, format.name());
  }

  /** Returns these options with another rule for repeated edges. */
  public ReadOptions withRepeats(Repeats repeats) {
    return with(ReadFlag.REPEATS, repeats.name());
  }

  /** Returns these options with another answer to whether there is a header. */
  public ReadOptions withHeader(Header header) {
    return with(ReadFlag.HEADER, header.name());
  }

  /** Returns these options with other columns. */
  public ReadOptions withColumns(String... columns) {
    return with(ReadFlag.COLUMNS, String.join(",", columns));
  }

  /** Returns these options with another decimal mark. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return with(ReadFlag.DECIMAL, decimalMark.name());
  }

  /** Returns these options with another encoding. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(ReadFlag.ENCODING, encoding.name());
  }

  /** Returns the flags that are set. */
  public Map<ReadFlag, String> flags() {
    return Collections.unmodifiableMap(given);
  }

  /** Returns a flag's value, or the empty text. A word among its choices is in lowercase. */
  public String get(ReadFlag flag) {
    return given.getOrDefault(flag, "");
  }

  /** Returns whether a flag is set. */
  public boolean has(ReadFlag flag) {
    return given.containsKey(flag);
  }

  /** Returns whether a flag has this value. */
  public boolean has(ReadFlag flag, String value) {
    return get(flag).equals(value);
  }

  /** Returns whether {@link ReadFlag#IGNORE} lists this. */
  public boolean ignores(String what) {
    return get(ReadFlag.IGNORE).contains(what);
  }

  /** Returns the kind of model that was asked for, if any. */
  public @Nullable Problem problem() {
    return has(ReadFlag.PROBLEM, "qubo")
        ? Problem.QUBO
        : has(ReadFlag.PROBLEM, "ising") ? Problem.ISING : null;
  }

  /** Returns whether a flag is set that only a model can use. */
  public boolean asksForModel() {
    return problem() != null || given.keySet().stream().anyMatch(ReadFlag::isOfModels);
  }

  /** Returns whether the graph is to be clustered. */
  public boolean isClustering() {
    return has(ReadFlag.PROBLEM, "clustering");
  }

  /** Returns whether the graph is to be divided into communities. */
  public boolean isModularity() {
    return has(ReadFlag.PROBLEM, "modularity");
  }

  /** Returns the file's format. */
  public GraphFormat format() {
    return GraphFormat.valueOf(constant(ReadFlag.FORMAT));
  }

  /** Returns what an edge weighs that is listed more than once. */
  public Repeats repeats() {
    return Repeats.valueOf(constant(ReadFlag.REPEATS));
  }

  /** Returns whether the first row of a table is a header. */
  public Header header() {
    return Header.valueOf(constant(ReadFlag.HEADER));
  }

  /** Returns the columns of the ends, and perhaps of weight and sign; none to detect them. */
  public List<String> columns() {
    return has(ReadFlag.COLUMNS) ? List.of(get(ReadFlag.COLUMNS).split(",", -1)) : List.of();
  }

  /** Returns the decimal mark in weights. */
  public DecimalMark decimalMark() {
    return DecimalMark.valueOf(constant(ReadFlag.DECIMAL));
  }

  /** Returns the encoding that was named, if any. */
  public @Nullable Charset encoding() {
    return has(ReadFlag.ENCODING) ? Charset.forName(get(ReadFlag.ENCODING)) : null;
  }

  /** Returns flags as a shell takes them. */
  static String asTyped(Map<ReadFlag, String> flags) {
    List<String> words = new ArrayList<>();
    flags.forEach(
        (flag, value) -> {
          words.add("--" + flag.key());
          if (!flag.label().isEmpty()) {
            words.add(
                value.matches("[\\w.,=+-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
          }
        });
    return String.join(" ", words);
  }

  private String constant(ReadFlag flag) {
    return given.getOrDefault(flag, "auto").toUpperCase(Locale.ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions options && given.equals(options.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  /** Returns the flags that are set, as a shell takes them. */
  @Override
  public String toString() {
    return asTyped(given);
  }
}
