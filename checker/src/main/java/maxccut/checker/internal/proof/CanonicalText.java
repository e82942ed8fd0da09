package maxccut.checker.internal.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import maxccut.checker.internal.proof.CanonicalGraph.EdgeCollector;
import org.jspecify.annotations.Nullable;

/**
 * A graph as text: the line {@code n m}, then a line {@code u v w} for each edge in its order, with
 * vertices from 1. Every line ends in LF.
 */
public final class CanonicalText {
  private static final int MAX_VERTICES = 2_000_000_000;

  private CanonicalText() {}

  /** Writes the text, and leaves the writer open. */
  public static void write(CanonicalGraph graph, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    out.append(line.append(graph.vertexCount()).append(' ').append(graph.edgeCount()).append('\n'));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      line.setLength(0);
      line.append(graph.smallerEnd(edge) + 1).append(' ').append(graph.largerEnd(edge) + 1);
      out.append(line.append(' ').append(graph.weight(edge)).append('\n'));
    }
  }

  /** Returns the SHA-256 of the text, in lowercase hex. */
  public static String sha256(CanonicalGraph graph) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (Writer out =
          new OutputStreamWriter(
              new DigestOutputStream(OutputStream.nullOutputStream(), digest), ISO_8859_1)) {
        write(graph, out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException("every Java platform computes SHA-256", e);
    }
  }

  /**
   * Reads the text. Only its line ends and the blanks between numbers may differ from the rule.
   *
   * @throws IllegalArgumentException if it is anything else
   */
  public static CanonicalGraph read(InputStream in) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    long line = 1;
    try {
      long[] counts = numbers(lines.readLine(), 2);
      require(
          0 <= counts[0] && counts[0] <= MAX_VERTICES && counts[1] >= 0, "a count is out of range");
      EdgeCollector edges = new EdgeCollector((int) counts[0]);
      long[] last = {0, 0};
      for (line++; line - 1 <= counts[1]; line++) {
        long[] edge = numbers(lines.readLine(), 3);
        require(
            1 <= edge[0] && edge[0] < edge[1] && edge[1] <= counts[0],
            "an edge u v w needs 1 <= u < v <= n");
        require(
            last[0] < edge[0] || (last[0] == edge[0] && last[1] < edge[1]),
            "the edge is repeated or out of order");
        require(edge[2] != 0, "the weight is 0");
        edges.add((int) edge[0] - 1, (int) edge[1] - 1, edge[2]);
        last = edge;
      }
      for (String rest = lines.readLine(); rest != null; rest = lines.readLine(), line++) {
        require(rest.isBlank(), "there are more edges than the first line says");
      }
      return edges.build();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "line " + line + " is not canonical text: " + e.getMessage(), e);
    }
  }

  private static long[] numbers(@Nullable String line, int count) {
    if (line == null) {
      throw new IllegalArgumentException("the text ends too early");
    }
    String[] words = line.strip().split("[ \t]+", -1);
    String expected = "it must have " + count + " integers";
    require(words.length == count, expected);
    long[] numbers = new long[count];
    try {
      for (int i = 0; i < count; i++) {
        numbers[i] = Long.parseLong(words[i]);
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
    return numbers;
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new IllegalArgumentException(reason);
    }
  }
}
