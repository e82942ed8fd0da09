package maxccut.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs Slurm's own commands. Tests put a site with limits behind this. */
@FunctionalInterface
interface SlurmCommands {
  /** What a command printed, on both its outputs. */
  record Reply(boolean succeeded, String text) {}

  Reply call(List<String> command) throws IOException, InterruptedException;

  /** Returns the real commands, run in a folder. */
  static SlurmCommands in(Path folder) {
    return command -> {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
      // The user's defaults for these two would hide jobs, or spare them.
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
      Process process;
      try {
        process = builder.start();
      } catch (IOException missing) {
        return new Reply(false, command.get(0) + " cannot be run");
      }
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return new Reply(process.waitFor() == 0, text);
    };
  }
}
