package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs that look like something else. {@code expected.csv} says what each must give. */
class AwkwardInputsTest {
  private static final Path FOLDER = Path.of("src/test/resources/awkward");

  /** What the refusal of a file must say it is. */
  private static final Map<String, String> NAMES =
      Map.of(
          "tsplib",
          "TSPLIB",
          "steinlib",
          "SteinLib",
          "sdpa",
          "SDPA",
          "sol-qbsolv",
          "qbsolv",
          "sol-empty",
          "a color is missing");

  static Stream<Arguments> inputs() throws IOException {
    return Experiment.csv(FOLDER.resolve("expected.csv")).stream()
        .map(row -> Arguments.of(row.get("file"), row.toMap()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputs")
  void readsRightOrSaysWhatItIs(String file, Map<String, String> row) throws IOException {
    String input = "@" + file + " " + row.get("flags");
    boolean coloring = !row.get("graph").isEmpty();
    String verb =
        coloring ? "verify --json @" + row.get("graph") + " " : "solve --json -c 2 --steps 50 ";
    Invocation run = Invocation.of(FOLDER, verb + input.strip());

    switch (row.get("must")) {
      case "name" ->
          run.isRefusedWith(
              NAMES.entrySet().stream()
                  .filter(name -> file.startsWith(name.getKey()))
                  .findFirst()
                  .orElseThrow()
                  .getValue());
      case "no-false-claim" -> {
        assertThat(run.json().get("status").asText()).isNotEqualTo("optimal");
        for (String command : List.of("bound", "ilp")) {
          JsonNode result = Invocation.of(FOLDER, command + " --json -c 2 " + input.strip()).json();
          assertThat(result.get("upperBound").decimalValue())
              .isGreaterThanOrEqualTo(new BigDecimal(row.get("value")));
          assertThat(result.get("status").asText()).isNotEqualTo("optimal");
        }
      }
      default -> {
        if (row.get("must").equals("ask")) {
          Invocation.of(FOLDER, verb + "@" + file)
              .isRefusedWith(coloring ? "-c" : row.get("flags"));
        }
        String key = row.get("objective").isEmpty() ? "value" : "objective";
        assertThat(run.json().get(key).decimalValue()).isEqualByComparingTo(row.get(key));
        assertThat(run.err())
            .contains(
                row.get("vertices").isEmpty()
                    ? ""
                    : row.get("vertices") + " vertices, " + row.get("edges") + " edges");
      }
    }
  }
}
