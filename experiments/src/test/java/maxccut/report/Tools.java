package maxccut.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs programs that a machine may lack. */
final class Tools {
  private Tools() {}

  /** Returns a program's output, or skips the test if the program is missing. */
  static String run(Path folder, String... command) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(output.toFile())
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      String reason = "Skipping a test: " + command[0] + " is not installed";
      System.out.println(reason);
      return abort(reason);
    }
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(command[0] + " ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String text = new String(Files.readAllBytes(output), UTF_8);
    assertThat(process.exitValue()).as(text).isZero();
    return text;
  }
}
