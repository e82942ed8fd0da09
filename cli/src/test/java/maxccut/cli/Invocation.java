package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a command line gave, run in this JVM. */
record Invocation(int status, String out, String err) {
  /** Splits the line at spaces. A word {@code @name} stands for that file in the folder. */
  static Invocation of(Path folder, String line) {
    return of(words(folder, line));
  }

  static Invocation of(String[] words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  static String[] words(Path folder, String line) {
    return Arrays.stream(line.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }

  Invocation succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void isRefusedWith(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err.lines().filter(line -> line.startsWith("maxccut: ")))
        .singleElement()
        .satisfies(line -> assertThat(line).contains(parts));
    assertThat(err).doesNotContain("\tat ");
  }

  /** Returns the flags of each reading that a refusal ends with. */
  List<String> offers() {
    int start = err.lastIndexOf("; pass ");
    return start < 0
        ? List.of()
        : List.of(err.substring(start + "; pass ".length()).strip().split(" or ", -1));
  }

  /** Returns the one JSON object of a command that succeeded. */
  JsonNode json() throws IOException {
    return parse(succeeds().out());
  }

  static JsonNode parse(String json) throws IOException {
    return JsonMapper.builder()
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .build()
        .readTree(json);
  }
}
