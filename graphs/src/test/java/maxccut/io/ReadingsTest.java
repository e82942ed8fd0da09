package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Files with several readings. A case has the file, with a tilde for a line break, the flags that
 * it is read with, and all the readings that its refusal offers, each with what it gives.
 */
class ReadingsTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = "/readings.txt",
      delimiterString = " => ",
      quoteCharacter = '`',
      maxCharsPerColumn = 10_000)
  void offersEachReading(String text, String flags, String readings) {
    ReadOptions given = Samples.options(flags.equals("-") ? "" : flags);
    InputException refusal = catchThrowableOfType(InputException.class, () -> read(text, given));

    assertThat(refusal).isNotNull();
    assertThat(
            refusal.readings().stream()
                .map(
                    reading ->
                        ReadOptions.asTyped(reading) + ": " + read(text, given.with(reading)))
                .collect(joining(" | ")))
        .isEqualTo(readings);
    assertThat(refusal.getMessage())
        .hasLineCount(1)
        .endsWith(
            refusal.readings().stream()
                .map(ReadOptions::asTyped)
                .collect(joining(" or ", "; pass ", "")));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/ordinary.txt",
      delimiterString = " => ",
      quoteCharacter = '`',
      maxCharsPerColumn = 10_000)
  void needsNoFurtherFlag(String text, String flags, String meaning) {
    assertThat(read(text, Samples.options(flags.equals("-") ? "" : flags))).isEqualTo(meaning);
  }

  @Test
  void aNameInAFlagStaysText() {
    assertThatThrownBy(() -> Samples.read("graph { a -- b [\"x'; rm y\"=2] }"))
        .hasMessageContaining("pass --columns 'source,target,x'\\''; rm y' or");
  }

  @Test
  void aFaultBehindADoubtIsNamed() {
    assertThatThrownBy(() -> Samples.read("1 2 1,234\n2 3 1\n3 4 1\n4 4 4 4\n1 4 x"))
        .hasMessageContaining("the weight 'x' is no number")
        .hasMessageNotContaining("; pass");
  }

  private static String read(String text, ReadOptions options) {
    return Samples.meaning(
        GraphFiles.read(
            new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)),
            "g",
            options,
            ModelOptions.defaults()));
  }
}
