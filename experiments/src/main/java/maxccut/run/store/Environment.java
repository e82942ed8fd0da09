package maxccut.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A build of maxccut on a machine.
 *
 * @param commit the checkout's commit, with -dirty if it was edited; unknown when installed
 * @param jobs how many runs the driver kept going at once
 */
public record Environment(
    String version,
    String commit,
    String java,
    String system,
    String processor,
    int processors,
    long memoryMegabytes,
    int jobs) {

  private static final String UNKNOWN = "unknown";

  public static Environment current(int jobs) {
    return new Environment(
        requireNonNullElse(Environment.class.getPackage().getImplementationVersion(), UNKNOWN),
        checkoutCommit(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        machineMegabytes(),
        jobs);
  }

  /** Returns the machine's memory, or the container's if that is less. */
  public static long machineMegabytes() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
        >> 20;
  }

  private static String processorName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(UNKNOWN);
    } catch (IOException e) {
      return UNKNOWN;
    }
  }

  private static String checkoutCommit() {
    try {
      Path code =
          Path.of(Environment.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      // An installed copy may lie inside some other repository.
      Path root = code.resolve("../../..").normalize();
      if (!code.startsWith(root.resolve("experiments")) || !Files.exists(root.resolve(".git"))) {
        return UNKNOWN;
      }
      Process git =
          new ProcessBuilder("git", "describe", "--always", "--dirty", "--abbrev=12")
              .directory(root.toFile())
              .redirectError(Redirect.DISCARD)
              .start();
      String commit = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      return commit.isEmpty() ? UNKNOWN : commit;
    } catch (IOException | URISyntaxException e) {
      return UNKNOWN;
    }
  }
}
