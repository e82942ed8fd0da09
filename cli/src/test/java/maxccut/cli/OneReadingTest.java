package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Files that can be taken for something else. A row of {@code cases.csv} has a command and its
 * right result. If it has a cause, the command is refused with that, and the flags then give the
 * result.
 */
class OneReadingTest {
  private static final Path FOLDER = Path.of("src/test/resources/readings");

  @ParameterizedTest
  @CsvFileSource(resources = "/readings/cases.csv", numLinesToSkip = 1)
  void isReadRightOrRefused(String command, String key, String value, String cause, String flags)
      throws IOException {
    Invocation run = Invocation.of(FOLDER, command + " --json");
    if (cause != null) {
      run.isRefusedWith(cause);
      assertThat(run.err()).hasLineCount(1);
      for (String offered : run.offers()) {
        Invocation.of(FOLDER, command + " " + offered).succeeds();
      }
    }
    if (flags != null) {
      assertThat(run.offers()).contains(flags);
      run = Invocation.of(FOLDER, command + " --json " + flags);
    }
    if (value != null) {
      assertThat(run.json().get(key).decimalValue()).isEqualByComparingTo(value);
    }
  }

  @Test
  void aTruncatedCertificateIsCalledThat() {
    Invocation.of(FOLDER, "verify @tri.txt --bound @trunc.json.gz")
        .isRefusedWith("trunc.json.gz: the gzip data is truncated");
  }

  @Test
  void anOfferedFlagReplacesTheOneThatWasGiven() throws IOException {
    String command = "prove @not-rounding-a.txt -c 2 --json --repeats once";

    assertThat(Invocation.of(FOLDER, command).offers()).contains("--repeats sum");
    assertThat(Invocation.of(FOLDER, command + " --repeats sum").json().get("value").asText())
        .isEqualTo("0.013");
  }
}
