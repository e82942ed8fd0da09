package maxccut.backend.internal.ortools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import maxccut.backend.internal.Adapter.Ending;
import maxccut.backend.internal.Adapter.Task;

/**
 * Tells when a solve must stop: at its deadline, or once the process has grown by more than its
 * limit outside the heap. CP-SAT's own memory limit is not enforced in most of its search, and
 * SCIP's does not count the LP solver. The size is known on Linux only.
 */
final class SolveWatch {
  private final Task task;
  private final long before = megabytesOutsideHeap();
  private volatile boolean outOfMemory;

  SolveWatch(Task task) {
    this.task = task;
  }

  boolean mustStop() {
    if (task.megabytes().isPresent()
        && megabytesOutsideHeap() - before > task.megabytes().getAsLong()) {
      outOfMemory = true;
    }
    return outOfMemory || task.deadline().expired();
  }

  /** Returns why a solve ended that has not finished. */
  Ending ending() {
    return outOfMemory ? Ending.OUT_OF_MEMORY : Ending.STOPPED;
  }

  private static long megabytesOutsideHeap() {
    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"), ISO_8859_1)) {
      long resident =
          status
              .filter(line -> line.startsWith("VmRSS:"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
              .sum();
      // Pools keep the pages that they have once used.
      long heap =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .mapToLong(pool -> pool.getPeakUsage().getUsed())
              .sum();
      return (resident - heap) >> 20;
    } catch (IOException elsewhere) {
      return 0;
    }
  }
}
