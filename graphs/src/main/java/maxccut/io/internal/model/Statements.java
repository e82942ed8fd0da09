package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.Problem;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.StatedCounts;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of its model besides the entries. Readers add to it, and {@link #join} then
 * holds it against what the user says.
 */
public final class Statements {
  /** The words for an objective's constant, for use in a pattern that ignores letter case. */
  static final String OFFSET_WORDS =
      "(?:(?:objective|obj|energy|qubo|ising|constant)[ _.,;\\t-]?(?:offset|const(?:ant)?|shift)|offset|const(?:ant)?)"
          + "(?:[ _,;\\t-]?(?:term|value|energy))?";

  static final String SCALE_WORDS =
      "(?:objective[ _]?)?(?:scale(?:[ _]?factor)?|scaling[ _]?factor)";
  static final Predicate<String> OFFSET = Pattern.compile("(?i)" + OFFSET_WORDS).asMatchPredicate();
  private static final Predicate<String> SCALE =
      Pattern.compile("(?i)" + SCALE_WORDS).asMatchPredicate();
  private static final Predicate<String> KIND =
      Columns.named("(var(iable)?|problem)?(type|domain)|problem");
  private static final Predicate<String> SENSE =
      Columns.named("(objective|obj)?(sense|direction)|objective");
  private static final Predicate<String> HARMLESS =
      Columns.named(
          "size|shape|seed|id|name|label|version|directed|multigraph|[xyz]|pos|date|time(stamp)?");

  private static final int MOST_REMARKS = 100_000;

  /** Whether an entry off the diagonal stands for its mirror image too. */
  enum Counting {
    OPEN,
    ONCE,
    MIRRORED
  }

  private final Source source;
  private final ReadOptions options;
  private final List<Remark> remarks = new ArrayList<>();
  private final Map<String, String> unused = new LinkedHashMap<>();
  private @Nullable Problem problem;
  private @Nullable Boolean maximize;
  private Counting counting = Counting.OPEN;
  private @Nullable BigDecimal offset;
  private @Nullable BigDecimal scale;
  private boolean scaleMultiplies;

  public Statements(Source source) {
    this.source = source;
    this.options = source.options();
  }

  boolean statesProblem() {
    return problem != null;
  }

  Problem kind() {
    return requireNonNull(problem != null ? problem : options.problem());
  }

  /** Takes what a format's definition says. */
  void format(Problem kind, Counting rule) {
    problem = kind;
    counting = rule;
  }

  void countOnce() {
    counting = Counting.ONCE;
  }

  void sense(boolean maximizes) {
    maximize = maximizes;
  }

  /** Says that the format defines a scale as a factor. Elsewhere it may as well be a divisor. */
  void scaleMultiplies() {
    scaleMultiplies = true;
  }

  void remark(Remark remark) {
    if (remarks.size() < MOST_REMARKS) {
      remarks.add(remark);
    }
  }

  /** Takes a named value of the whole model, and remembers a number for which it has no use. */
  void attribute(String name, String value, long line) {
    if (OFFSET.test(name)) {
      offset(number(value, line), line);
    } else if (SCALE.test(name)) {
      scale(number(value, line), line);
    } else if (KIND.test(name) && problemCalled(value) != null) {
      problem = problemCalled(value);
    } else if (SENSE.test(name) && value.matches("(?i)m(in|ax)(imi[sz]e|imi[sz]ation|imum)?")) {
      sense(value.regionMatches(true, 0, "max", 0, 3));
    } else if (name.matches("(?i)m(in|ax)imi[sz]e") && value.matches("(?i)true|false")) {
      sense(name.regionMatches(true, 0, "max", 0, 3) == value.equalsIgnoreCase("true"));
    } else if (Numbers.isNumber(value) && !StatedCounts.COUNT.matcher(name + ": " + value).find()) {
      unused(name, value);
    } else if (!value.equalsIgnoreCase("false")) {
      remark(new Remark(name + ": " + value, line, false));
    }
  }

  /** Remembers that a key or attribute holds numbers which are not read: this one, or several. */
  void unused(String name, String number) {
    if (!HARMLESS.test(name)) {
      unused.putIfAbsent(name, number);
    }
  }

  static @Nullable Problem problemCalled(String name) {
    if (name.matches("(?i)(.*\\.)?(spin|ising)")) {
      return Problem.ISING;
    }
    return name.matches("(?i)(.*\\.)?(binary|boolean|[qp]ubo)") ? Problem.QUBO : null;
  }

  void offset(BigDecimal value, long line) {
    offset = agreed(offset, value, ReadFlag.OFFSET, line);
  }

  /** Takes terms without a variable, which count beside any stated offset. */
  void addToOffset(BigDecimal constant) {
    offset = constant.add(requireNonNullElse(offset, BigDecimal.ZERO));
  }

  void scale(BigDecimal value, long line) {
    scale = agreed(scale, value, ReadFlag.SCALE, line);
  }

  private BigDecimal agreed(
      @Nullable BigDecimal earlier, BigDecimal value, ReadFlag flag, long line) {
    if (flag == ReadFlag.SCALE && value.signum() == 0) {
      throw source.error(line, "the scale is 0");
    }
    if (earlier != null && earlier.compareTo(value) != 0 && !options.has(flag)) {
      throw source
          .error(line, "the file states the %ss %s and %s".formatted(flag.key(), earlier, value))
          .or(flag, earlier.toString())
          .or(flag, value.toString());
    }
    return value;
  }

  BigDecimal number(String text, long line) {
    if (!Numbers.isNumber(text)) {
      throw source.error(line, "an offset or scale must be a number, not " + quote(text));
    }
    WeightParser parser = new WeightParser(source);
    BigDecimal number = parser.parse(text, line);
    parser.finish();
    return number;
  }

  /** Returns whether the format or the user says how often an entry counts. */
  boolean isCountingKnown() {
    return counting != Counting.OPEN
        || options.has(ReadFlag.CONVENTION)
        || options.has(ReadFlag.SYMMETRIC);
  }

  /** Joins what the file and the user say. It refuses if they disagree, or leave something open. */
  ObjectiveTerms join(Listing listing) {
    Problem kind = kind();
    if (options.has(ReadFlag.PROBLEM) && options.problem() != kind) {
      throw source.error(
          "the file says that it is %s model, so --problem %s does not fit"
              .formatted(
                  kind == Problem.QUBO ? "a QUBO" : "an Ising", options.get(ReadFlag.PROBLEM)));
    }
    String convention = options.get(ReadFlag.CONVENTION);
    boolean symmetric = options.has(ReadFlag.SYMMETRIC) || convention.matches("biqmac|orlib|mqlib");
    boolean maximizes = options.has(ReadFlag.MAXIMIZE) || convention.matches("orlib|mqlib");
    if ((symmetric && counting == Counting.ONCE)
        || (convention.equals("dimod") && (symmetric || counting == Counting.MIRRORED))) {
      throw source.error(
          "the flags and the format disagree on how often an entry counts; leave out --symmetric or --convention");
    }
    if (maximizes && Boolean.FALSE.equals(maximize)) {
      throw source.error("the file says to minimize; leave out --maximize and --convention");
    }
    if (listing.format() == GraphFormat.RUDY && !isCountingKnown()) {
      throw source
          .error(
              "under a line of counts, entries off the diagonal count twice and are minimized in Biq Mac, count twice and are maximized in OR-Library and MQLib, and count once in dimod")
          .or(ReadFlag.CONVENTION, "biqmac", "orlib", "dimod");
    }
    accountForRest(listing, kind);
    return new ObjectiveTerms(
        kind,
        maximizes || Boolean.TRUE.equals(maximize),
        symmetric || counting == Counting.MIRRORED,
        given(ReadFlag.OFFSET, requireNonNullElse(offset, BigDecimal.ZERO)),
        given(ReadFlag.SCALE, requireNonNullElse(scale, BigDecimal.ONE)));
  }

  private void accountForRest(Listing listing, Problem kind) {
    if (scale != null
        && scale.compareTo(BigDecimal.ONE) != 0
        && !scaleMultiplies
        && !options.has(ReadFlag.SCALE)) {
      InputException doubt =
          source
              .error(
                  "the scale "
                      + scale
                      + " may be a factor or a divisor, or be in the entries already")
              .or(ReadFlag.SCALE, scale.toString());
      throw Prose.withInverse(doubt, doubt.readings().get(0)).or(ReadFlag.SCALE, "1");
    }
    if (!unused.isEmpty()
        && !options.ignores("keys")
        && !options.has(ReadFlag.OFFSET)
        && !options.has(ReadFlag.SCALE)) {
      String number = unused.values().iterator().next();
      InputException doubt =
          source
              .error(
                  "the numbers under "
                      + unused.keySet().stream().limit(4).map(Wording::quote).collect(joining(", "))
                      + " are not read, and may belong to the objective")
              .or(ReadFlag.IGNORE, "keys");
      throw number.matches("-?\\d{1,30}(\\.\\d{1,30})?")
          ? doubt.or(ReadFlag.OFFSET, number)
          : doubt;
    }
    EdgeList entries = listing.edges();
    entries.remarks().removeIf(Remark::isComment);
    List<Remark> all = Stream.concat(entries.remarks().stream(), remarks.stream()).toList();
    Set<ReadFlag> stated = EnumSet.noneOf(ReadFlag.class);
    stated.addAll(offset == null ? Set.of() : Set.of(ReadFlag.OFFSET));
    stated.addAll(maximize == null ? Set.of() : Set.of(ReadFlag.MAXIMIZE));
    Prose.check(source, all, kind, counting != Counting.OPEN, stated);
    if (counting == Counting.OPEN && listing.format() != GraphFormat.RUDY) {
      remarks.forEach(entries::remark);
    }
  }

  private BigDecimal given(ReadFlag flag, BigDecimal otherwise) {
    return options.has(flag) ? new BigDecimal(options.get(flag)) : otherwise;
  }
}
