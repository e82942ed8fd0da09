package maxccut.bound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bound.internal.colors.ColorSearch;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.checker.internal.check.SearchCheck;
import maxccut.checker.internal.proof.ColorTree;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.*;
import net.jqwik.api.constraints.IntRange;

/**
 * The search over the colors by itself, as a small graph would otherwise be solved in other ways.
 */
class ColorSearchTest {
  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void agreesWithExhaustion(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 5) int c, @ForAll Weights weights)
      throws Exception {
    WeightedGraph graph = graph(new Random(seed), c, weights);
    long optimum = Exhaustive.optimum(graph, c);
    BestColoring best = plain(graph, c);
    ColorTree tree = search(graph, best, Long.MAX_VALUE);
    assertThat(best.value()).isEqualTo(optimum);
    assertThat(graph.positiveWeight() - tree.loss()).isEqualTo(optimum);
    assertThat(proves(graph, c, tree, optimum)).isTrue();
  }

  /** Some changes leave a true proof, so each is asked for more than is true. */
  @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
  void noChangedProofShowsTooMuch(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 5) int c, @ForAll Weights weights)
      throws Exception {
    Random random = new Random(seed);
    WeightedGraph graph = graph(random, c, weights);
    long optimum = Exhaustive.optimum(graph, c);
    ColorTree tree = search(graph, plain(graph, c), Long.MAX_VALUE);
    for (int change = 0; change < 12; change++) {
      List<Integer> branches = new ArrayList<>(Arrays.stream(tree.branches()).boxed().toList());
      int at = random.nextInt(branches.size());
      switch (change % 6) {
        case 1 -> branches.set(at, ColorTree.LEAF);
        case 2 -> branches.set(at, random.nextInt(graph.vertexCount() + 1));
        case 3 -> branches.remove(at);
        case 4 -> branches.subList(at, branches.size()).clear();
        case 5 -> Collections.swap(branches, at, 0);
        default -> {}
      }
      ColorTree changed =
          new ColorTree(tree.loss() + 1, branches.stream().mapToInt(v -> v).toArray());
      assertThat(proves(graph, c, changed, optimum - 1)).isFalse();
    }
  }

  /** Anchors for allowed colors are a heavy clique, with heavy edges to the vertices. */
  @Property(seed = "3", tries = 100, shrinking = ShrinkingMode.OFF)
  void agreesUnderAllowedColors(@ForAll long seed, @ForAll @IntRange(min = 3, max = 5) int c)
      throws Exception {
    Random random = new Random(seed);
    int n = 10 - c;
    GraphBuilder builder = WeightedGraph.builder(n + c);
    RandomInstances.graph(random, n, 0.8, Weights.GENERAL).forEachEdge(builder::addEdge);
    for (int color = 0; color < c; color++) {
      for (int v = 0; v < n + color; v++) {
        if (v >= n || (color != v % c && random.nextBoolean())) {
          builder.addEdge(v, n + color, 1_000_000);
        }
      }
    }
    WeightedGraph graph = builder.build();
    BestColoring best = plain(graph, c);
    ColorTree tree = search(graph, best, Long.MAX_VALUE);
    int[] colors = IntStream.range(0, n + c).map(v -> Math.max(0, v - n)).toArray();
    long optimum = Long.MIN_VALUE;
    for (int code = 0; code < Math.pow(c, n); code++) {
      for (int v = 0, rest = code; v < n; v++, rest /= c) {
        colors[v] = rest % c;
      }
      optimum = Math.max(optimum, graph.value(Coloring.of(c, colors)));
    }
    assertThat(best.value()).isEqualTo(optimum);
    assertThat(proves(graph, c, tree, optimum)).isTrue();
  }

  @Example
  void aTreeMustEndWhereItsLastLeafDoes() throws Exception {
    WeightedGraph graph = mycielski(4);
    ColorTree tree = search(graph, plain(graph, 3), 1);
    int[] branches = tree.branches();
    long bound = graph.positiveWeight() - 1;
    assertThat(proves(graph, 3, tree, bound)).isTrue();
    assertThat(proves(graph, 4, tree, bound)).isFalse();
    assertThat(
            proves(graph, 3, new ColorTree(1, Arrays.copyOf(branches, branches.length - 1)), bound))
        .isFalse();
    assertThat(
            proves(graph, 3, new ColorTree(1, Arrays.copyOf(branches, branches.length + 1)), bound))
        .isFalse();
  }

  /** It has no triangle and needs six colors, so neither relaxation sees a conflict. */
  @Example
  void proveChoosesItByItself() throws IOException {
    WeightedGraph graph = mycielski(6);
    StringWriter text = new StringWriter();
    ProveResult result =
        Prover.prove(
            graph,
            4,
            ProveOptions.defaults().withThreads(1).withCertificate(text, ClaimTerms.WHOLE),
            Deadline.never(),
            ProveListener.NONE);
    assertThat(result.upperBound()).isEqualTo(result.value()).isLessThan(graph.positiveWeight());
    assertThat(text.toString()).contains("\"search\"");
    assertThat(Checker.check(graph, bytes(text), ClaimTerms.WHOLE).upperBound())
        .isEqualTo(result.value());
    CheckedClaim stopped =
        Checker.check(graph, bytes(text), ClaimTerms.WHOLE, Deadline.after(Duration.ZERO));
    assertThat(stopped.verdict().proved()).isFalse();
  }

  private static WeightedGraph graph(Random random, int c, Weights weights) {
    return RandomInstances.graph(
        random, 13 - c - random.nextInt(3), 0.5 + random.nextDouble() / 2, weights);
  }

  /** Returns Mycielski's graph that needs so many colors. */
  private static WeightedGraph mycielski(int colors) {
    if (colors == 2) {
      return WeightedGraph.builder(2).addEdge(0, 1, 1).build();
    }
    WeightedGraph smaller = mycielski(colors - 1);
    int n = smaller.vertexCount();
    GraphBuilder builder = WeightedGraph.builder(2 * n + 1);
    smaller.forEachEdge(
        (u, v, weight) -> builder.addEdge(u, v, 1).addEdge(u, n + v, 1).addEdge(n + u, v, 1));
    IntStream.range(n, 2 * n).forEach(v -> builder.addEdge(v, 2 * n, 1));
    return builder.build();
  }

  private static BestColoring plain(WeightedGraph graph, int c) {
    return new BestColoring(graph, Coloring.of(c, new int[graph.vertexCount()]), value -> {});
  }

  private static ColorTree search(WeightedGraph graph, BestColoring best, long loss)
      throws Refusal {
    ColorSearch steering = new ColorSearch(graph, best);
    SearchCheck search =
        new SearchCheck(
            CheckerBridge.canonical(graph), best.coloring().colorCount(), loss, steering::warm);
    for (int step = 0; !search.isDone(); step++) {
      assertThat(step).isLessThan(1_000_000);
      steering.step(search, () -> false);
    }
    return search.tree();
  }

  /** Takes the proof through its text. */
  private static boolean proves(WeightedGraph graph, int c, ColorTree tree, long bound)
      throws IOException {
    StringWriter text = new StringWriter();
    CertificateFormat.write(
        new Certificate(Sha256.of(graph), c, bound, Pieces.of(tree)), ClaimTerms.WHOLE, text);
    return Checker.check(graph, bytes(text), ClaimTerms.WHOLE).verdict().proved();
  }

  private static ByteArrayInputStream bytes(StringWriter text) {
    return new ByteArrayInputStream(text.toString().getBytes(UTF_8));
  }
}
