package maxccut.io.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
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
          "n|m|size|nnz|shape|seed|id|name|version|(num|n)(vars|variables|qubits|spins|nodes|edges|interactions)");

  /** Whether an entry off the diagonal stands for its mirror image too. */
  enum Counting {
    OPEN,
    ONCE,
    MIRRORED
  }

  private final Source source;
  private final ReadOptions options;
  private final ModelOptions user;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private @Nullable Problem problem;
  private @Nullable Boolean maximize;
  private Counting counting = Counting.OPEN;
  private @Nullable BigDecimal offset;
  private @Nullable BigDecimal scale;
  private boolean scaleMultiplies;

  public Statements(Source source, ReadOptions options, ModelOptions user) {
    this.source = source;
    this.options = options;
    this.user = user;
  }

  ModelOptions user() {
    return user;
  }

  boolean statesProblem() {
    return problem != null;
  }

  boolean statesOffset() {
    return offset != null;
  }

  boolean isNegated() {
    return scaleMultiplies && scale != null && scale.signum() < 0;
  }

  boolean statesSense() {
    return maximize != null;
  }

  /** Returns whether the writer has turned a maximum into a minimum, as Zimpl does. */
  boolean isNegatedToMinimize() {
    return counting == Counting.MIRRORED;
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

  void note(String note) {
    notes.add(note);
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
    } else if (Numbers.isNumber(value)) {
      unused(name);
    }
  }

  /** Remembers that a key or attribute holds numbers which are not read. */
  void unused(String name) {
    if (!HARMLESS.test(name)) {
      unused.add(name);
    }
  }

  static @Nullable Problem problemCalled(String name) {
    if (name.matches("(?i)(.*\\.)?(spin|ising)")) {
      return Problem.ISING;
    }
    return name.matches("(?i)(.*\\.)?(binary|boolean|[qp]ubo)") ? Problem.QUBO : null;
  }

  void offset(BigDecimal value, long line) {
    offset = user.offset() == null ? agreed(offset, value, "offset", line) : value;
  }

  /** Takes terms without a variable, which count beside any stated offset. */
  void addToOffset(BigDecimal constant) {
    offset = constant.add(requireNonNullElse(offset, BigDecimal.ZERO));
  }

  void scale(BigDecimal value, long line) {
    scale = user.scale() == null ? agreed(scale, value, "scale", line) : value;
  }

  private BigDecimal agreed(
      @Nullable BigDecimal earlier, BigDecimal value, String noun, long line) {
    if (earlier != null && earlier.compareTo(value) != 0) {
      throw source.error(
          line,
          "the file states the %ss %s and %s; say which holds with --%s"
              .formatted(noun, earlier, value, noun));
    }
    return value;
  }

  BigDecimal number(String text, long line) {
    if (!Numbers.isNumber(text)) {
      throw source.error(line, "an offset or scale must be a number, not " + quote(text));
    }
    WeightParser parser = new WeightParser(source, options, false);
    BigDecimal number = parser.parse(text, line);
    parser.finish();
    return number;
  }

  /** Joins what the file and the user say, refuses if they disagree, and notes what is left out. */
  ObjectiveTerms join(Listing listing) {
    Problem kind = problem != null ? problem : requireNonNull(user.problem());
    if (user.problem() != null && user.problem() != kind) {
      throw source.error(
          kind == Problem.QUBO
              ? "the file says that it is a QUBO model, so --problem ising does not fit"
              : "the file says that it is an Ising model, so --problem qubo does not fit");
    }
    if (user.symmetric() && counting == Counting.ONCE) {
      throw source.error("in this format each entry counts once; leave out --symmetric");
    }
    if (user.maximize() && Boolean.FALSE.equals(maximize)) {
      throw source.error("the file says to minimize; leave out --maximize");
    }
    EdgeList entries = listing.edges();
    notes.forEach(entries::note);
    if (!unused.isEmpty()) {
      entries.note(
          "the numbers under %s%s are not used (see --offset and --scale)"
              .formatted(
                  unused.stream().limit(4).map(Wording::quote).collect(Collectors.joining(", ")),
                  unused.size() > 4 ? " and more" : ""));
    }
    return new ObjectiveTerms(
        kind,
        user.maximize() || Boolean.TRUE.equals(maximize),
        user.symmetric() || listing.half() || counting == Counting.MIRRORED,
        preferred(user.offset(), offset, BigDecimal.ZERO, "offset", entries),
        scaleToApply(entries));
  }

  /** Returns a few words on how the entries count. */
  String reading(boolean doubled) {
    if (doubled) {
      return "each entry off the diagonal stands for its mirror too";
    }
    return "each entry counts once" + (counting == Counting.OPEN ? " (see --symmetric)" : "");
  }

  private BigDecimal scaleToApply(EdgeList entries) {
    if (user.scale() == null
        && scale != null
        && !scaleMultiplies
        && scale.compareTo(BigDecimal.ONE) != 0) {
      entries.note(
          "the scale "
              + scale
              + " is not applied, as it may be a factor or a divisor (see --scale)");
      return BigDecimal.ONE;
    }
    return preferred(user.scale(), scale, BigDecimal.ONE, "scale", entries);
  }

  private static BigDecimal preferred(
      @Nullable BigDecimal given,
      @Nullable BigDecimal stated,
      BigDecimal neutral,
      String noun,
      EdgeList entries) {
    if (given != null
        && stated != null
        && stated.compareTo(given) != 0
        && stated.compareTo(neutral) != 0) {
      entries.note("--%s replaces the file's %s %s".formatted(noun, noun, stated));
    }
    return given != null ? given : requireNonNullElse(stated, neutral);
  }
}
