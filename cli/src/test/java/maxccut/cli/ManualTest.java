package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links, the rules and the examples of the README and the pages in {@code docs}. */
class ManualTest {
  private static final Path README = Path.of("../README.md");
  private static final Path DOCS = Path.of("../docs");
  private static final String COMMIT = "\\b(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{7,40}\\b";

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(DOCS)) {
      return Stream.concat(Stream.of(README), docs.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (String link : matches("]\\((?!https://)([^)]+)\\)", Files.readString(page))) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(anchors(target)).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(Files.readString(README))
        .contains(
            pages().stream().skip(1).map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void neitherAPageNorItsPicturesNameACommit(Path page) throws IOException {
    String text = Files.readString(page);

    assertThat(text).doesNotContainPattern(COMMIT);
    for (String picture : matches("!\\[[^]]*]\\(([^)]+)\\)", text)) {
      assertThat(Files.readString(page.resolveSibling(picture))).doesNotContainPattern(COMMIT);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void onlyTheMeasurementsNameTheMachines(Path page) throws IOException {
    assertThat(matches("(EPYC)", Files.readString(page)))
        .hasSize(page.endsWith("measurements.md") ? 1 : 0);
  }

  @Test
  void theReadmesCommandsPrintWhatItsCommentsSay(@TempDir Path folder) throws IOException {
    List<String> checked = new ArrayList<>();
    for (String line : Files.readAllLines(README)) {
      if (line.startsWith("printf ")) {
        Files.writeString(
            folder.resolve(line.replaceFirst(".*> ", "")),
            line.split("'", -1)[1].replace("\\n", "\n"));
      } else if (line.startsWith("./maxccut ")) {
        String[] parts = line.split(" +# ", -1);
        String words = parts[0].replaceFirst("\\S+ ", "").replaceAll("\\w+\\.(txt|json)\\b", "@$0");
        String out = Invocation.of(folder, words).succeeds().out();
        if (parts.length > 1) {
          assertThat(out.lines()).as(line).contains(parts[1].split(", ", -1));
          checked.add(line);
        }
      }
    }

    assertThat(checked).isNotEmpty();
  }

  /** Returns the names that GitHub gives to the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.*)$", Files.readString(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
