package maxccut.bench.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs programs for their output. */
public final class Subprocess {
  private Subprocess() {}

  /** Runs a main class on this class path. */
  public static String inFreshJvm(List<String> jvmOptions, Class<?> main, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    return firstLine(command);
  }

  static String firstLine(List<String> command) throws IOException, InterruptedException {
    return lines(command).get(0);
  }

  /** Returns what a command prints on both streams, and fails if the command does. */
  public static List<String> lines(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines =
        process.inputReader().lines().filter(line -> !line.startsWith("WARNING: ")).toList();
    if (process.waitFor() != 0 || lines.isEmpty()) {
      throw new IOException(command + " failed: " + lines);
    }
    return lines;
  }
}
