package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The marked tables of docs/measurements.md are those that {@code make figures} writes. */
class FiguresTest {
  private static final Path PAGE = Path.of("../docs/measurements.md");
  private static final Pattern TABLE =
      Pattern.compile("(<!-- make figures: (\\S+) -->\\n\\n.*\\n.*\\n)((?:\\|.*\\n)*)");

  @Test
  void theTablesAreThoseOfTheStoredResults() throws IOException {
    String page = Files.readString(PAGE);
    String made =
        TABLE
            .matcher(page)
            .replaceAll(
                table ->
                    Matcher.quoteReplacement(
                        table.group(1) + body(table.group(2), table.group(3))));
    if (Boolean.getBoolean("figures.write")) {
      Files.writeString(PAGE, made);
    }

    assertThat(page).containsPattern(TABLE);
    assertThat(PAGE).hasContent(made);
  }

  @Test
  void moreTimeForLsWouldChangeNoCount() {
    for (String folder : List.of("recorded", "findings")) {
      assertThat(OurResults.report(folder).analysis().findings().unsettledStarts()).isZero();
    }
  }

  /** Cells after the generated ones are measured elsewhere, and stay in their row. */
  private static String body(String table, String old) {
    StringBuilder body = new StringBuilder();
    for (String row : FigureTables.rows(table).toList()) {
      List<String> cells = Stream.of(row.split("\\|", -1)).map(FiguresTest::typeset).toList();
      List<String> before =
          old.lines()
              .filter(line -> line.startsWith("| " + cells.get(0) + " |"))
              .limit(1)
              .flatMap(line -> Stream.of(line.substring(1, line.length() - 1).split("\\|", -1)))
              .map(String::strip)
              .toList();
      Stream.concat(cells.stream(), before.stream().skip(cells.size()))
          .forEach(cell -> body.append(cell.isEmpty() ? "| " : "| " + cell + " "));
      body.append("|\n");
    }
    return body.toString();
  }

  /** Groups the digits before a decimal point, and sets a true minus. */
  private static String typeset(String cell) {
    return Pattern.compile("(?<![\\w.])\\d{4,}")
        .matcher(cell)
        .replaceAll(number -> number.group().replaceAll("\\B(?=(\\d{3})+$)", " "))
        .replaceAll("(?<!\\w)-(?=\\d)", "\u2212");
  }
}
