package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class FormatPropertiesTest {
  private static final Set<GraphFormat> WITHOUT_COUNTS =
      Set.of(GraphFormat.EDGES, GraphFormat.CSV, GraphFormat.TSV, GraphFormat.TRANSPOSED);
  private static final List<String> JUNK =
      List.of(
          "-",
          "0",
          "\n",
          " ",
          "\"",
          "'",
          ",",
          ";",
          "\t",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "#",
          "%",
          "e999999",
          "99999999999999999999",
          "NaN",
          "\0",
          "é",
          "\\",
          "=",
          "--",
          ".",
          "&#99999999;");

  @Provide
  Arbitrary<GraphFormat> weighted() {
    return Arbitraries.of(GraphFormat.class)
        .filter(format -> format != GraphFormat.ADJLIST && format != GraphFormat.GRAPH6);
  }

  @Property(seed = "1", tries = 800)
  void everyFormatRoundTrips(
      @ForAll("weighted") GraphFormat format, @ForAll Weights weights, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    WeightedGraph graph =
        RandomInstances.graph(random, 1 + random.nextInt(14), random.nextDouble(), weights);
    Assume.that(graph.edgeCount() > 0 || !WITHOUT_COUNTS.contains(format));
    int scale = random.nextBoolean() ? 0 : random.nextInt(12);
    String text = new FormatWriter(graph, scale, random).text(format);
    // In METIS, the empty lines at the end are vertices. A comment keeps them from being stripped.
    byte[] saved = savedSomehow(format == GraphFormat.METIS ? text + "% end" : text, random);

    GraphFile file = Samples.read(saved, ReadOptions.defaults().withFormat(format));

    List<String> expected = new ArrayList<>();
    graph.forEachEdge(
        (u, v, w) ->
            expected.add(
                (u + 1)
                    + "-"
                    + (v + 1)
                    + ":"
                    + BigDecimal.valueOf(w, scale).stripTrailingZeros().toPlainString()));
    assertThat(Samples.edges(file)).isEqualTo(String.join(" ", expected));
    assertThat(file.roundingError()).isZero();
    if (!WITHOUT_COUNTS.contains(format)) {
      assertThat(file.graph().vertexCount()).isEqualTo(graph.vertexCount());
    }
  }

  @Property(seed = "1", tries = 600)
  void everyFormatIsDetected(
      @ForAll("weighted") GraphFormat format, @ForAll Weights weights, @ForAll long seed)
      throws IOException {
    Assume.that(format != GraphFormat.TRANSPOSED);
    Random random = new Random(seed);
    WeightedGraph graph = withoutIsolatedVertices(random, weights);
    byte[] saved = savedSomehow(new FormatWriter(graph, 0, random).text(format), random);
    try {
      assertThat(Samples.read(saved, ReadOptions.defaults()).graph()).isEqualTo(graph);
    } catch (InputException e) {
      assertThat(format).as(e.getMessage()).isEqualTo(GraphFormat.EDGES);
      assertThat(e).hasMessageContaining("--header no");
    }
  }

  @Property(seed = "1", tries = 500)
  void aFileWithCountsOrBracketsIsRefusedIfLinesAreMissing(
      @ForAll("weighted") GraphFormat format, @ForAll long seed) {
    Assume.that(
        !WITHOUT_COUNTS.contains(format)
            && format != GraphFormat.PAJEK
            && format != GraphFormat.MATRIX);
    Random random = new Random(seed);
    WeightedGraph graph = withoutIsolatedVertices(random, Weights.GENERAL);
    List<String> lines = new FormatWriter(graph, 0, random).text(format).lines().toList();
    String cut = String.join("\n", lines.subList(0, 2 + random.nextInt(lines.size() - 2)));

    assertThatThrownBy(() -> Samples.read(cut), "%s", cut)
        .isInstanceOf(InputException.class)
        .hasMessageMatching("g(, line \\d+)?: .+");
  }

  @Property(seed = "1", tries = 3000)
  void aDamagedFileGivesAGraphOrOneLine(@ForAll long seed, @ForAll @IntRange(max = 999) int salt)
      throws IOException {
    Random random = new Random(seed ^ (salt * 0x9E3779B97F4A7C15L));
    WeightedGraph graph =
        withoutIsolatedVertices(random, random.nextBoolean() ? Weights.GENERAL : Weights.UNIT);
    List<Spellings.Spelling> spellings = Spellings.all(graph, random);
    spellings.addAll(Spellings.models(graph, random));
    Spellings.Spelling spelling = spellings.get(random.nextInt(spellings.size()));
    GraphFormat format = spelling.format();
    StringBuilder text = new StringBuilder(spelling.text());
    for (int harm = random.nextInt(4); harm >= 0; harm--) {
      int at =
          random.nextInt(
              1 + (random.nextInt(3) == 0 ? Math.min(60, text.length()) : text.length()));
      int removed = random.nextInt(4) == 0 ? random.nextInt(400) : random.nextInt(3);
      text.replace(
          at, at + removed, random.nextBoolean() ? "" : JUNK.get(random.nextInt(JUNK.size())));
    }
    byte[] bytes =
        random.nextInt(8) == 0
            ? savedSomehow(text.toString(), random)
            : text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(4) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      bytes = Arrays.copyOf(bytes, bytes.length - random.nextInt(2));
    }
    GraphFormat[] formats = GraphFormat.values();
    GraphFormat claimed =
        List.of(GraphFormat.AUTO, format, formats[random.nextInt(formats.length)])
            .get(random.nextInt(3));
    try {
      ModelOptions model =
          new ModelOptions(random.nextInt(4) == 0 ? Problem.QUBO : null, false, false);
      GraphFile file =
          GraphFiles.read(
              new ByteArrayInputStream(bytes),
              "g",
              ReadOptions.defaults().withFormat(claimed),
              model);
      assertThat(file.summary())
          .hasLineCount(1)
          .contains(file.model().isPresent() ? " variables" : file.graph().edgeCount() + " edge");
    } catch (InputException e) {
      assertThat(e.getMessage())
          .hasLineCount(1)
          .matches("g(, line \\d+)?: .+")
          .doesNotContain("null", "Exception");
    }
  }

  /** Small graphs are where formats look most alike. */
  @Property(seed = "1", tries = 300)
  void noSpellingReadsBackAsAnotherGraph(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int n, @ForAll boolean unit) {
    Random random = new Random(seed);
    GraphBuilder builder = WeightedGraph.builder(n);
    int heaviest = unit ? 1 : List.of(3, 9, 1000).get(random.nextInt(3));
    RandomInstances.graph(random, n, 0.2 + random.nextDouble(), Weights.UNIT)
        .forEachEdge(
            (u, v, w) ->
                builder.addEdge(
                    u,
                    v,
                    (1 + random.nextInt(heaviest)) * (unit || random.nextInt(5) > 0 ? 1L : -1L)));
    WeightedGraph graph = builder.build();

    for (Spellings.Spelling spelling : Spellings.all(graph, random)) {
      GraphFile file;
      try {
        file = Samples.read(spelling.text());
      } catch (InputException refusal) {
        assertThat(refusal.getMessage())
            .as(spelling.text())
            .containsPattern("--format|--header|square brackets");
        assertThat(n)
            .as(spelling.text() + refusal.getMessage())
            .isLessThanOrEqualTo(spelling.largestInDoubt());
        continue;
      }
      assertThat(spelling.edgesOf(file))
          .as(spelling.text() + file.summary())
          .isEqualTo(Samples.edges(GraphFile.of(graph)));
    }
  }

  private static WeightedGraph withoutIsolatedVertices(Random random, Weights weights) {
    int n = 3 + random.nextInt(10);
    WeightedGraph dense = RandomInstances.graph(random, n, random.nextDouble(), weights);
    GraphBuilder builder = WeightedGraph.builder(n);
    dense.forEachEdge(builder::addEdge);
    for (int v = 1; v < n; v++) {
      if (dense.weightBetween(v - 1, v) == 0) {
        builder.addEdge(v - 1, v, weights.draw(random));
      }
    }
    return builder.build();
  }

  /** Picks line ends, an encoding, a byte-order mark, letter case and compression. */
  private static byte[] savedSomehow(String clean, Random random) throws IOException {
    String text = random.nextBoolean() ? clean : clean.stripTrailing();
    if (!text.startsWith("<") && random.nextInt(4) == 0) {
      text = text.toUpperCase(Locale.ROOT);
    }
    text = text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    String charset = List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE").get(random.nextInt(4));
    byte[] bytes =
        ((random.nextBoolean() || !charset.equals("UTF-8") ? "\uFEFF" : "") + text)
            .getBytes(Charset.forName(charset));
    return random.nextInt(4) == 0 ? Samples.gzip(bytes) : bytes;
  }
}
