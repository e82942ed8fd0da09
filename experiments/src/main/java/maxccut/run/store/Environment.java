package maxccut.run.store;

import static java.util.Objects.requireNonNullElse;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A build of maxccut on a machine.
 *
 * @param commit a {@link Build#label}, or unknown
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

  public static Environment current(@Nullable Build build, int jobs) {
    return new Environment(
        requireNonNullElse(Environment.class.getPackage().getImplementationVersion(), UNKNOWN),
        build == null ? UNKNOWN : build.label(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        machineMegabytes(),
        jobs);
  }

  /** Returns the memory that runs may take, which leaves some for the system. */
  public static long usableMegabytes() {
    return (long) (0.85 * machineMegabytes());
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
}
