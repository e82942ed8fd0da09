package maxccut.bound;

import java.io.Writer;
import java.util.Optional;
import maxccut.bound.internal.blocks.GapTolerance;
import maxccut.graph.Coloring;
import org.jspecify.annotations.Nullable;

/** Immutable settings of {@link Prover}. */
public final class ProveOptions {
  private final long seed;
  private final int threads;
  private final @Nullable Coloring start;
  private final @Nullable Destination certificate;
  private final GapTolerance gap;

  record Destination(Writer out, ClaimTerms terms) {}

  private ProveOptions(
      long seed,
      int threads,
      @Nullable Coloring start,
      @Nullable Destination certificate,
      GapTolerance gap) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least 1 thread is needed, not " + threads);
    }
    this.seed = seed;
    this.threads = threads;
    this.start = start;
    this.certificate = certificate;
    this.gap = gap;
  }

  /**
   * Returns seed 1, all cores, no start, no gap and no certificate. The proof is checked all the
   * same.
   */
  public static ProveOptions defaults() {
    return new ProveOptions(
        1, Runtime.getRuntime().availableProcessors(), null, null, GapTolerance.NONE);
  }

  /** Sets the seed of all random choices. */
  public ProveOptions withSeed(long seed) {
    return new ProveOptions(seed, threads, start, certificate, gap);
  }

  /** Sets the number of threads. */
  public ProveOptions withThreads(int threads) {
    return new ProveOptions(seed, threads, start, certificate, gap);
  }

  /** Sets a coloring to start from. The result is never worse. */
  public ProveOptions withStart(Coloring start) {
    return new ProveOptions(seed, threads, start, certificate, gap);
  }

  /** Has the certificate written while it grows. The writer is left open. */
  public ProveOptions withCertificate(Writer out, ClaimTerms terms) {
    return new ProveOptions(seed, threads, start, new Destination(out, terms), gap);
  }

  /**
   * Stops with {@code GAP_REACHED} once the bound lies no more than this share of the value above
   * it, such as 0.01 for 1%.
   *
   * @throws IllegalArgumentException unless the share is from 0 to 1
   */
  public ProveOptions withGap(double relative) {
    return withGap(relative, 0);
  }

  /**
   * Does the same for an objective that is the cut less an origin, or the origin less the cut. The
   * gap is then a share of that objective's size.
   */
  public ProveOptions withGap(double relative, long origin) {
    return new ProveOptions(
        seed, threads, start, certificate, new GapTolerance(relative, origin, gap.absolute()));
  }

  /**
   * Also stops, with {@code GAP_REACHED}, once the bound lies no more than this above the value.
   */
  public ProveOptions withSlack(long slack) {
    return new ProveOptions(
        seed, threads, start, certificate, new GapTolerance(gap.relative(), gap.origin(), slack));
  }

  GapTolerance gap() {
    return gap;
  }

  long seed() {
    return seed;
  }

  int threads() {
    return threads;
  }

  Optional<Coloring> start() {
    return Optional.ofNullable(start);
  }

  Optional<Destination> certificate() {
    return Optional.ofNullable(certificate);
  }
}
