package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManyGraphsTest {
  private static List<String> outcomes(byte[] bytes) {
    try (Stream<PendingGraph> entries =
        GraphFiles.readEach(
            new ByteArrayInputStream(bytes),
            "g",
            ReadOptions.defaults(),
            ModelOptions.defaults())) {
      return entries.map(ManyGraphsTest::outcome).toList();
    }
  }

  private static String outcome(PendingGraph entry) {
    try {
      return entry.line() + " " + Samples.edges(entry.read());
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @Test
  void aBadLineDoesNotStopTheRest() {
    assertThat(outcomes(">A geng -d0D2 n=3\nBw\nD?\n\nA_\n:An\n".getBytes(UTF_8)))
        .containsExactly(
            "2 0-1:1 0-2:1 1-2:1",
            "g, line 3: this is not valid graph6 or sparse6; is the file truncated?",
            "5 0-1:1",
            "6 0-1:1");
  }

  @Test
  void aFileOfOneGraphIsOneEntryWithoutALine() {
    assertThat(outcomes("A_\n".getBytes(UTF_8))).containsExactly("0 0-1:1");
    assertThat(outcomes("1 2 5\n".getBytes(UTF_8))).containsExactly("0 1-2:5");
  }

  @Test
  void aFileThatBreaksOffEndsInAnError() {
    assertThat(outcomes(("A_\n".repeat(300) + "\0\nA_\n").getBytes(UTF_8)))
        .hasSize(301)
        .endsWith("300 0-1:1", "g: line 301 has binary data, or text in UTF-16 without its mark");
  }
}
