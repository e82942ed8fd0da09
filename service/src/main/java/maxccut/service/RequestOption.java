package maxccut.service;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import maxccut.io.InputException;
import maxccut.service.internal.ResultSheet;

/**
 * An option of an {@link Operation}. Its flag, its key in JSON and in a run folder, and its check
 * all follow from this one declaration.
 *
 * @param <T> the type of its value
 */
public final class RequestOption<T> {
  private final String key;
  private final String label;
  private final String description;
  private final String expected;
  private final Function<String, Optional<T>> parser;

  private RequestOption(
      String key,
      String label,
      String description,
      String expected,
      Function<String, Optional<T>> parser) {
    this.key = key;
    this.label = label;
    this.description = description;
    this.expected = expected;
    this.parser = parser;
  }

  static RequestOption<Long> whole(
      String key, String label, long least, long most, String description) {
    String range =
        most < Integer.MAX_VALUE
            ? " from " + least + " to " + most
            : least == Long.MIN_VALUE ? "" : " of at least " + least;
    return new RequestOption<>(
        key,
        label,
        description,
        "a whole number" + range,
        text ->
            Optional.of(new BigDecimal(text).longValueExact())
                .filter(value -> least <= value && value <= most));
  }

  static RequestOption<BigDecimal> decimal(
      String key, String label, Predicate<BigDecimal> fits, String expected, String description) {
    return new RequestOption<>(
        key, label, description, expected, text -> Optional.of(new BigDecimal(text)).filter(fits));
  }

  static RequestOption<Boolean> toggle(String key, String description) {
    return new RequestOption<>(
        key,
        "",
        description,
        "true or false",
        text -> Optional.of(text).filter(word -> word.matches("true|false")).map(Boolean::valueOf));
  }

  static <E extends Enum<E>> RequestOption<E> choice(
      String key, Class<E> type, String description) {
    List<String> words =
        EnumSet.allOf(type).stream().map(word -> word.name().toLowerCase(Locale.ROOT)).toList();
    return new RequestOption<>(
        key,
        String.join("|", words),
        description,
        String.join(" or ", words),
        text -> Optional.of(Enum.valueOf(type, text.toUpperCase(Locale.ROOT))));
  }

  /** Returns its name in JSON, such as {@code maxK}. */
  public String key() {
    return key;
  }

  /** Returns its name on the command line, such as {@code --max-k}. */
  public String flag() {
    return "--" + ResultSheet.label(key).replace(' ', '-');
  }

  /** Returns the form of its value, which is empty for a switch. */
  public String label() {
    return label;
  }

  /** Returns a sentence on what it does. */
  public String description() {
    return description;
  }

  /**
   * Returns the value that a text stands for.
   *
   * @param name what the user has called the option
   * @throws IllegalArgumentException if it takes no such value
   */
  public T parse(String text, String name) {
    try {
      return parser.apply(text).orElseThrow(IllegalArgumentException::new);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException("%s must be %s, not '%.40s'".formatted(name, expected, text));
    }
  }
}
