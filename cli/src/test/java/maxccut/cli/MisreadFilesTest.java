package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small files in the forms that tools write, through the commands. Each row of {@code cases.csv}
 * has a command, and either a result or a refusal, with the words that the user must get.
 */
class MisreadFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/misread");

  @ParameterizedTest
  @CsvFileSource(resources = "/misread/cases.csv", numLinesToSkip = 1)
  void isReadOrNamed(String command, String key, String expected, String words) throws IOException {
    Invocation run = Invocation.of(FOLDER, command + " --json");

    if (key == null) {
      run.isRefusedWith(words);
    } else {
      assertThat(run.json().get(key).decimalValue()).isEqualByComparingTo(expected);
      assertThat(run.err()).contains(words);
    }
  }
}
