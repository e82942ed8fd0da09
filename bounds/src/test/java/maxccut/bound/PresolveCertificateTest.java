package maxccut.bound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import maxccut.bound.internal.blocks.BlockProofs;
import maxccut.bound.internal.blocks.Decomposition;
import maxccut.bound.internal.blocks.GapTolerance;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.PresolveCheck;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.presolve.Presolve;
import maxccut.internal.presolve.Presolve.Technique;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.ReducibleGraphs;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The entries of format version 3. */
class PresolveCertificateTest {
  /** The example of docs/certificates.md: two triangles that share vertex 3, and a leaf. */
  private static final WeightedGraph BOW_TIE =
      WeightedGraph.builder(6)
          .addEdge(0, 1, 1)
          .addEdge(0, 2, 1)
          .addEdge(1, 2, 1)
          .addEdge(2, 3, 1)
          .addEdge(2, 4, 1)
          .addEdge(3, 4, 1)
          .addEdge(4, 5, 3)
          .build();

  private static final String TEXT =
      """
      {"formatVersion": 3, "c": 2, "graphSha256": "%s",
       "nodes": [{"dominate": [6, 5], "opposite": true},
                 {"split": 3, "neighbors": [4, 5]},
                 {"reduce": [1, 2, 1, 3, 2, 3], "weights": [2, 2, 2], "cap": 4},
                 {"cutOut": [4, 5, 7], "unit": 2},
                 {"block": 1, "node": 0, "depth": 0, "exponent": 0,
                  "cycles": [{"amount": 1, "vertices": [1, 2, 3], "signs": "+++"}]}],
       "upperBound": 7}
      """
          .formatted(Sha256.of(BOW_TIE));

  @Test
  void theExampleProvesTheOptimum() throws IOException {
    assertThat(check(BOW_TIE, TEXT))
        .isEqualTo(new CheckedClaim(new Verdict(true, ""), 2, 7, Exhaustive.optimum(BOW_TIE, 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "upperBound": 7      | "upperBound": 6                   | claims more
          "c": 2               | "c": 3                            | only two colors
          [6, 5]               | [3, 5]                            | both moves may lose
          [6, 5]               | [6, 6]                            | different vertices
          [6, 5]               | [6, 7]                            | that the graph lacks
          "opposite": true     | "opposite": false                 | both moves may lose
          "opposite": true     | "cases": [3, 3]                   | a case twice
          "opposite": true     | "cases": [5]                      | different vertices
          "opposite": true     | "cases": [1,2,3,4,5,6,7,8,9]      | more than 8 cases
          "split": 3           | "split": 7                        | that the graph lacks
          "neighbors": [4, 5]  | "neighbors": [4, 7]               | that the graph lacks
          "neighbors": [4, 5]  | "neighbors": [4, 3]               | different vertices
          "neighbors": [4, 5]  | "neighbors": [4]                  | an edge leaves a block
          "neighbors": [4, 5]  | "neighbors": []                   | needs a neighbor
          "cap": 4             | "cap": 3                          | above its cap
          "cap": 4             | "cap": 9223372036854775807        | overflow
          [2, 2, 2]            | [2, 2, 1]                         | belongs to no block
          [2, 2, 2]            | [2, 2, 3]                         | above its cap
          [2, 2, 2]            | [2, 2]                            | one weight per pair
          [2, 2, 2]            | [2, 2, -9223372036854775808]      | overflow
          [1, 2, 1, 3, 2, 3]   | [1, 2, 1, 3, 3, 3]                | different vertices
          [4, 5, 7]            | [4, 5]                            | an edge leaves a block
          [4, 5, 7]            | [5, 4, 7]                         | rising order
          [4, 5, 7]            | [4, 5, 7, 8]                      | that the graph lacks
          "unit": 2            | "unit": 4                         | must divide
          "unit": 2            | "unit": -2                        | must be positive
          "unit": 2}           | "unit": 2},{"cutOut":[],"unit":1} | 1 of the blocks are left open
          "block": 1           | "block": 2                        | block 2, which is not open
          "node": 0            | "node": 0, "branch": [1, 2]       | 1 of the blocks are left open
          """)
  void anAlteredExampleIsRefused(String original, String replacement, String reason)
      throws IOException {
    assertThat(TEXT).contains(original);
    assertThat(check(BOW_TIE, TEXT.replace(original, replacement)).verdict().reason())
        .contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Version": 3      | Version": 2     | "node" must be
          "block": 1,      | ''              | "block" must be a number from 1
          [6, 5]           | [6]             | "dominate" must be two vertices
          "opposite": true | "opposite": 1   | "opposite" must be true or false
          "cap": 4         | "cap": 4.5      | "cap" must be
          """)
  void aMalformedEntryIsExplained(String original, String replacement, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check(BOW_TIE, TEXT.replace(original, replacement)))
        .withMessageContaining(message);
  }

