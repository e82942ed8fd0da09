package maxccut.bound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Random;
import maxccut.bound.internal.blocks.HurriedProof;
import maxccut.bound.internal.cycles.ShortCycles;
import maxccut.bound.internal.relax.KeptPieces;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.sdp.QuickBound;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.Solver;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.*;
import net.jqwik.api.constraints.IntRange;

/** The rough bounds that stand in where there is no time for a relaxation. */
class EarlyAnswersTest {
  @Property(seed = "1", tries = 200)
  void shortCyclesHold(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    Pieces pieces = ShortCycles.pack(graph, c, Deadline.never());
    long gain = pieces.cycles().stream().mapToLong(Cycle::amount).sum();
    assertThat(
            Checker.check(
                    graph,
                    c,
                    new Certificate(Sha256.of(graph), c, graph.positiveWeight() - gain, pieces))
                .reason())
        .isEmpty();
    assertThat(graph.positiveWeight() - gain).isGreaterThanOrEqualTo(Exhaustive.optimum(graph, c));
  }

  @Property(seed = "2", tries = 6)
  void theQuickBoundSeesMostOfTheLoss(@ForAll @IntRange(min = 2, max = 4) int c) {
    WeightedGraph graph = RandomInstances.graph(new Random(c), 80, 1, Weights.GENERAL);
    ScaledProblem problem = new ScaledProblem(graph, c);
    KeptPieces kept = new KeptPieces(problem);
    QuickBound.offer(problem, kept.best, Deadline.never());
    long value =
        Solver.solve(
                graph,
                c,
                SolveOptions.defaults().withSteps(50),
                Deadline.never(),
                SolveListener.NONE)
            .value();
    assertThat(kept.bound()).isBetween(value, (value + graph.positiveWeight()) / 2);
  }

  @Example
  void aHugeGraphWithNoTimeStillGetsAWholeProof() throws IOException {
    WeightedGraph graph = Fixtures.torus(new Random(1), 200, 200, Weights.GENERAL);
    StringWriter text = new StringWriter();
    Deadline over = Deadline.after(Duration.ZERO);
    assertThat(HurriedProof.isNeeded(graph, over)).isTrue();
    assertThat(HurriedProof.of(graph, 2, 1, Deadline.never()).bound())
        .isLessThan(graph.positiveWeight() - graph.vertexCount() / 2);
    ProveResult result =
        Prover.prove(
            graph,
            2,
            ProveOptions.defaults().withGap(0.5).withCertificate(text, ClaimTerms.WHOLE),
            over,
            ProveListener.NONE);
    assertThat(
            Checker.check(
                    graph,
                    new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
                    ClaimTerms.WHOLE)
                .upperBound())
        .isEqualTo(result.upperBound());
    assertThat(Checker.check(graph, 2, UpperBounds.compute(graph, 2, over).certificate()).proved())
        .isTrue();
  }
}
