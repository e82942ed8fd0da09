package maxccut.bound;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateFormatTest {
  private static final ClaimTerms HUNDREDTHS = new ClaimTerms(2, BigDecimal.ZERO, false);
  private static final Certificate SAMPLE =
      new Certificate(
          "abc",
          2,
          1250,
          new Pieces(
              -3,
              List.of(new Cycle(500, new int[] {0, 1, 2}, "+--")),
              List.of(new Patch(new int[] {2, 0}, new int[] {1}, new long[] {-7})),
              new Matrix(new long[] {4, 5, 6}, new long[] {1, 0, -1}, new int[] {1, 0, 2})));

  private static final String TEXT =
      """
      {"formatVersion":1,"graphSha256":"abc","c":2,"upperBound":12.50,"exponent":-3,\
      "cycles":[{"amount":500,"vertices":[1,2,3],"signs":"+--"}],\
      "patches":[{"vertices":[3,1],"edges":[2],"weights":[-7]}],\
      "matrix":{"diagonal":[4,5,6],"offDiagonal":[1,0,-1],"order":[2,1,3]}}
      """;

  @Test
  void writesTheBoundInTheUsersUnits() throws IOException {
    StringWriter out = new StringWriter();
    CertificateFormat.write(SAMPLE, HUNDREDTHS, out);
    assertThat(out.toString()).startsWith("{\"formatVersion\":4,").contains("\"upperBound\":12.50");
    assertThat(read(out.toString().getBytes(UTF_8))).usingRecursiveComparison().isEqualTo(SAMPLE);
  }

  @Test
  void readsVersionOneAsEditorsSaveIt() throws IOException {
    String edited = "\uFEFF" + TEXT.replace(",", ",\r\n  ");
    for (byte[] bytes :
        List.of(TEXT.getBytes(UTF_8), TEXT.getBytes(UTF_16), edited.getBytes(UTF_8))) {
      assertThat(read(bytes)).usingRecursiveComparison().isEqualTo(SAMPLE);
    }
  }

  @Test
  void neverRoundsAClaimUp() throws IOException {
    assertThat(read(TEXT.replace("12.50", "12.4999999999999999999").getBytes(UTF_8)).upperBound())
        .isEqualTo(1249);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Version":1 | Version":5       | format version 5
          12.50      | "12.50"          | "upperBound" must be a number
          12.50      | 1e999999999      | out of range
          12.50      | 1e30             | out of range
          "c":2      | "c":2,"c":3      | invalid JSON in line 1
          "c":2      | "c":2.5          | "c" must be an integer
          500        | 0.5              | "amount"
          [1,2,3]    | [0,1,2]          | from 1
          [1,2,3]    | [1,2,4294967299] | from 1
          [-7]       | [null]           | "weights"
          "cycles"   | "circles"        | "cycles" must be a list
          ]}}        | ]}               | invalid JSON
          ]}}        | ]}}{}            | invalid JSON
          """)
  void explainsWhatIsMalformed(String original, String replacement, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TEXT.replace(original, replacement).getBytes(UTF_8)))
        .withMessageContaining(message)
        .withMessageNotContaining("\n");
  }

  @Test
  void refusesAnEmptyFile() {
    assertThatIllegalArgumentException().isThrownBy(() -> read(new byte[0]));
  }

  private static Certificate read(byte[] bytes) throws IOException {
    return CertificateFormat.read(new ByteArrayInputStream(bytes), HUNDREDTHS);
  }
}
