package maxccut.bound.internal.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import maxccut.bound.Checker;
import maxccut.bound.Verdict;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BranchAndBoundTest {
  private record Proof(List<TreeEntry> entries, long value, long bound) {}

  @Property(seed = "1", tries = 300)
  void agreesWithExhaustionWhenForcedToBranch(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll @IntRange(min = 1, max = 3) int threads)
      throws IOException {
    Random random = new Random(seed);
    int n = (int) (Math.log(20_000) / Math.log(c)) - random.nextInt(2);
    WeightedGraph graph = RandomInstances.graph(random, n, 0.5 + random.nextDouble() / 2, weights);
    long optimum = Exhaustive.optimum(graph, c);

    Proof proof = prove(graph, c, threads);

    assertThat(proof.value()).isEqualTo(optimum);
    assertThat(proof.bound()).isEqualTo(optimum);
    assertThat(proof.entries().size()).isGreaterThanOrEqualTo(graph.positiveWeight() > 0 ? 3 : 1);
    assertThat(check(graph, c, proof.entries(), optimum).proved()).isTrue();
    assertThat(check(graph, c, proof.entries(), optimum - 1).reason()).contains("claims more");
  }

  @Property(seed = "2", tries = 30)
  void aTreeWithoutOneOfItsLeavesIsRefused(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c) throws IOException {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 10, 0.8, Weights.GENERAL);
    Proof proof = prove(graph, c, 1);
    List<TreeEntry> entries = new ArrayList<>(proof.entries());
    List<TreeEntry> leaves = entries.stream().filter(Leaf.class::isInstance).toList();
    entries.remove(leaves.get(random.nextInt(leaves.size())));

    assertThat(check(graph, c, entries, graph.positiveWeight()).reason())
        .contains("a leaf is missing");
  }

  /** Whatever is changed, what the checker then finds must still be a bound. */
  @Property(seed = "3", tries = 200)
  void noAlteredTreeProvesLessThanTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c) throws IOException {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 8, 0.9, Weights.GENERAL);
    List<TreeEntry> entries =
        prove(graph, c, 1).entries().stream()
            .map(entry -> random.nextInt(3) == 0 ? altered(entry, random) : entry)
            .toList();

    assertThat(check(graph, c, entries, Exhaustive.optimum(graph, c) - 1).proved()).isFalse();
  }

  @Example
  void aWrongBranchAndAnotherGraphAreRefused() throws IOException {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 16, 0.9, Weights.GENERAL);
    Proof proof = prove(graph, 3, 1);
    List<TreeEntry> entries = new ArrayList<>(proof.entries());
    Branch first = (Branch) entries.get(0);
    entries.set(0, new Branch(0, first.u(), (first.v() + 5) % 16));
    WeightedGraph other = RandomInstances.graph(new Random(2), 16, 0.9, Weights.GENERAL);

    assertThat(check(graph, 3, proof.entries(), proof.bound()).proved()).isTrue();
    assertThat(check(graph, 3, entries, proof.bound()).proved()).isFalse();
    assertThat(
            Checker.check(other, text(graph, 3, proof.entries(), proof.bound()), 0)
                .verdict()
                .reason())
        .contains("another graph");
  }

  @Example
  void aTreeThatIsTooDeepOrTooWideIsRefused() throws IOException {
    WeightedGraph graph = WeightedGraph.builder(2).addEdge(0, 1, 1).build();
    List<TreeEntry> deep =
        LongStream.rangeClosed(0, TreeCheck.MAX_DEPTH)
            .<TreeEntry>mapToObj(k -> new Branch(2 * k, 0, 1))
            .toList();
    List<TreeEntry> wide =
        LongStream.rangeClosed(0, TreeCheck.MAX_OPEN)
            .<TreeEntry>mapToObj(k -> new Branch(k, 0, 1))
            .toList();

    assertThat(check(graph, 2, deep, 1).reason()).contains("deeper than the limit of 10000");
    assertThat(check(graph, 2, wide, 1).reason()).contains("open nodes than the limit of 100000");
  }

  private static TreeEntry altered(TreeEntry entry, Random random) {
    if (!(entry instanceof Leaf leaf)) {
      return new Branch(entry.node(), random.nextInt(8), random.nextInt(8));
    }
    Pieces old = leaf.pieces();
    List<Hypermetric> inequalities = new ArrayList<>(old.inequalities());
    int[] vertices = random.ints(0, 5).distinct().limit(2 + random.nextInt(3)).toArray();
    inequalities.add(
        new Hypermetric(
            random.nextInt(-5, 6), vertices, random.ints(vertices.length, -1, 3).toArray()));
    return new Leaf(
        leaf.node(),
        random.nextInt(leaf.depth() + 1),
        new Pieces(
            old.exponent() + random.nextInt(2),
            old.cycles(),
            old.patches(),
            inequalities,
            random.nextBoolean() ? old.matrix() : null));
  }

  private static Proof prove(WeightedGraph graph, int c, int threads) {
    List<TreeEntry> entries = new ArrayList<>();
    ProofTree tree = new ProofTree(graph, c, entries::add);
    BestColoring best =
        new BestColoring(graph, Coloring.of(c, new int[graph.vertexCount()]), value -> {});
    new BranchAndBound(graph, tree, best, 1, Deadline.never(), true)
        .run(tree.check(0, 0, Pieces.NONE, Deadline.never()), threads, bound -> {});
    return new Proof(entries, graph.value(best.coloring()), tree.finish());
  }

  private static Verdict check(WeightedGraph graph, int c, List<TreeEntry> entries, long claim)
      throws IOException {
    return Checker.check(graph, text(graph, c, entries, claim), 0).verdict();
  }

  private static InputStream text(WeightedGraph graph, int c, List<TreeEntry> entries, long claim)
      throws IOException {
    StringWriter out = new StringWriter();
    CertificateWriter.write(out, Sha256.of(graph), c, BigDecimal.valueOf(claim), entries);
    return new ByteArrayInputStream(out.toString().getBytes(UTF_8));
  }
}
