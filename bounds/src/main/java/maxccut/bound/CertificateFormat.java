package maxccut.bound;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import maxccut.bound.internal.proof.Cycle;
import maxccut.bound.internal.proof.Matrix;
import maxccut.bound.internal.proof.Patch;
import maxccut.bound.internal.proof.Pieces;

/**
 * Certificates as JSON, in which vertices and edges count from 1.
 *
 * <p>Both methods take {@code decimals}, the power of ten by which the user's weights were
 * multiplied to make them integers, so that {@code upperBound} stands in the user's units.
 */
public final class CertificateFormat {
  private static final int VERSION = 1;
  private static final int MAX_DIGITS = 100;
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private CertificateFormat() {}

  /** Writes a certificate, and leaves the writer open. */
  public static void write(Certificate certificate, int decimals, Writer out) throws IOException {
    Pieces pieces = certificate.pieces();
    ObjectNode root = JSON.createObjectNode();
    root.put("formatVersion", VERSION);
    root.put("graphSha256", certificate.graphSha256());
    root.put("c", certificate.colorCount());
    root.put("upperBound", BigDecimal.valueOf(certificate.upperBound(), decimals));
    root.put("exponent", pieces.exponent());
    ArrayNode cycles = root.putArray("cycles");
    for (Cycle cycle : pieces.cycles()) {
      cycles
          .addObject()
          .put("amount", cycle.amount())
          .putPOJO("vertices", fromOne(cycle.vertices()))
          .put("signs", cycle.signs());
    }
    ArrayNode patches = root.putArray("patches");
    for (Patch patch : pieces.patches()) {
      patches
          .addObject()
          .putPOJO("vertices", fromOne(patch.vertices()))
          .putPOJO("edges", fromOne(patch.edges()))
          .putPOJO("weights", patch.weights());
    }
    Matrix matrix = pieces.matrix();
    if (matrix != null) {
      root.putObject("matrix")
          .putPOJO("diagonal", matrix.diagonal())
          .putPOJO("offDiagonal", matrix.offDiagonal())
          .putPOJO("order", fromOne(matrix.order()));
    }
    out.write(JSON.writeValueAsString(root));
    out.write('\n');
  }

  /**
   * Reads a certificate, without checking what it claims, and leaves the stream open.
   *
   * @throws IllegalArgumentException if the text is no certificate
   */
  public static Certificate read(InputStream in, int decimals) throws IOException {
    JsonNode root = parse(in);
    int version = integer(root, "formatVersion");
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "the certificate has format version " + version + "; only " + VERSION + " is known");
    }
    List<Cycle> cycles = new ArrayList<>();
    for (JsonNode cycle : field(root, "cycles", JsonNode::isArray, "a list")) {
      cycles.add(
          new Cycle(
              field(cycle, "amount", CertificateFormat::isLong, "a 64-bit integer").longValue(),
              indices(cycle, "vertices"),
              text(cycle, "signs")));
    }
    List<Patch> patches = new ArrayList<>();
    for (JsonNode patch : field(root, "patches", JsonNode::isArray, "a list")) {
      patches.add(
          new Patch(indices(patch, "vertices"), indices(patch, "edges"), longs(patch, "weights")));
    }
    Matrix matrix = null;
    if (root.hasNonNull("matrix")) {
      JsonNode node = root.get("matrix");
      matrix =
          new Matrix(longs(node, "diagonal"), longs(node, "offDiagonal"), indices(node, "order"));
    }
    return new Certificate(
        text(root, "graphSha256"),
        integer(root, "c"),
        upperBound(root, decimals),
        new Pieces(integer(root, "exponent"), cycles, patches, matrix));
  }

  private static JsonNode parse(InputStream in) throws IOException {
    try {
      return JSON.readTree(in);
    } catch (JsonProcessingException e) {
      String where = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNr();
      throw new IllegalArgumentException("not a certificate: invalid JSON" + where, e);
    } catch (CharConversionException | NumberFormatException e) {
      throw new IllegalArgumentException("not a certificate: invalid JSON", e);
    }
  }

  /** Values are integers, so a claim means the same once it is rounded down. */
  private static long upperBound(JsonNode root, int decimals) {
    BigDecimal claim = field(root, "upperBound", JsonNode::isNumber, "a number").decimalValue();
    if (Math.abs((long) claim.scale()) <= MAX_DIGITS + Math.abs((long) decimals)) {
      BigDecimal scaled = claim.scaleByPowerOfTen(decimals).setScale(0, RoundingMode.FLOOR);
      if (scaled.toBigInteger().bitLength() < Long.SIZE) {
        return scaled.longValueExact();
      }
    }
    throw new IllegalArgumentException("not a certificate: \"upperBound\" is out of range");
  }

  private static int[] fromOne(int[] indices) {
    return Arrays.stream(indices).map(index -> index + 1).toArray();
  }

  private static int[] indices(JsonNode parent, String key) {
    long[] numbers = longs(parent, key);
    if (Arrays.stream(numbers).anyMatch(number -> number < 1 || number > Integer.MAX_VALUE)) {
      throw malformed(key, "a list of numbers from 1");
    }
    return Arrays.stream(numbers).mapToInt(number -> (int) number - 1).toArray();
  }

  private static long[] longs(JsonNode parent, String key) {
    Predicate<JsonNode> valid =
        node -> node.isArray() && node.valueStream().allMatch(CertificateFormat::isLong);
    return field(parent, key, valid, "a list of 64-bit integers")
        .valueStream()
        .mapToLong(JsonNode::longValue)
        .toArray();
  }

  private static boolean isLong(JsonNode node) {
    return node.isInt() || node.isLong();
  }

  private static int integer(JsonNode parent, String key) {
    return field(parent, key, JsonNode::isInt, "an integer").intValue();
  }

  private static String text(JsonNode parent, String key) {
    return field(parent, key, JsonNode::isTextual, "a string").textValue();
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
}
