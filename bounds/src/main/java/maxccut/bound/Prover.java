package maxccut.bound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import maxccut.bound.internal.blocks.BlockProofs;
import maxccut.bound.internal.blocks.BlockProofs.WholeProof;
import maxccut.bound.internal.blocks.Decomposition;
import maxccut.bound.internal.blocks.HurriedProof;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.json.CertificateWriter.Heading;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.internal.PacedWriter;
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
 * <p>Presolve shrinks the graph and cuts it into blocks. A narrow block is solved exactly. On any
 * other, branch and bound with linear and semidefinite relaxations takes turns with a heuristic. It
 * is many times faster in a JVM started with {@code --add-modules jdk.incubator.vector}.
 */
public final class Prover {
  /** The share of the time that is left for writing the leaves of the open nodes. */
  private static final double CLOSING_SHARE = 0.02;

  /** The share of the time in which a huge graph is searched for cycles. */
  private static final double HURRIED_SHARE = 0.15;

  private record Attained(Coloring coloring, long bound, long nodes) {}

  private Prover() {}

  /**
   * Works until value and bound meet or are within the options' gap, or until the deadline. Without
   * a time limit, a graph beyond its reach keeps it busy until the deadline is cancelled.
   *
   * @throws IllegalArgumentException if {@code c < 2}, or if the start does not fit
   * @throws UncheckedIOException if the certificate cannot be written
   */
  public static ProveResult prove(
      WeightedGraph graph, int c, ProveOptions options, Deadline limit, ProveListener listener) {
    Deadline deadline = limit.orInterrupt();
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    Stopwatch clock = new Stopwatch();
    options.start().ifPresent(start -> requireFit(graph, c, start));
    try {
      ProveOptions.Destination to = options.certificate().orElse(null);
      CertificateWriter writer =
          to == null
              ? null
              : new CertificateWriter(
                  to.out(), new Heading(Sha256.of(graph), c, to.terms().cutForm()));
      Consumer<ProofEntry> entries = entry -> write(writer, entry);
      Attained proof =
          HurriedProof.isNeeded(graph, deadline) && c <= Short.MAX_VALUE
              ? hurry(graph, c, options, entries, deadline, listener)
              : search(graph, c, options, entries, deadline, listener);
      Coloring coloring = proof.coloring();
      long value = graph.value(coloring);
      if (writer != null && to != null) {
        writer.finish(to.terms().claimOf(proof.bound()));
      }
      StopReason reason =
          proof.bound() == value
              ? StopReason.OPTIMAL
              : options.gap().isMet(value, proof.bound())
                  ? StopReason.GAP_REACHED
                  : deadline.stopReason();
      return new ProveResult(
          coloring, value, proof.bound(), proof.nodes(), reason, clock.seconds());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Attained search(
      WeightedGraph graph,
      int c,
      ProveOptions options,
      Consumer<ProofEntry> entries,
      Deadline deadline,
      ProveListener listener) {
    Decomposition whole =
        new Decomposition(graph, c, Decomposition.presolve(graph, c, deadline), entries);
    BlockProofs blocks = new BlockProofs(whole, true, options.start(), listener::narrowed);
    WholeProof proof =
        blocks.run(
            options.seed(),
            options.threads(),
            options.gap(),
            options.certificate().map(to -> PacedWriter.secondsPerChar(to.out())).orElse(0.0),
            deadline.share(1 - CLOSING_SHARE));
    return new Attained(blocks.coloring(), proof.bound(), proof.nodes());
  }

  /** Takes a quick bound, and leaves the rest of the time to the solver. */
  private static Attained hurry(
      WeightedGraph graph,
      int c,
      ProveOptions options,
      Consumer<ProofEntry> entries,
      Deadline deadline,
      ProveListener listener) {
    HurriedProof proof = HurriedProof.of(graph, c, HURRIED_SHARE, deadline);
    entries.accept(proof.leaf());
    SolveOptions plain =
        SolveOptions.defaults().withSeed(options.seed()).withThreads(options.threads());
    if (options.gap().allowsGap()) {
      plain = plain.withTarget(options.gap().leastValueFor(proof.bound()));
    }
    SolveResult result =
        Solver.solve(
            graph,
            c,
            options.start().map(plain::withStart).orElse(plain),
            deadline.share(1 - CLOSING_SHARE),
            value -> listener.narrowed(value, proof.bound()));
    return new Attained(result.coloring(), proof.bound(), 1);
  }

  private static void requireFit(WeightedGraph graph, int c, Coloring start) {
    if (start.colorCount() != c) {
      throw new IllegalArgumentException(
          "the start is a " + start.colorCount() + "-coloring, but c is " + c);
    }
    if (start.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the start has " + start.vertexCount() + " vertices, the graph " + graph.vertexCount());
    }
  }

  private static void write(@Nullable CertificateWriter writer, ProofEntry entry) {
    try {
      if (writer != null) {
        writer.add(entry);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
