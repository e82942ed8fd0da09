package maxccut.bench.support;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Measures the processor time that the thread which created it has used since. */
public final class ThreadClock {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final long thread = Thread.currentThread().getId();
  private final long start = THREADS.getThreadCpuTime(thread);

  public double seconds() {
    return (THREADS.getThreadCpuTime(thread) - start) / 1e9;
  }
}
