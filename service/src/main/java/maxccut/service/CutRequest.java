package maxccut.service;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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

  final CutProblem problem;
  private final Map<RequestOption<?>, String> options = new HashMap<>();
  @Nullable Coloring start;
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
    return with(OptionTable.SEED, seed);
  }

  /** Sets the number of threads, from 1 to 4096. */
  public CutRequest withThreads(int threads) {
    return with(OptionTable.THREADS, threads);
  }

  /**
   * Sets a coloring of the problem's file to start from. The result is never worse.
   *
   * @throws IllegalArgumentException if it does not fit the problem, or breaks a constraint
   */
  public CutRequest withStart(Coloring start) {
    Coloring accepted = problem.outline(false).accept(start);
    return with(copy -> copy.start = accepted);
  }

  /**
   * Stops {@code solve} and {@code improve} at a result that has or beats this value or objective.
   */
  public CutRequest withTarget(BigDecimal target) {
    return with(OptionTable.TARGET, target);
  }

  /**
   * Stops {@code prove} once the gap is at most this share of the value's or objective's size.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public CutRequest withGap(double relative) {
    return with(Proving.GAP, relative);
  }

  /**
   * Has {@code prove} count the optima, and keep up to 10 000 of them; fewer above 1 000 vertices.
   */
  public CutRequest withAllOptima() {
    return with(OptimaCount.ALL, true);
  }

  /** Does the same, and keeps up to so many. */
  public CutRequest withAllOptima(int most) {
    return withAllOptima().with(OptimaCount.MAX_OPTIMA, most);
  }

  /** Limits the work of {@code solve}, so that a seed gives the same coloring every time. */
  public CutRequest withSteps(long steps) {
    return with(Solving.STEPS, steps);
  }

  /** Lets {@code solve} use the heuristic MOH in place of our solver. */
  public CutRequest withMoh() {
    return with(Solving.METHOD, Solving.Heuristic.MOH);
  }

  /** Stops {@code improve} once no flip of up to this many vertices improves. */
  public CutRequest withMaxK(int maxK) {
    return with(Improving.MAX_K, maxK);
  }

  /** Chooses the engine of {@code improve}. */
  public CutRequest withEngine(Engine engine) {
    return with(Improving.ENGINE, engine);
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

  CutRequest with(RequestOption<?> option, Object value) {
    option.parse(value.toString(), "'" + option.key() + "'");
    return with(copy -> copy.options.put(option, value.toString()));
  }

  /** Returns a quiet request for a helping search, whose start may break the sizes. */
  CutRequest helping(long seed, @Nullable Coloring from) {
    return of(problem)
        .withSeed(seed)
        .withThreads(threadsOrAllCores())
        .with(copy -> copy.start = from);
  }

  <T> Optional<T> get(RequestOption<T> option) {
    return Optional.ofNullable(options.get(option)).map(text -> option.parse(text, option.key()));
  }

  long seed() {
    return get(OptionTable.SEED).orElse(1L);
  }

  int threadsOrAllCores() {
    return get(OptionTable.THREADS)
        .map(Long::intValue)
        .orElseGet(Runtime.getRuntime()::availableProcessors);
  }

  private CutRequest with(Consumer<CutRequest> change) {
    CutRequest copy = new CutRequest(problem);
    copy.options.putAll(options);
    copy.start = start;
    copy.certificate = certificate;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
