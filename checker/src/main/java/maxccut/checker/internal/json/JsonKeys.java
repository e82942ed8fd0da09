package maxccut.checker.internal.json;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The known keys of one JSON object. Each getter throws {@link IllegalArgumentException} if its key
 * is missing or of another type.
 */
final class JsonKeys {
  private final Map<String, Object> values = new HashMap<>();

  /** Takes a Long, BigDecimal, String, Boolean, long[], JsonKeys, or a List of JsonKeys. */
  void put(String key, Object value) {
    values.put(key, value);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  <T> T get(String key, Class<T> type, String expected) {
    Object value = values.get(key);
    if (!type.isInstance(value)) {
      throw malformed(key, expected);
    }
    return type.cast(value);
  }

  String text(String key) {
    return get(key, String.class, "a string");
  }

  long number(String key) {
    return get(key, Long.class, "a 64-bit integer");
  }

  BigDecimal decimal(String key) {
    return values.get(key) instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : get(key, BigDecimal.class, "a number");
  }

  int integer(String key) {
    return narrowed(key, get(key, Long.class, "an integer"), Integer.MIN_VALUE, "an integer");
  }

  /** Returns a number that the text counts from 1, counted from 0. */
  int index(String key) {
    String expected = "a number from 1";
    return narrowed(key, get(key, Long.class, expected), 1, expected) - 1;
  }

  long[] longs(String key) {
    return get(key, long[].class, "a list of 64-bit integers");
  }

  int[] indices(String key) {
    return ints(key, 1, 1, "a list of numbers from 1");
  }

  int[] pair(String key) {
    int[] pair = indices(key);
    if (pair.length != 2) {
      throw malformed(key, "two vertices");
    }
    return pair;
  }

  /** Returns numbers of at least {@code least}, less a shift. */
  int[] ints(String key, int least, int shift, String expected) {
    long[] numbers = longs(key);
    int[] ints = new int[numbers.length];
    Arrays.setAll(ints, i -> narrowed(key, numbers[i], least, expected) - shift);
    return ints;
  }

  <T> List<T> list(String key, boolean required, Function<JsonKeys, T> reader) {
    if (!required && !has(key)) {
      return List.of();
    }
    List<?> items = get(key, List.class, "a list");
    return items.stream().map(JsonKeys.class::cast).map(reader).toList();
  }

  private static int narrowed(String key, long number, int least, String expected) {
    if (number < least || number > Integer.MAX_VALUE) {
      throw malformed(key, expected);
    }
    return (int) number;
  }

  static IllegalArgumentException malformed(String key, String expected) {
    return new IllegalArgumentException("not a certificate: \"" + key + "\" must be " + expected);
  }
}
