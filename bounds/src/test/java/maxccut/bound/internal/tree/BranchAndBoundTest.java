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
import java.util.function.Predicate;
import java.util.stream.LongStream;
import maxccut.bound.Checker;
import maxccut.bound.ClaimTerms;
import maxccut.bound.Verdict;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.tree.BranchAndBound.TreeLimits;
import maxccut.bound.internal.tree.NodeRelaxation.Branching;
import maxccut.bound.internal.tree.NodeRelaxation.Starter;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.PiecesCheck;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.checker.internal.json.CertificateWriter;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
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

  enum Kind {
    CYCLES,
    DENSE;

    Starter start(double patience) {
      return this == CYCLES
          ? CycleRelaxation.start(patience, 1)
          : DenseRelaxation.start(patience, 1);
    }
  }

  /** Branches on the first levels whatever its relaxation proves, so that tiny graphs get trees. */
  private record Forced(NodeRelaxation inner) implements NodeRelaxation {
    static Starter of(Starter starter) {
      return node -> {
        if (node.problem.depth >= 3) {
          return starter.on(node);
        }
        // What the relaxation offers goes to a twin of the node, and to another best coloring.
        WeightedGraph graph = node.problem.whole;
        BoundGoal aside = new BoundGoal(graph, plain(graph, node.problem.c));
        return new Forced(
            starter.on(new TreeNode(node.number, node.problem, aside, node.tree, node.proof())));
      };
    }

    @Override
    public boolean tighten(Deadline deadline) {
      inner.tighten(deadline);
      return false;
    }

    @Override
    public void prove(Deadline deadline) {}

    @Override
    public boolean isWorthProving() {
      return false;
    }

    @Override
    public double estimate() {
      return inner.estimate();
    }

    @Override
    public Branching split() {
      Branching split = inner.split();
      return new Branching(split.kept(), split.gone(), of(split.same()), of(split.different()));
    }
  }

  @Property(seed = "1", tries = 250)
  void agreesWithExhaustionWhenForcedToBranch(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll @IntRange(min = 1, max = 3) int threads)
      throws IOException {
    Random random = new Random(seed);
    int n = (int) (Math.log(20_000) / Math.log(c)) - random.nextInt(2);
    WeightedGraph graph =
        RandomInstances.graph(random, n, 0.4 + 0.6 * random.nextDouble(), weights);
    long optimum = Exhaustive.optimum(graph, c);

    Proof proof = prove(graph, c, Forced.of(kind.start(random.nextInt(2))), threads);

    assertThat(proof.value()).isEqualTo(optimum);
    assertThat(proof.bound()).isEqualTo(optimum);
    assertThat(proof.entries().size()).isGreaterThanOrEqualTo(graph.positiveWeight() > 0 ? 3 : 1);
    assertThat(check(graph, c, proof.entries(), optimum).proved()).isTrue();
    assertThat(check(graph, c, proof.entries(), optimum - 1).reason()).contains("claims more");
  }

  /** The largest leaf would hide one whose bound is too low. */
  @Property(seed = "4", tries = 120)
  void eachLeafBoundsTheColoringsOfItsOwnNode(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights)
      throws Refusal {
    Random random = new Random(seed);
    int n = (int) (Math.log(4000) / Math.log(c)) + 1;
    WeightedGraph graph =
        RandomInstances.graph(random, n, 0.4 + 0.6 * random.nextDouble(), weights);
    List<Decisions> decisions = new ArrayList<>(List.of(Decisions.NONE));
    List<Predicate<int[]>> obeys = new ArrayList<>(List.of(colors -> true));

    for (TreeEntry entry : prove(graph, c, Forced.of(kind.start(0)), 1).entries()) {
      Decisions above = decisions.get((int) entry.node());
      Predicate<int[]> inNode = obeys.get((int) entry.node());
      if (entry instanceof Branch branch) {
        for (boolean same : new boolean[] {true, false}) {
          decisions.add(above.then(branch.u(), branch.v(), same));
          obeys.add(inNode.and(colors -> (colors[branch.u()] == colors[branch.v()]) == same));
        }
      } else if (entry instanceof Leaf leaf) {
        assertThat(
                PiecesCheck.provedBound(
                    CheckerBridge.canonical(graph),
                    c,
                    above.first(leaf.depth()),
                    leaf.pieces(),
                    () -> false))
            .isGreaterThanOrEqualTo(bestOf(graph, c, inNode));
      }
    }
  }

  @Property(seed = "5", tries = 60)
  void aStoppedTreeStillBoundsTheOptimum(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 2, max = 4) int c,
      @ForAll @IntRange(max = 12) int turns,
      @ForAll boolean cramped)
      throws IOException {
    WeightedGraph graph = RandomInstances.graph(new Random(seed), 12 - c, 0.9, Weights.GENERAL);
    List<TreeEntry> entries = new ArrayList<>();
    ProofTree tree = new ProofTree(graph, c, entries::add);
    ProofTree.Checked trivial = tree.trivialProof();
    BranchAndBound search =
        new BranchAndBound(
            graph,
            tree,
            new BoundGoal(graph, plain(graph, c)),
            Forced.of(kind.start(1)),
            new TreeLimits(2, cramped ? 1 : 100, c, 0),
            bound -> {});
    for (int turn = 0; turn < turns; turn++) {
      int[] asked = {0};
      search.advance(1, () -> ++asked[0] > 1, Deadline.never());
    }
    long announced = search.bound();
    search.finish(trivial);

    assertThat(tree.finish())
        .isEqualTo(announced)
        .isGreaterThanOrEqualTo(Exhaustive.optimum(graph, c));
    assertThat(check(graph, c, entries, announced).proved()).isTrue();
  }

  /** Cycles alone prove nothing here with c &gt; 2, and far too little with c = 2. */
  @Property(seed = "6")
  void cliquesCloseTheRoot(@ForAll @IntRange(min = 2, max = 5) int c) {
    GraphBuilder builder = WeightedGraph.builder(19);
    for (int first = 0; first < 18; first += 6) {
      for (int u = first; u < first + 7; u++) {
        for (int v = first; v < u; v++) {
          builder.addEdge(u, v, 1000);
        }
      }
    }
    WeightedGraph clique = RandomInstances.graph(new Random(1), 7, 1, Weights.UNIT);

    Proof proof = prove(builder.build(), c, Kind.CYCLES.start(CycleRelaxation.PATIENCE), 1);

    assertThat(proof.bound()).isEqualTo(3000 * Exhaustive.optimum(clique, c));
    assertThat(proof.entries()).hasSize(1);
  }

  /** A wheel with five spokes needs four colors, and breaks no inequality on its edges. */
  @Example
  void branchesOnVerticesWithoutAnEdge() {
    GraphBuilder wheel = WeightedGraph.builder(6);
    for (int v = 0; v < 5; v++) {
      wheel.addEdge(v, 5, 1).addEdge(v, (v + 1) % 5, 1);
    }
    WeightedGraph graph = wheel.build();

    Proof proof = prove(graph, 3, Kind.CYCLES.start(CycleRelaxation.PATIENCE), 1);

    Branch first = (Branch) proof.entries().get(0);
    assertThat(graph.weightBetween(first.u(), first.v())).isZero();
    assertThat(proof.bound()).isEqualTo(9);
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
            Checker.check(other, text(graph, 3, proof.entries(), proof.bound()), ClaimTerms.WHOLE)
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

  /** The heavy edges may contradict each other. */
  @Property(seed = "21", tries = 80)
  void heavyEdgesAreDecidedWithoutLosingTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c) throws IOException {
    Random random = new Random(seed);
    int n = 13 - c - c / 2;
    WeightedGraph graph = withHeavyEdges(random, n, 1 + random.nextInt(n), c, random.nextBoolean());
    long optimum = Exhaustive.optimum(graph, c);

    Proof proof = prove(graph, c, Kind.DENSE.start(0), 1);

    assertThat(proof.value()).isEqualTo(optimum);
    assertThat(check(graph, c, proof.entries(), optimum).proved()).isTrue();
  }

  @Property(seed = "22")
  void heavyEdgesDoNotStallTheDenseTree(@ForAll @IntRange(min = 2, max = 3) int c) {
    int n = c == 2 ? 40 : 26;
    WeightedGraph graph = withHeavyEdges(new Random(c), n, 14, c, true);

    Proof proof = prove(graph, c, Kind.DENSE.start(DenseRelaxation.PATIENCE), 1);

    assertThat(proof.bound()).isEqualTo(proof.value());
    assertThat(proof.entries()).hasSizeLessThan(300);
  }

  private static WeightedGraph withHeavyEdges(
      Random random, int n, int count, int c, boolean consistent) {
    GraphBuilder builder = WeightedGraph.builder(n);
    RandomInstances.graph(random, n, 0.7, Weights.GENERAL).forEachEdge(builder::addEdge);
    for (int i = 0; i < count; i++) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      boolean same = consistent ? u % c == v % c : random.nextBoolean();
      builder.addEdge(u, v, same ? -1_000_000_000 : 1_000_000_000);
    }
    return builder.build();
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
    return prove(graph, c, Forced.of(Kind.DENSE.start(0)), threads);
  }

  private static Proof prove(WeightedGraph graph, int c, Starter start, int threads) {
    List<TreeEntry> entries = new ArrayList<>();
    ProofTree tree = new ProofTree(graph, c, entries::add);
    BestColoring best = plain(graph, c);
    TreeLimits limits = new TreeLimits(20, 1000, c * c, 0);
    new BranchAndBound(graph, tree, new BoundGoal(graph, best), start, limits, bound -> {})
        .advance(threads, () -> false, Deadline.never());
    return new Proof(entries, graph.value(best.coloring()), tree.finish());
  }

  private static BestColoring plain(WeightedGraph graph, int c) {
    return new BestColoring(graph, Coloring.of(c, new int[graph.vertexCount()]), value -> {});
  }

  /** Tries the colorings whose last vertex has color 0, which stand for all. */
  private static long bestOf(WeightedGraph graph, int c, Predicate<int[]> allowed) {
    int[] colors = new int[graph.vertexCount()];
    long best = Long.MIN_VALUE;
    for (int v = 0; v < colors.length - 1; ) {
      colors[v] = (colors[v] + 1) % c;
      v = colors[v] == 0 ? v + 1 : 0;
      if (allowed.test(colors)) {
        best = Math.max(best, graph.value(Coloring.of(c, colors)));
      }
    }
    return best;
  }

  private static Verdict check(WeightedGraph graph, int c, List<TreeEntry> entries, long claim)
      throws IOException {
    return Checker.check(graph, text(graph, c, entries, claim), ClaimTerms.WHOLE).verdict();
  }

  private static InputStream text(WeightedGraph graph, int c, List<TreeEntry> entries, long claim)
      throws IOException {
    StringWriter out = new StringWriter();
    CertificateWriter.write(
        out,
        new CertificateWriter.Heading(Sha256.of(graph), c, false),
        BigDecimal.valueOf(claim),
        entries);
    return new ByteArrayInputStream(out.toString().getBytes(UTF_8));
  }
}