  @Property(seed = "1", tries = 500)
  void eachRuleAloneAndAllTogetherProveTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights)
      throws IOException {
    Random random = new Random(seed);
    WeightedGraph graph = ReducibleGraphs.small(random, c, weights);
    long optimum = Exhaustive.optimum(graph, c);
    List<Set<Technique>> choices = new ArrayList<>(List.of(EnumSet.allOf(Technique.class)));
    choices.get(0).forEach(technique -> choices.add(EnumSet.of(technique)));
    Set<Technique> rules = choices.get(random.nextInt(choices.size()));
    List<ProofEntry> entries = new ArrayList<>();
    Decomposition whole =
        new Decomposition(graph, c, Presolve.run(graph, c, rules, Deadline.never()), entries::add);
    long bound =
        new BlockProofs(whole, false, Optional.empty(), (value, proved) -> {})
            .run(1, 1, GapTolerance.NONE, 0, Deadline.never())
            .bound();
    StringWriter text = new StringWriter();
    CertificateFormat.write(
        new Certificate(Sha256.of(graph), c, bound, entries), ClaimTerms.WHOLE, text);

    assertThat(check(graph, text.toString()))
        .isEqualTo(new CheckedClaim(new Verdict(true, ""), c, optimum, optimum));
  }

  /** Made-up steps come close to valid ones. Whichever passes must not lower the optimum. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void noStepThatPassesLosesAColoring(int c) throws Refusal {
    Random random = new Random(c);
    int passed = 0;
    for (int round = 0; round < 4000; round++) {
      Weights weights = random.nextBoolean() ? Weights.SIGNED : Weights.GENERAL;
      WeightedGraph graph = RandomInstances.graph(random, 5, 0.8, weights);
      PresolveCheck check = new PresolveCheck(CheckerBridge.canonical(graph), c);
      ProofEntry step = madeUp(random, graph);
      try {
        check.accept(step);
      } catch (Refusal refusal) {
        continue;
      }
      passed++;
      int[] all =
          step instanceof SplitOff ? new int[] {0, 1, 2, 3, 4, 5} : new int[] {0, 1, 2, 3, 4};
      CanonicalGraph rest = check.cutOut(new CutOut(all, 1));
      GraphBuilder builder = WeightedGraph.builder(all.length);
      for (int e = 0; e < rest.edgeCount(); e++) {
        builder.addEdge(rest.smallerEnd(e), rest.largerEnd(e), rest.weight(e));
      }
      assertThat(check.finish() + Exhaustive.optimum(builder.build(), c))
          .isGreaterThanOrEqualTo(2 * Exhaustive.optimum(graph, c));
    }
    assertThat(passed).isBetween(300, 3500);
  }

  private static ProofEntry madeUp(Random random, WeightedGraph graph) {
    return switch (random.nextInt(20)) {
      case 0 -> new SplitOff(0, random.ints(2, 1, 5).toArray());
      case 1, 2, 3, 4 -> {
        int[] ends = {0, 1, 0, 2, 1, 2, 0, 3, 3, 1};
        long[] weights = new long[ends.length / 2];
        for (int i = 0; i < weights.length; i++) {
          weights[i] = 2 * graph.weightBetween(ends[2 * i], ends[2 * i + 1]);
        }
        yield new Reduce(ends, weights, random.nextLong(2 * graph.positiveWeight() + 1));
      }
      default ->
          new Dominate(0, 1, random.nextInt(3) == 0, random.ints(4, 2, 5).distinct().toArray());
    };
  }

  private static CheckedClaim check(WeightedGraph graph, String text) throws IOException {
    return Checker.check(graph, new ByteArrayInputStream(text.getBytes(UTF_8)), ClaimTerms.WHOLE);
  }
}
