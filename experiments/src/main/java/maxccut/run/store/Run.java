package maxccut.run.store;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One method on one instance with one seed.
 *
 * @param firstSeed whether the seed is its folder's first, which names leave out
 * @param start the run of the method's {@link MethodSpec#start}
 * @param guide the run of the method's {@link MethodSpec#guide}
 */
public record Run(
    GraphEntry graph,
    int colors,
    MethodSpec method,
    long seed,
    boolean firstSeed,
    @Nullable Run start,
    @Nullable Run guide)
    implements Serializable {
  static final String SEED_MARK = ".seed";

  /** Returns what tells the runs of an instance apart, such as ls or ls.seed2. */
  public static String label(String method, long seed, boolean firstSeed) {
    return firstSeed ? method : method + SEED_MARK + seed;
  }

  /** Returns the instance's name in files, such as G22-c3. */
  public String instanceId() {
    return graph.id() + "-c" + colors;
  }

  /** Returns the run's name in files, such as G22-c3-ls or G22-c3-ls.seed2. */
  public String id() {
    return instanceId() + "-" + label(method.name(), seed, firstSeed);
  }

  public double limitSeconds() {
    return method.limitSeconds();
  }

  /** Returns the longest that some runs should take, one after the other. */
  public static double totalSeconds(List<Run> runs) {
    return runs.stream().mapToDouble(Run::limitSeconds).sum();
  }

  /** Returns the runs that must have ended before this one begins. */
  public List<Run> prerequisites() {
    return Stream.of(start, guide).filter(Objects::nonNull).toList();
  }

  @Override
  public String toString() {
    return graph.name() + " c=" + colors + " " + method.name() + (firstSeed ? "" : " seed " + seed);
  }
}
