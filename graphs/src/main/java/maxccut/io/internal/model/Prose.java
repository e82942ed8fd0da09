package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.io.Problem;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.StatedCounts;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;

/**
 * Refuses a model whose comments or titles could change its objective. Nothing is ever taken from
 * their words. They only decide whether to ask, and which flags to offer first.
 */
final class Prose {
  /** All that a comment may say and still be plain: what the file is, and its columns. */
  private static final Predicate<String> PLAIN =
      Columns.named(
          "[ijuvqhxw]{0,3}|(row|col|column|value|weight|coefficient|coupling|coupler|field|term|variable|var|node|edge)s?|bias(es)?|ind(ex|ices)|entr(y|ies)"
              + "|linear|quadratic|diagonal|off|model|problem|instance|format|number|num|source|target|from|to|and|of|the|an?|minimi[sz]e|vartype");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.])[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?(?!\\w)");
  private static final Pattern MAXIMUM = Pattern.compile("(?i)maxim|\\bmax\\b(?!.?cut)");
  private static final Pattern MIRROR = Pattern.compile("(?i)symmetri|triang|mirror|twice|doubl");
  private static final Pattern CONSTANT = Pattern.compile("(?i)offset|const(?!r)|konst|shift");
  private static final Pattern FACTOR = Pattern.compile("(?i)scal(e|ing)|factor|multipl|divid");
  private static final Pattern NEGATION =
      Pattern.compile("(?i)=\\h*+[-\u2212]\\h*+(\\D|1/2|0\\.5)|minus|negated|ferromagn");

  private Prose() {}

  /**
   * Refuses unless the flags answer all that the remarks may say.
   *
   * @param stated what the file has settled in a form that is read
   * @param defined whether the format says how entries count and what is sought. Then only a
   *     constant that nothing else states could be hidden in a comment.
   */
  static void check(
      Source source, List<Remark> remarks, Problem kind, boolean defined, Set<ReadFlag> stated) {
    ReadOptions options = source.options();
    if (options.ignores("comments")) {
      return;
    }
    boolean byConvention = defined || options.has(ReadFlag.CONVENTION);
    Map<ReadFlag, String> suggested = new EnumMap<>(ReadFlag.class);
    Remark first = null;
    for (Remark remark : remarks) {
      Map<ReadFlag, String> own = suggestions(remark.text());
      own.keySet()
          .removeIf(
              flag ->
                  options.has(flag)
                      || stated.contains(flag)
                      || (defined
                          ? flag != ReadFlag.OFFSET
                          : byConvention && flag.label().isEmpty()));
      own.forEach(suggested::putIfAbsent);
      first = first == null && !own.isEmpty() ? remark : first;
    }
    if (first != null) {
      InputException doubt =
          new InputException(mayMatter(source, first).reason(), List.of(suggested));
      throw withInverse(doubt, suggested).or(ReadFlag.IGNORE, "comments");
    }
    for (Remark remark : remarks) {
      if (!defined
          && remark.isComment()
          && options.flags().keySet().stream().noneMatch(ReadFlag::isOfModels)
          && !isPlain(remark.text(), kind)) {
        InputException doubt =
            mayMatter(source, remark)
                .or(ReadFlag.IGNORE, "comments")
                .or(ReadFlag.MAXIMIZE, "true")
                .or(ReadFlag.SYMMETRIC, "true")
                .or(ReadFlag.SCALE, "-1");
        String number = numberIn(withoutCounts(remark.text()), 0);
        throw number.isEmpty() ? doubt : doubt.or(ReadFlag.OFFSET, number);
      }
    }
  }

  /** A stated scale may as well be a divisor. */
  static InputException withInverse(InputException doubt, Map<ReadFlag, String> reading) {
    BigDecimal scale = new BigDecimal(reading.getOrDefault(ReadFlag.SCALE, "1"));
    if (scale.signum() <= 0 || scale.compareTo(BigDecimal.ONE) == 0) {
      return doubt;
    }
    InputException both =
        doubt.or(
            ReadFlag.SCALE, BigDecimal.ONE.divide(scale, MathContext.DECIMAL128).toPlainString());
    for (Map.Entry<ReadFlag, String> flag : reading.entrySet()) {
      both = flag.getKey() == ReadFlag.SCALE ? both : both.and(flag.getKey(), flag.getValue());
    }
    return both;
  }

  private static InputException mayMatter(Source source, Remark remark) {
    return source.error(
        remark.line(),
        quote(remark.text().strip())
            + " may say how the entries make the objective, and words are not read");
  }

  private static Map<ReadFlag, String> suggestions(String remark) {
    String text = withoutCounts(remark);
    Map<ReadFlag, String> flags = new EnumMap<>(ReadFlag.class);
    flags.put(ReadFlag.MAXIMIZE, MAXIMUM.matcher(text).find() ? "true" : "");
    flags.put(ReadFlag.SYMMETRIC, MIRROR.matcher(text).find() ? "true" : "");
    flags.put(ReadFlag.OFFSET, numberNear(CONSTANT, text));
    flags.put(
        ReadFlag.SCALE,
        NEGATION.matcher(text).find()
            ? "-1"
            : numberNear(FACTOR, text).replaceFirst("^[-+]?[0.]+([eE].*)?$", ""));
    flags.values().removeIf(String::isEmpty);
    return flags;
  }

  /** Returns the first number after a word, or else before it, or an empty text. */
  private static String numberNear(Pattern word, String text) {
    Matcher found = word.matcher(text);
    if (!found.find()) {
      return "";
    }
    String after = numberIn(text, found.end());
    return after.isEmpty() ? numberIn(text, 0) : after;
  }

  private static String numberIn(String text, int from) {
    Matcher number = NUMBER.matcher(text);
    return number.find(from) ? number.group().replaceFirst("\\.$", "") : "";
  }

  private static boolean isPlain(String text, Problem kind) {
    return Arrays.stream(withoutCounts(text).split("[\\h,;:|()\\[\\].#%*_=-]+", -1))
        .allMatch(
            word ->
                (PLAIN.test(word) && word.matches("\\p{L}*"))
                    || Statements.problemCalled(word) == kind);
  }

  private static String withoutCounts(String text) {
    return StatedCounts.COUNT.matcher(text).replaceAll(" ").replace('\u2212', '-');
  }
}
