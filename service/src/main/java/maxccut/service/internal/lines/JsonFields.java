package maxccut.service.internal.lines;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose keys are taken out one by one, so that what is left over can be refused.
 * Numbers are exact decimals, and a key whose value is null counts as missing.
 */
final class JsonFields {
  /** Stands for null in an array. */
  static final String NULL = "null";

  private static final int LARGEST_EXPONENT = 2000;

  /** Python writes NaN and Infinity, which are better refused under their key than as syntax. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  private JsonFields() {}

  /** Parses a line that holds one object, and keeps the wanted ones of its own keys. */
  static JsonFields parse(String line, Predicate<String> wanted) {
    try (JsonParser in = FACTORY.createParser(line)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException("a request must be a JSON object");
      }
      JsonFields object = readObject(in, wanted);
      if (in.nextToken() != null) {
        throw new InputException("a line must hold just one request");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new InputException("the line is no JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Object> any(String key) {
    return Optional.ofNullable(fields.remove(key));
  }

  Optional<String> text(String key) {
    return any(key).map(value -> as(String.class, value, key, "a string"));
  }

  Optional<Boolean> truth(String key) {
    return any(key).map(value -> as(Boolean.class, value, key, "true or false"));
  }

  Optional<JsonFields> object(String key) {
    return any(key).map(value -> as(JsonFields.class, value, key, "an object"));
  }

  Optional<List<?>> list(String key) {
    return any(key).map(value -> listOf(value, key));
  }

  Optional<BigDecimal> decimal(String key) {
    return any(key).map(value -> decimalOf(value, key));
  }

  Optional<Integer> small(String key) {
    return any(key).map(value -> intOf(value, key));
  }

  /** Refuses the first key that nobody took. */
  void refuseRest(String owner) {
    if (!fields.isEmpty()) {
      throw new InputException(owner + " takes no key '" + fields.keySet().iterator().next() + "'");
    }
  }

  static InputException missing(String key) {
    return new InputException("'" + key + "' is missing");
  }

  static List<?> listOf(Object value, String key) {
    return as(List.class, value, key, "an array");
  }

  static int intOf(Object value, String key) {
    long number = longOf(value, key);
    if (number != (int) number) {
      throw new InputException("'" + key + "' has " + number + ", which is out of range");
    }
    return (int) number;
  }

  /** Takes a number, or a string that holds one. */
  static BigDecimal decimalOf(Object value, String key) {
    if (value instanceof Long whole) {
      return BigDecimal.valueOf(whole);
    }
    try {
      if (!(value instanceof String text && text.length() > LARGEST_EXPONENT)) {
        BigDecimal number = value instanceof BigDecimal exact ? exact : new BigDecimal("" + value);
        if (Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
          return number;
        }
      }
      throw new InputException("'" + key + "' has a number that is out of range");
    } catch (NumberFormatException e) {
      throw wrong(value, key, "a finite number");
    }
  }

  private static long longOf(Object value, String key) {
    try {
      return value instanceof Long whole ? whole : decimalOf(value, key).longValueExact();
    } catch (ArithmeticException e) {
      throw wrong(value, key, "a whole number of up to 64 bits");
    }
  }

  private static <T> T as(Class<T> type, Object value, String key, String wanted) {
    if (!type.isInstance(value)) {
      throw wrong(value, key, wanted);
    }
    return type.cast(value);
  }

  private static InputException wrong(Object value, String key, String wanted) {
    String found =
        value instanceof JsonFields ? "an object" : value instanceof List ? "an array" : "" + value;
    return new InputException("'%s' has %.40s where it needs %s".formatted(key, found, wanted));
  }

  private static JsonFields readObject(JsonParser in, Predicate<String> wanted) throws IOException {
    JsonFields object = new JsonFields();
    for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
      in.nextToken();
      Object value = wanted.test(key) ? read(in) : null;
      in.skipChildren();
      if (value != null) {
        object.fields.put(key, value);
      }
    }
    return object;
  }

  private static @Nullable Object read(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case START_OBJECT -> readObject(in, key -> true);
      case START_ARRAY -> readArray(in);
      case VALUE_NUMBER_INT ->
          in.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? in.getDecimalValue()
              : (Object) in.getLongValue();
      case VALUE_NUMBER_FLOAT -> in.isNaN() ? in.getText() : in.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      default -> in.getText();
    };
  }

  private static List<Object> readArray(JsonParser in) throws IOException {
    List<Object> items = new ArrayList<>(3);
    while (in.nextToken() != JsonToken.END_ARRAY) {
      Object item = read(in);
      items.add(item == null ? NULL : item);
    }
    return items;
  }
}
