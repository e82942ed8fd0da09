package maxccut.service;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import maxccut.graph.Coloring;
import maxccut.kflip.Engine;
import org.jspecify.annotations.Nullable;

/**
 * A problem, and the settings with which {@link CutService} is to work on it. Immutable. An
 * operation ignores the settings that are not its own.
 */
public final class CutRequest {
  private static final int MOST_THREADS = 4096;
  private static final int LARGEST_EXPONENT = 2000;

  final CutProblem problem;
  long seed = 1;
  @Nullable Integer threads;
  @Nullable Coloring start;
  @Nullable BigDecimal target;
  double gap;
  @Nullable Long steps;
  boolean moh;
  @Nullable Integer maxK;
  Engine engine = Engine.FAST;
  @Nullable Writer certificate;
  Consumer<Supplier<String>> progress = line -> {};

  private CutRequest(CutProblem problem) {
    this.problem = problem;
  }

  /** Returns seed 1, all cores (one for {@code improve}), no start and no target. */
  public static CutRequest of(CutProblem problem) {
    return new CutRequest(problem);
  }

  /** Sets the seed of all random choices. */
  public CutRequest withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the number of threads, from 1 to 4096. */
  public CutRequest withThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  /**
   * Sets a coloring of the problem's file to start from. The result is never worse.
   *
   * @throws IllegalArgumentException if it does not fit the problem, or breaks the allowed colors
   */
  public CutRequest withStart(Coloring start) {
    Coloring accepted = problem.formulate().accept(start);
    return with(copy -> copy.start = accepted);
  }

  /**
   * Stops {@code solve} and {@code improve} at a result that has or beats this value or objective.
   */
  public CutRequest withTarget(BigDecimal target) {
    if (Math.abs((long) target.scale()) > LARGEST_EXPONENT) {
      throw new IllegalArgumentException("the target is out of range");
    }
    return with(copy -> copy.target = target);
  }

  /**
   * Stops {@code prove} once the gap is at most this share of the value's or objective's size.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public CutRequest withGap(double relative) {
    if (!(0 <= relative && relative <= 1)) {
      throw new IllegalArgumentException(
          "the gap must be from 0 to 1, such as 0.01 for 1%, not " + relative);
    }
    return with(copy -> copy.gap = relative);
  }

  /** Limits the work of {@code solve}, so that a seed gives the same coloring every time. */
  public CutRequest withSteps(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("at least 1 step is needed, not " + steps);
    }
    return with(copy -> copy.steps = steps);
  }

  /** Lets {@code solve} use the heuristic MOH in place of our solver. */
  public CutRequest withMoh() {
    return with(copy -> copy.moh = true);
  }

  /** Stops {@code improve} once no flip of up to this many vertices improves. */
  public CutRequest withMaxK(int maxK) {
    if (maxK < 1) {
      throw new IllegalArgumentException("the largest k must be at least 1, not " + maxK);
    }
    return with(copy -> copy.maxK = maxK);
  }

  /** Chooses the engine of {@code improve}. */
  public CutRequest withEngine(Engine engine) {
    return with(copy -> copy.engine = engine);
  }

  /** Has {@code prove} write its certificate while that grows. The writer is left open. */
  public CutRequest withCertificate(Writer out) {
    return with(copy -> copy.certificate = out);
  }

  /**
   * Sets who hears of the progress, from any thread. A report comes as the means to make a line of
   * text, as most reports are never shown.
   */
  public CutRequest withProgress(Consumer<Supplier<String>> progress) {
    return with(copy -> copy.progress = progress);
  }

  /** Returns the problem. */
  public CutProblem problem() {
    return problem;
  }

  int threadsOrAllCores() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }

  private CutRequest with(Consumer<CutRequest> change) {
    CutRequest copy = new CutRequest(problem);
    copy.seed = seed;
    copy.threads = threads;
    copy.start = start;
    copy.target = target;
    copy.gap = gap;
    copy.steps = steps;
    copy.moh = moh;
    copy.maxK = maxK;
    copy.engine = engine;
    copy.certificate = certificate;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
