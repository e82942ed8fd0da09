package maxccut.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerMainTest {
  private static final String TRIANGLE = "3 3\n1 2 1\n1 3 3\n2 3 2\n";

  /** The example of docs/certificates.md. */
  private static final String PROOF =
      """
      {"formatVersion": 2, "c": 2,
       "graphSha256": "62632b64a49347fd7a3a6ca17d0455185df2e7e75029fa510828d05cc391a31a",
       "nodes": [{"node": 0, "branch": [1, 2]},
                 {"node": 1, "depth": 1, "exponent": 0},
                 {"node": 2, "depth": 0, "exponent": 0,
                  "inequalities": [{"amount": 1, "vertices": [1, 2, 3], "coefficients": [1, 1, 1]}]}],
       "upperBound": 5}
      """;

  @TempDir Path folder;

  @Test
  void saysWhatIsProved() throws IOException {
    assertThat(run(TRIANGLE, PROOF)).isEqualTo("0 proved: no 2-coloring is worth more than 5");
    assertThat(run(TRIANGLE.replace("\n", "\r\n"), PROOF)).startsWith("0 proved");
  }

  @Test
  void refusesAFalseClaimAndAnotherGraph() throws IOException {
    assertThat(run(TRIANGLE, claiming("4"))).startsWith("1 ").contains("claims more");
    assertThat(run(TRIANGLE.replace("3 2", "3 1"), PROOF))
        .startsWith("1 ")
        .contains("another graph");
  }

  @Test
  void takesUnitsAndMarginFromTheUserAlone() throws IOException {
    assertThat(run(TRIANGLE, claiming("0.05"))).startsWith("1 ").contains("give --decimals");
    assertThat(run(TRIANGLE, claiming("0.05"), "--decimals", "2")).endsWith("more than 0.05");
    assertThat(run(TRIANGLE, claiming("0.05"), "--decimals", "2", "--margin", "0.001"))
        .startsWith("1 ");
    assertThat(run(TRIANGLE, claiming("0.051"), "--decimals", "2", "--margin", "0.001"))
        .startsWith("0 ");
    assertThat(run(TRIANGLE, PROOF, "--margin", "-1")).startsWith("2 ").contains("such as");
  }

  @Test
  void unpacksGzipAndExplainsTheOthers() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(PROOF.getBytes(UTF_8));
    }
    assertThat(run(TRIANGLE, packed.toByteArray())).startsWith("0 proved");
    assertThat(run(TRIANGLE, "BZh1")).startsWith("2 ").contains("bzcat");
    assertThat(run(TRIANGLE, "")).startsWith("2 standard input: not a certificate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 3   | 3 4                       | line 5 is not canonical text: the text ends too early
          3 3   | 3 2                       | more edges
          3 3   | -3 3                      | out of range
          1 2 1 | 2 1 1                     | 1 <= u < v <= n
          2 3 2 | 2 4 2                     | 1 <= u < v <= n
          1 2 1 | 1 3 1                     | line 3 is not canonical text: the edge is repeated
          1 2 1 | 1 2 0                     | the weight is 0
          1 2 1 | 1 2 0.5                   | 3 integers
          1 2 1 | 1 2                       | 3 integers
          1 2 1 | 1 2 -9223372036854775808  | more than 2^60
          """)
  void readsNothingButCanonicalText(String line, String instead, String message)
      throws IOException {
    assertThat(run(TRIANGLE.replaceFirst(line, instead), PROOF))
        .startsWith("2 ")
        .contains(message)
        .hasLineCount(1);
  }

  @Test
  void followsTheSearchOfTheManual() throws IOException {
    String clique = "4 6\n1 2 1\n1 3 1\n1 4 1\n2 3 1\n2 4 1\n3 4 1\n";
    String proof =
"""
{"formatVersion": 4, "c": 3, "graphSha256": "%s",
 "nodes": [{"node": 0, "depth": 0, "exponent": 0, "search": {"loss": 1, "branches": [1, 0]}}],
 "upperBound": 5}
"""
            .formatted(sha256(clique));
    assertThat(run(clique, proof)).startsWith("0 proved");
    assertThat(run(clique, proof.replace("[1, 0]", "[0]"))).startsWith("1 ").contains("loses less");
    assertThat(run(clique, proof.replace("Version\": 4", "Version\": 2"))).startsWith("1 ");
    assertThat(run(clique, proof, "--time", "0")).doesNotStartWith("0");
  }

  @Test
  void refusesReductionsThatWouldTakeLong() throws IOException {
    String hard =
        "{\"reduce\": [1,2,2,3,1,3,4,5,6,7,8,9,10,11,11,12], \"weights\": [1,-1,-1,-1,-1,-1,-1,-1], \"cap\": 0}";
    String proof =
        "{\"formatVersion\": 3, \"c\": 12, \"graphSha256\": \"%s\", \"nodes\": [%s], \"upperBound\": 0}"
            .formatted(sha256("12 0\n"), String.join(",", Collections.nCopies(10_000, hard)));
    assertThat(run("12 0\n", proof)).startsWith("1 ").contains("more colorings than the limit");
  }

  @Test
  void keepsNothingOfAKeyThatItDoesNotKnow() throws IOException {
    String junk = "\"junk\": [" + "[[{}]],".repeat(100_000) + "1], \"c\"";
    assertThat(run(TRIANGLE, PROOF.replace("\"c\"", junk))).startsWith("0 proved");
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static String claiming(String bound) {
    return PROOF.replace("5}", bound + "}");
  }

  private String run(String graph, String certificate, String... options) throws IOException {
    return run(graph, certificate.getBytes(UTF_8), options);
  }

  /** Returns the exit status and all that was printed. */
  private String run(String graph, byte[] certificate, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("graph.txt"), graph);
    List<String> args = new ArrayList<>(List.of(file.toString(), "-"));
    args.addAll(List.of(options));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);
    int status = CheckerMain.run(args, new ByteArrayInputStream(certificate), out, out);
    return status + " " + printed.toString(UTF_8).strip();
  }
}
