package maxccut.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public surface is what the manual shows, and {@code api.txt} has its signatures. */
class ManualApiTest {
  private static final Set<String> PRESENT = Signatures.all();
  private static final Pattern TYPE = Pattern.compile("maxccut(\\.[a-z]+)+\\.([A-Z]\\w*)");

  @Test
  void allThatWasPromisedIsStillThere() throws IOException {
    assertThat(promised()).isNotEmpty().filteredOn(line -> !PRESENT.contains(line)).isEmpty();
  }

  /** What is public cannot be taken back, so nothing may become public by accident. */
  @Test
  void everyPublicTypeIsInTheManualOrInTheSignatureOfOneThatIs() throws IOException {
    Set<String> words = wordsInCode();
    Set<String> shown = new HashSet<>();
    PRESENT.stream().flatMap(ManualApiTest::types).filter(words::contains).forEach(shown::add);
    for (int before = 0; before < shown.size(); ) {
      before = shown.size();
      PRESENT.stream()
          .filter(
              line ->
                  line.contains("(")
                      && types(line.replaceFirst(".* (\\S+)\\(.*", "$1")).anyMatch(shown::contains))
          .forEach(line -> types(line).forEach(shown::add));
    }

    assertThat(PRESENT.stream().flatMap(ManualApiTest::types).distinct()).isSubsetOf(shown);
  }

  @Test
  void noPromisedInterfaceAsksMoreOfItsImplementations() throws IOException {
    List<String> promised = promised();

    assertThat(PRESENT)
        .filteredOn(line -> line.matches("public abstract .*\\(.*") && !promised.contains(line))
        .map(line -> line.replaceFirst(".* (\\S+)\\.\\w+\\(.*", "$1"))
        .noneMatch(
            owner -> promised.stream().anyMatch(line -> line.endsWith("interface " + owner)));
  }

  private static Stream<String> types(String signature) {
    return TYPE.matcher(signature).results().map(match -> match.group(2));
  }

  private static Set<String> wordsInCode() throws IOException {
    Set<String> words = new HashSet<>();
    try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
      for (Path page : pages.filter(file -> !file.endsWith("architecture.md")).toList()) {
        Pattern.compile("(?s)```.*?```|`[^`\\n]+`")
            .matcher(Files.readString(page))
            .results()
            .forEach(code -> words.addAll(List.of(code.group().split("\\W+", -1))));
      }
    }
    return words;
  }

  private static List<String> promised() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api.txt"));
  }
}
