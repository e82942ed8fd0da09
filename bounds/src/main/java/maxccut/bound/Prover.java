package maxccut.bound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.strategy.ProofSearch;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Finds a best coloring, and proves that none is better.
 *
 * <pre>{@code
 * ProveResult result = Prover.prove(graph, 3, ProveOptions.defaults(), deadline, ProveListener.NONE);
 * }</pre>
 *
 * <p>A narrow graph is solved exactly, and one of up to 256 vertices by branch and bound. On a
 * larger one it tries cycles and patches, and then the semidefinite relaxation without branching.
 * It is many times faster in a JVM started with {@code --add-modules jdk.incubator.vector}.
 */
public final class Prover {
  /** The share of the time that is left for writing the leaves of the open nodes. */
  private static final double CLOSING_SHARE = 0.02;

  private final ProveListener listener;
  private long value;
  private long bound;

  private Prover(WeightedGraph graph, ProveListener listener) {

    this.listener = listener;
    this.value = Long.MIN_VALUE;
    this.bound = graph.positiveWeight();
  }

  /**
   * Works until value and bound meet, or until the deadline. Without a time limit, a graph beyond
   * its reach keeps it busy until the deadline is cancelled.
   *
   * @throws IllegalArgumentException if {@code c < 2}, or if the start does not fit
   * @throws UncheckedIOException if the certificate cannot be written
   */
  public static ProveResult prove(
      WeightedGraph graph, int c, ProveOptions options, Deadline deadline, ProveListener listener) {
    Stopwatch clock = new Stopwatch();
    Coloring start = options.start().orElseGet(() -> Coloring.of(c, new int[graph.vertexCount()]));
    if (start.colorCount() != c) {
      throw new IllegalArgumentException(
          "the start is a " + start.colorCount() + "-coloring, but c is " + c);
    }
    Prover prover = new Prover(graph, listener);
    BestColoring best =
        new BestColoring(graph, start, found -> prover.narrow(found, Long.MAX_VALUE));
    prover.narrow(best.value(), Long.MAX_VALUE);
    try {
      ProveOptions.Destination to = options.certificate().orElse(null);
      CertificateWriter writer =
          to == null ? null : CertificateWriter.ofTree(to.out(), Sha256.of(graph), c);
      ProofTree tree = new ProofTree(graph, c, entry -> write(writer, entry));
      Deadline working = TimeShares.share(deadline, 1 - CLOSING_SHARE);
      new ProofSearch(
              graph,
              tree,
              best,
              options.seed(),
              options.threads(),
              proved -> prover.narrow(Long.MIN_VALUE, proved))
          .run(working);
      long proved = tree.finish();
      prover.narrow(Long.MIN_VALUE, proved);
      if (writer != null && to != null) {
        writer.finish(BigDecimal.valueOf(proved + to.margin(), to.decimals()));
      }
      StopReason reason =
          proved == best.value()
              ? StopReason.OPTIMAL
              : working.expired() ? deadline.stopReason() : StopReason.COMPLETED;
      return new ProveResult(
          best.coloring(), best.value(), proved, tree.nodes(), reason, clock.seconds());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(@Nullable CertificateWriter writer, TreeEntry entry) {
    try {
      if (writer != null) {
        writer.add(entry);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void narrow(long found, long proved) {
    if (found > value || proved < bound) {
      value = Math.max(value, found);
      bound = Math.min(bound, proved);
      listener.narrowed(value, bound);
    }
  }
}
