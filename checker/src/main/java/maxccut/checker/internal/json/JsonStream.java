package maxccut.checker.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.proof.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the objects of a certificate within limits on time and memory, and skips unknown keys. */
final class JsonStream {
  /** A weight may have an exponent of 2 000 and some digits, and so may a claim. */
  static final int MAX_DIGITS = 10_000;

  /** A tree may have any size, but one entry is held in memory. */
  private static final long MAX_ENTRY_BYTES = 400_000_000;

  /**
   * About what a number, and a key with its value, take of the heap until their entry is checked.
   */
  private static final int BYTES_PER_NUMBER = 28;

  private static final int BYTES_PER_KEY = 120;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private static final Set<String> LISTS_OF_OBJECTS = Set.of("cycles", "patches", "inequalities");
  private static final Set<String> KNOWN =
      Set.of(
          "formatVersion graphSha256 c upperBound node branch depth exponent cycles patches inequalities matrix search amount vertices signs edges weights coefficients diagonal offDiagonal order loss branches reduce cap dominate opposite cases split neighbors cutOut unit block"
              .split(" ", -1));
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(MAX_DIGITS).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final BooleanSupplier timeIsUp;
  private long bytesInEntry;
  private long heapInEntry;
  private long tokens;

  JsonStream(InputStream in, BooleanSupplier timeIsUp) throws IOException {
    this.timeIsUp = timeIsUp;
    parser =
        JSON.createParser(
            new FilterInputStream(in) {
              @Override
              public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytesInEntry += Math.max(0, count);
                if (bytesInEntry > MAX_ENTRY_BYTES) {
                  throw new IllegalArgumentException(
                      "an entry of the certificate is over the limit of "
                          + MAX_ENTRY_BYTES
                          + " bytes");
                }
                return count;
              }
            });
  }

  /**
   * Reads keys of the top object. Returns true where its list of nodes begins, and false at its
   * end.
   */
  boolean readTop(JsonKeys top) throws IOException, Refusal {
    if (!parser.hasCurrentToken() && next() != JsonToken.START_OBJECT) {
      throw JsonKeys.malformed("formatVersion", "an integer");
    }
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (next() == JsonToken.START_ARRAY && key.equals("nodes")) {
        return true;
      }
      readValue(key, top);
    }
    if (next() != null) {
      throw new JsonParseException(parser, "text follows the certificate");
    }
    return false;
  }

  /** Returns the next item of the list of nodes, or null after the last. */
  @Nullable JsonKeys nextEntry() throws IOException, Refusal {
    bytesInEntry = 0;
    heapInEntry = 0;
    return next() == JsonToken.END_ARRAY ? null : object();
  }

  /** Anything else than an object counts as one without keys. */
  private JsonKeys object() throws IOException, Refusal {
    JsonKeys keys = new JsonKeys();
    hold(BYTES_PER_KEY);
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      skip();
      return keys;
    }
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      next();
      readValue(key, keys);
    }
    return keys;
  }

  private void readValue(String key, JsonKeys into) throws IOException, Refusal {
    JsonToken token = parser.currentToken();
    if (!KNOWN.contains(key) || (token == JsonToken.VALUE_NULL && key.equals("matrix"))) {
      skip();
      return;
    }
    into.put(
        key,
        switch (token) {
          case START_OBJECT -> object();
          case START_ARRAY -> LISTS_OF_OBJECTS.contains(key) ? objects() : longs(key);
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
              isLong() ? (Object) parser.getLongValue() : parser.getDecimalValue();
          case VALUE_STRING -> {
            hold(parser.getTextLength());
            yield parser.getText();
          }
          default -> token;
        });
  }

  private List<JsonKeys> objects() throws IOException, Refusal {
    List<JsonKeys> all = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      all.add(object());
    }
    return all;
  }

  private long[] longs(String key) throws IOException, Refusal {
    long[] numbers = new long[8];
    int count = 0;
    while (next() != JsonToken.END_ARRAY) {
      if (!isLong()) {
        throw JsonKeys.malformed(key, "a list of 64-bit integers");
      }
      hold(BYTES_PER_NUMBER);
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count++] = parser.getLongValue();
    }
    return Arrays.copyOf(numbers, count);
  }

  private boolean isLong() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  private void skip() throws IOException, Refusal {
    for (int depth = parser.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      next();
      depth +=
          parser.currentToken().isStructStart() ? 1 : parser.currentToken().isStructEnd() ? -1 : 0;
    }
  }

  /** The parser keeps even unknown keys, to find those that are repeated. */
  private @Nullable JsonToken next() throws IOException, Refusal {
    if (++tokens % 4096 == 0) {
      Refusal.ifTimeIsUp(timeIsUp);
    }
    JsonToken token = parser.nextToken();
    if (token == JsonToken.FIELD_NAME) {
      hold(BYTES_PER_KEY + parser.getTextLength());
    }
    return token;
  }

  private void hold(int bytes) throws Refusal {
    heapInEntry += bytes;
    if (heapInEntry > HEAP) {
      throw Refusal.outOfMemory();
    }
  }
}
