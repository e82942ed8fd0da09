package maxccut.checker.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate of any version, one entry at a time. Version 1 is a tree of one leaf. All
 * methods throw {@link IllegalArgumentException} if the text is no certificate.
 */
public final class CertificateReader {
  /** A tree may have any size, but one entry is held in memory. Our largest have some 20 MB. */
  private static final long MAX_ENTRY_BYTES = 400_000_000;

  /** A weight may have an exponent of 2 000 and some digits, and so may a claim. */
  private static final int MAX_DIGITS = 10_000;

  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNumberLength(MAX_DIGITS).build())
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
          .build();

  private final ObjectNode root = JSON.createObjectNode();
  private final JsonParser parser;
  private final int version;
  private long bytesInEntry;
  private boolean inTree;
  private @Nullable Leaf onlyLeaf;

  /** Reads as far as the tree. */
  public CertificateReader(InputStream in) throws IOException {
    try {
      parser = JSON.createParser(limited(in));
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw malformed("formatVersion", "an integer");
      }
      readKeys();
    } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
      throw invalid(e);
    }
    if (inTree && Stream.of("formatVersion", "c", "graphSha256").anyMatch(key -> !root.has(key))) {
      throw new IllegalArgumentException(
          "not a certificate: \"formatVersion\", \"c\" and \"graphSha256\" must come before \"nodes\"");
    }
    version = integer(root, "formatVersion");
    if (version < 1 || version > 3) {
      throw new IllegalArgumentException(
          "the certificate has format version " + version + "; only 1 to 3 are known");
    }
    if (inTree != (version > 1)) {
      throw malformed("nodes", version > 1 ? "a list" : "absent in version 1");
    }
    onlyLeaf = inTree ? null : new Leaf(0, 0, pieces(root, true));
  }

  public String graphSha256() {
    return field(root, "graphSha256", JsonNode::isTextual, "a string").textValue();
  }

  public int colorCount() {
    return integer(root, "c");
  }

  /** Returns the next entry, or null after the last. */
  public @Nullable ProofEntry next() throws IOException {
    if (!inTree) {
      Leaf leaf = onlyLeaf;
      onlyLeaf = null;
      return leaf;
    }
    try {
      bytesInEntry = 0;
      if (parser.nextToken() != JsonToken.END_ARRAY) {
        JsonNode entry = JSON.readTree(parser);
        return version == 2 ? treeEntry(entry) : entryOfVersion3(entry);
      }
      inTree = false;
      readKeys();
      return null;
    } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
      throw invalid(e);
    }
  }

  /**
   * Returns the claim, after the last entry, as a bound on the graph of integers: less the margin
   * for rounded weights, scaled like them, and rounded down.
   */
  public long upperBound(int decimals, BigDecimal margin) {
    BigDecimal claim = claim();
    if (Math.abs((long) claim.scale()) <= MAX_DIGITS) {
      BigDecimal scaled =
          claim.subtract(margin).scaleByPowerOfTen(decimals).setScale(0, RoundingMode.FLOOR);
      if (scaled.toBigInteger().bitLength() < Long.SIZE) {
        return scaled.longValueExact();
      }
    }
    throw new IllegalArgumentException("not a certificate: \"upperBound\" is out of range");
  }

  /** Returns the claim as it is written, after the last entry. */
  public BigDecimal claim() {
    return field(root, "upperBound", JsonNode::isNumber, "a number").decimalValue();
  }

  /** Reads keys until the tree begins or the text ends. */
  private void readKeys() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("nodes")) {
        inTree = true;
        return;
      }
      root.set(key, JSON.readTree(parser));
    }
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "text follows the certificate");
    }
  }

  private InputStream limited(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        bytesInEntry += Math.max(0, count);
        if (bytesInEntry > MAX_ENTRY_BYTES) {
          throw new IllegalArgumentException(
              "an entry of the certificate is over the limit of " + MAX_ENTRY_BYTES + " bytes");
        }
        return count;
      }
    };
  }

  private static ProofEntry entryOfVersion3(JsonNode entry) {
    if (entry.has("reduce")) {
      return new Reduce(indices(entry, "reduce"), longs(entry, "weights"), number(entry, "cap"));
    }
    if (entry.has("dominate")) {
      int[] pair = pair(entry, "dominate");
      boolean opposite =
          entry.has("opposite")
              && field(entry, "opposite", JsonNode::isBoolean, "true or false").booleanValue();
      return new Dominate(
          pair[0], pair[1], opposite, entry.has("cases") ? indices(entry, "cases") : new int[0]);
    }
    if (entry.has("split")) {
      return new SplitOff(index(entry, "split"), indices(entry, "neighbors"));
    }
    if (entry.has("cutOut")) {
      return new CutOut(indices(entry, "cutOut"), number(entry, "unit"));
    }
    return new InBlock(index(entry, "block"), treeEntry(entry));
  }

  private static TreeEntry treeEntry(JsonNode entry) {
    long node = number(entry, "node");
    if (!entry.has("branch")) {
      return new Leaf(node, integer(entry, "depth"), pieces(entry, false));
    }
    int[] pair = pair(entry, "branch");
    return new Branch(node, pair[0], pair[1]);
  }

  private static int[] pair(JsonNode parent, String key) {
    int[] pair = indices(parent, key);
    if (pair.length != 2) {
      throw malformed(key, "two vertices");
    }
    return pair;
  }

  private static int index(JsonNode parent, String key) {
    return field(parent, key, node -> node.isInt() && node.intValue() > 0, "a number from 1")
            .intValue()
        - 1;
  }

  private static Pieces pieces(JsonNode leaf, boolean firstVersion) {
    List<Cycle> cycles = new ArrayList<>();
    for (JsonNode cycle : list(leaf, "cycles", firstVersion)) {
      cycles.add(
          new Cycle(
              number(cycle, "amount"),
              indices(cycle, "vertices"),
              field(cycle, "signs", JsonNode::isTextual, "a string").textValue()));
    }
    List<Patch> patches = new ArrayList<>();
    for (JsonNode patch : list(leaf, "patches", firstVersion)) {
      patches.add(
          new Patch(indices(patch, "vertices"), indices(patch, "edges"), longs(patch, "weights")));
    }
    List<Hypermetric> inequalities = new ArrayList<>();
    for (JsonNode inequality :
        firstVersion ? List.<JsonNode>of() : list(leaf, "inequalities", false)) {
      inequalities.add(
          new Hypermetric(
              number(inequality, "amount"),
              indices(inequality, "vertices"),
              ints(inequality, "coefficients", -Integer.MAX_VALUE, "a list of 32-bit integers")));
    }
    Matrix matrix = null;
    if (leaf.hasNonNull("matrix")) {
      JsonNode node = leaf.get("matrix");
      matrix =
          new Matrix(
              longs(node, "diagonal"),
              firstVersion || node.has("offDiagonal") ? longs(node, "offDiagonal") : null,
              indices(node, "order"));
    }
    return new Pieces(integer(leaf, "exponent"), cycles, patches, inequalities, matrix);
  }

  private static Iterable<JsonNode> list(JsonNode parent, String key, boolean required) {
    return required || parent.has(key)
        ? field(parent, key, JsonNode::isArray, "a list")
        : List.of();
  }

  private static int[] indices(JsonNode parent, String key) {
    int[] indices = ints(parent, key, 1, "a list of numbers from 1");
    Arrays.setAll(indices, i -> indices[i] - 1);
    return indices;
  }

  private static int[] ints(JsonNode parent, String key, int least, String expected) {
    long[] numbers = longs(parent, key);
    int[] ints = new int[numbers.length];
    for (int i = 0; i < ints.length; i++) {
      if (numbers[i] < least || numbers[i] > Integer.MAX_VALUE) {
        throw malformed(key, expected);
      }
      ints[i] = (int) numbers[i];
    }
    return ints;
  }

  private static long[] longs(JsonNode parent, String key) {
    String expected = "a list of 64-bit integers";
    JsonNode list = field(parent, key, JsonNode::isArray, expected);
    long[] numbers = new long[list.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!isLong(list.get(i))) {
        throw malformed(key, expected);
      }
      numbers[i] = list.get(i).longValue();
    }
    return numbers;
  }

  private static boolean isLong(JsonNode node) {
    return node.isInt() || node.isLong();
  }

  private static long number(JsonNode parent, String key) {
    return field(parent, key, CertificateReader::isLong, "a 64-bit integer").longValue();
  }

  private static int integer(JsonNode parent, String key) {
    return field(parent, key, JsonNode::isInt, "an integer").intValue();
  }

  private static JsonNode field(
      JsonNode parent, String key, Predicate<JsonNode> valid, String expected) {
    JsonNode node = parent.path(key);
    if (!valid.test(node)) {
      throw malformed(key, expected);
    }
    return node;
  }

  private static IllegalArgumentException malformed(String key, String expected) {
    return new IllegalArgumentException("not a certificate: \"" + key + "\" must be " + expected);
  }

  private static IllegalArgumentException invalid(Exception cause) {
    String where =
        cause instanceof JsonProcessingException json && json.getLocation() != null
            ? " in line " + json.getLocation().getLineNr()
            : "";
    return new IllegalArgumentException("not a certificate: invalid JSON" + where, cause);
  }
}
