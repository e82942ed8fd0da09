package maxccut.bound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.internal.PacedWriter;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.ReducibleGraphs;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ProverTest {
  private static final ProveOptions TWO_THREADS = ProveOptions.defaults().withThreads(2);

  @Property(seed = "1", tries = 200)
  void agreesWithExhaustion(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights)
      throws IOException {
    WeightedGraph graph = ReducibleGraphs.small(new Random(seed), c, weights);
    assertThat(proved(graph, c)).isEqualTo(Exhaustive.optimum(graph, c));
  }

  /** Doubles cannot tell these weights apart, so only exact leaves can end the search. */
  @Property(seed = "2", tries = 6)
  void provesWeightsThatDifferInTheirLastDigits(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int c) throws IOException {
    Random random = new Random(seed);
    int n = c == 2 ? 15 : 10;
    GraphBuilder builder = WeightedGraph.builder(n);
    Fixtures.cliques(1, n, WeightedGraph.MAX_TOTAL_WEIGHT / 200)
        .forEachEdge((u, v, weight) -> builder.addEdge(u, v, weight + random.nextInt(9)));
    WeightedGraph graph = builder.build();
    assertThat(proved(graph, c)).isEqualTo(Exhaustive.optimum(graph, c));
  }

  @Property(seed = "3", tries = 4)
  void provesGraphsBeyondExhaustion(@ForAll @IntRange(min = 2, max = 5) int c) throws IOException {
    WeightedGraph graph = RandomInstances.graph(new Random(c), 100 / c, 0.5, Weights.GENERAL);
    SolveOptions options = SolveOptions.defaults().withSteps(500);
    assertThat(proved(graph, c))
        .isGreaterThanOrEqualTo(
            Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE).value());
  }

  /** Gurobi proved the first for the paper, and CP-SAT the second for us. */
  /** At an hour a character, the first proof leaves no time of the day that it has. */
  @Example
  void stopsInTimeToWriteWithASlowWriter() {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 150, 0.5, Weights.GENERAL);
    ProveOptions options =
        ProveOptions.defaults()
            .withThreads(1)
            .withCertificate(new PacedWriter(new StringWriter(), 3600), ClaimTerms.WHOLE);

    ProveResult result =
        Prover.prove(graph, 2, options, Deadline.after(Duration.ofDays(1)), ProveListener.NONE);

    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.upperBound()).isLessThan(graph.positiveWeight());
  }

  @Example
  void provesGrids() throws IOException {
    assertThat(proved(GSet.graph("G11"), 2)).isEqualTo(564);
    assertThat(proved(GSet.graph("G12"), 3)).isEqualTo(663);
  }

  @Example
  void provesGraphsWithNothingToDecide() throws IOException {
    assertThat(proved(WeightedGraph.builder(0).build(), 2)).isZero();
    assertThat(proved(WeightedGraph.builder(500).build(), 3)).isZero();
    assertThat(proved(Fixtures.cliques(2, 40, -3), 3)).isZero();
    assertThat(proved(Fixtures.cliques(1, 30, 1), 30)).isEqualTo(435);
  }

  @Property(seed = "4")
  void aCancelledSearchLeavesAWholeProof(@ForAll boolean large) throws IOException {
    WeightedGraph graph =
        large ? GSet.graph("G14") : RandomInstances.graph(new Random(1), 70, 0.5, Weights.GENERAL);
    Deadline deadline = Deadline.never();
    List<Long> gaps = new ArrayList<>();
    ProveListener cancelAtFirstBound =
        (value, bound) -> {
          gaps.add(bound - value);
          if (bound < graph.positiveWeight() - 1) {
            deadline.cancel();
          }
        };

    ProveResult result = checked(graph, 3, deadline, cancelAtFirstBound);

    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.upperBound()).isStrictlyBetween(result.value(), graph.positiveWeight());
    assertThat(gaps)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.upperBound() - result.value());
  }

  @Example
  void keepsAStartAndRefusesOneThatDoesNotFit() {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 80, 0.5, Weights.GENERAL);
    SolveResult start =
        Solver.solve(
            graph, 3, SolveOptions.defaults().withSteps(300), Deadline.never(), SolveListener.NONE);
    ProveOptions options = TWO_THREADS.withStart(start.coloring());

    assertThat(
            Prover.prove(graph, 3, options, Deadline.after(Duration.ZERO), ProveListener.NONE)
                .value())
        .isGreaterThanOrEqualTo(start.value());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Prover.prove(graph, 4, options, Deadline.never(), ProveListener.NONE));
  }

  @Example
  void addsUpThousandsOfBlocks() throws IOException {
    // Cliques of ten are beyond presolve for three colors, and at best split 4, 3, 3.
    assertThat(proved(Fixtures.cliques(1000, 10, 3), 3)).isEqualTo(1000 * 3 * 33);
  }

  /** Each of the two blocks would take hours to close. */
  @Property(seed = "5")
  void stopsAtTheGap(@ForAll boolean fromAbove) throws IOException {
    GraphBuilder builder = WeightedGraph.builder(240);
    for (int first : new int[] {0, 120}) {
      RandomInstances.graph(new Random(first), 120, 0.5, Weights.UNIT)
          .forEachEdge((u, v, weight) -> builder.addEdge(first + u, first + v, 1 + first / 40));
    }
    WeightedGraph graph = builder.build();
    long origin = fromAbove ? graph.positiveWeight() : 0;
    double share = fromAbove ? 0.6 : 0.15;

    ProveResult result =
        checked(graph, 3, TWO_THREADS.withGap(share, origin), Deadline.never(), ProveListener.NONE);

    assertThat(result.stopReason()).isEqualTo(StopReason.GAP_REACHED);
    assertThat(result.upperBound() - result.value())
        .isBetween(1L, (long) (share * Math.abs(result.value() - origin)));
  }

  @Example
  void refusesAGapThatIsNoShare() {
    for (double gap : new double[] {-0.1, 5, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> TWO_THREADS.withGap(gap));
    }
  }

  private static long proved(WeightedGraph graph, int c) throws IOException {
    ProveResult result = checked(graph, c, Deadline.never(), ProveListener.NONE);
    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.upperBound()).isEqualTo(result.value());
    return result.value();
  }

  private static ProveResult checked(
      WeightedGraph graph, int c, Deadline deadline, ProveListener listener) throws IOException {
    return checked(graph, c, TWO_THREADS, deadline, listener);
  }

  private static ProveResult checked(
      WeightedGraph graph, int c, ProveOptions options, Deadline deadline, ProveListener listener)
      throws IOException {
    StringWriter text = new StringWriter();
    ProveResult result =
        Prover.prove(graph, c, options.withCertificate(text, ClaimTerms.WHOLE), deadline, listener);
    byte[] bytes = text.toString().getBytes(UTF_8);
    CheckedClaim claim = Checker.check(graph, new ByteArrayInputStream(bytes), ClaimTerms.WHOLE);
    assertThat(claim.verdict().reason()).isEmpty();
    assertThat(claim.upperBound()).isEqualTo(result.upperBound());
    assertThat(
            Checker.check(
                    graph,
                    c,
                    CertificateFormat.read(new ByteArrayInputStream(bytes), ClaimTerms.WHOLE))
                .proved())
        .isTrue();
    assertThat(graph.value(result.coloring())).isEqualTo(result.value());
    return result;
  }
}
