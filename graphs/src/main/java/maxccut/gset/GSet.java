package maxccut.gset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.Families.Edge;
import maxccut.internal.Sha256;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * The G-set benchmark. Each graph is generated from its recipe and checked against the SHA-256 of
 * the published file. Names match in any letter case.
 */
public final class GSet {
  /** Many sites serve this other graph under the name G23. */
  private static final String MIRROR = "G23-mirror";

  private static final List<CSVRecord> RECIPES = readRecipes();

  private record Generated(String text, WeightedGraph graph) {}

  private GSet() {}

  /** Returns the names of the 71 graphs in order. {@code G23-mirror} is not one of them. */
  public static List<String> names() {
    return RECIPES.stream().map(r -> r.get("graph")).filter(n -> !n.equals(MIRROR)).toList();
  }

  /** Returns the usual spelling of a name, such as G22 for g22, if there is such a graph. */
  public static Optional<String> canonicalName(String name) {
    return recipe(name).map(r -> r.get("graph"));
  }

  /**
   * Returns a graph. Vertex i of its file is vertex i - 1 here.
   *
   * @throws IllegalArgumentException if the G-set has no such graph
   */
  public static WeightedGraph graph(String name) {
    return generate(name).graph();
  }

  /**
   * Returns the text of a graph's published file.
   *
   * @throws IllegalArgumentException if the G-set has no such graph
   */
  public static String fileText(String name) {
    return generate(name).text();
  }

  private static Optional<CSVRecord> recipe(String name) {
    return RECIPES.stream().filter(r -> r.get("graph").equalsIgnoreCase(name)).findFirst();
  }

  private static Generated generate(String name) {
    CSVRecord recipe =
        recipe(name).orElseThrow(() -> new IllegalArgumentException("no G-set graph " + name));
    int n = number(recipe, "n");
    List<Edge> edges = edges(recipe, n);
    GraphBaseRandom signs =
        recipe.get("sign_seed").isEmpty() ? null : new GraphBaseRandom(number(recipe, "sign_seed"));
    GraphBuilder builder = WeightedGraph.builder(n);
    StringBuilder file = new StringBuilder(n + " " + edges.size() + " \n");
    for (Edge edge : edges) {
      int weight = signs == null ? 1 : 2 * signs.below(2) - 1;
      builder.addEdge(edge.low(), edge.high(), weight);
      file.append(edge.low() + 1).append(' ').append(edge.high() + 1);
      file.append(' ').append(weight).append('\n');
    }
    String text = file.toString();
    if (!Sha256.of(text).equals(recipe.get("sha256"))) {
      throw new IllegalStateException("the generated " + name + " is not the published graph");
    }
    return new Generated(text, builder.build());
  }

  private static List<Edge> edges(CSVRecord recipe, int n) {
    return switch (recipe.get("family")) {
      case "random" -> Families.random(n, number(recipe, "m"), number(recipe, "seed"));
      case "torus" -> Families.torus(n, number(recipe, "rows"));
      case "planar-union" ->
          Families.planarUnion(
              n, number(recipe, "percent"), number(recipe, "seed"), number(recipe, "seed2"));
      default -> throw new IllegalStateException("unknown family in " + recipe);
    };
  }

  private static int number(CSVRecord recipe, String column) {
    return Integer.parseInt(recipe.get(column));
  }

  private static List<CSVRecord> readRecipes() {
    try (Reader in =
        new InputStreamReader(requireNonNull(GSet.class.getResourceAsStream("gset.csv")), UTF_8)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
