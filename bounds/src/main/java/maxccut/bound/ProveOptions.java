package maxccut.bound;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.Optional;
import maxccut.graph.Coloring;
import org.jspecify.annotations.Nullable;

/** Immutable settings of {@link Prover}. */
public final class ProveOptions {
  private final long seed;
  private final int threads;
  private final @Nullable Coloring start;
  private final @Nullable Destination certificate;

  record Destination(Writer out, ClaimTerms terms) {}

  private ProveOptions(
      long seed, int threads, @Nullable Coloring start, @Nullable Destination certificate) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least 1 thread is needed, not " + threads);
    }
    this.seed = seed;
    this.threads = threads;
    this.start = start;
    this.certificate = certificate;
  }

  /** Returns seed 1, all cores, no start, and no certificate. The proof is checked all the same. */
  public static ProveOptions defaults() {
    return new ProveOptions(1, Runtime.getRuntime().availableProcessors(), null, null);
  }

  /** Sets the seed of all random choices. */
  public ProveOptions withSeed(long seed) {
    return new ProveOptions(seed, threads, start, certificate);
  }

  /** Sets the number of threads. */
  public ProveOptions withThreads(int threads) {
    return new ProveOptions(seed, threads, start, certificate);
  }

  /** Sets a coloring to start from. The result is never worse. */
  public ProveOptions withStart(Coloring start) {
    return new ProveOptions(seed, threads, start, certificate);
  }

  /**
   * Has the certificate written while it grows. The writer is left open.
   *
   * @param decimals as for {@link CertificateFormat}
   * @param margin what to add to its claim, for weights that were rounded; otherwise 0
   */
  public ProveOptions withCertificate(Writer out, int decimals, long margin) {
    return withCertificate(
        out, new ClaimTerms(decimals, BigDecimal.valueOf(margin, decimals), false));
  }

  /** Does the same, with a margin in the user's units. */
  public ProveOptions withCertificate(Writer out, ClaimTerms terms) {
    return new ProveOptions(seed, threads, start, new Destination(out, terms));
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
