package maxccut.bench.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.run.pool.JavaCommand;

/** Runs programs for their output. */
public final class Subprocess {
  private Subprocess() {}

  /** Returns the numbers that a main class prints in a fresh JVM. */
  public static double[] inFreshJvm(List<String> jvmOptions, Class<?> main, String... args) {
    List<String> command = JavaCommand.of(List.of(), jvmOptions, List.of(), main.getName());
    command.addAll(List.of(args));
    return Stream.of(output(command.toArray(String[]::new)).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns what a command prints on one thread, and fails if the command does. */
  public static String output(String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
      builder.environment().putAll(Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
      Process process = builder.start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(List.of(command) + " failed: " + text);
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
