package maxccut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import maxccut.graph.WeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damages valid files of every format, token by token. The result must be a graph or one line of
 * refusal. {@code FormatPropertiesTest} does the same to the bytes.
 */
class MutatedFilesTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 25);
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\s|.");
  private static final List<String> JUNK =
      List.of(
          "",
          " ",
          "\n",
          "0",
          "1",
          "2",
          "-1",
          "7.5",
          "1,5",
          "1e999",
          "1e9999999999",
          "99999999999",
          "nan",
          "x",
          "None",
          "\"",
          "'",
          "''",
          ",",
          ";",
          ":",
          "=",
          "#",
          "%",
          "\\",
          "-",
          "+",
          "*",
          "^",
          "<",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "()",
          "[[1]]",
          "offset",
          "Total",
          "End",
          "weight",
          "sign",
          "\u00e9");

  /** What {@link Spellings} lacks. */
  private static final List<String> OTHERS =
      List.of(
          "# ObjectiveOffset 3\n# Vars Non-zeros\n2 2\n1 1 -1\n1 2 2\n",
          "c scale : 2\nc offset : 1\np qubo 0 2 1 1\n0 0 -2\n0 1 8\n",
          "# vartype=SPIN\n0 0 -1\n0 1 4\n",
          "offset 2\n3 3\n1 2 4\n2 3 1\n3 3 1\n",
          "type: pm\nsize: 2\nname: t\n1 2 1\n2 3 -1\n",
          "Minimize\n obj: - x + 2 z + [ 8 x * y - y ^ 2 ] / 2 + 7\nSubject To\nBounds\n 0 <= y <= 1\n z = 1\nBinary\n x\nGeneral\n y\nEnd\n",
          "t\nQIB\nminimize\n2\n1\n2 1 8\n0\n1\n1 -1\n7.5\n1E20\n0\n0\n1\n0\n0\n0\n0\n0\n1\n1 a\n0\n",
          "{\"variable_ids\": [3, 8], \"variable_domain\": \"spin\", \"scale\": 2, \"offset\": 1, \"linear_terms\": [{\"id\": 3, \"coeff\": 2}], \"quadratic_terms\": [{\"id_tail\": 3, \"id_head\": 8, \"coeff\": 8}]}",
          "{\"type\": \"DictBQM\", \"variable_type\": \"SPIN\", \"offset\": 1, \"variable_labels\": [[0, 1], \"1\"], \"linear_biases\": [1, 2], \"quadratic_biases\": [4], \"quadratic_head\": [0], \"quadratic_tail\": [1]}",
          "{\"h\": [1, 2], \"offset\": 1, \"J\": {\"shape\": [2, 2], \"row\": [0], \"col\": [1], \"data\": [4]}}",
          "{\"h\": {\"0\": 1}, \"J\": {\"0,1\": 2, \"(1, 2)\": 1}, \"info\": {\"sense\": \"max\"}}",
          "{\"problem\": {\"type\": \"ising\", \"terms\": [{\"c\": 4, \"ids\": [0, 1]}, {\"c\": 7, \"ids\": []}]}}",
          "BinaryQuadraticModel({('x', 0): 1, 'y': 2}, {(('x', 0), 'y'): 3}, 0.5, 'BINARY')",
          "h = [1, 0]\nJ = [[0, 1.5], [0, 0]]\n",
          "{\"nodes\": [{\"id\": \"a\", \"bias\": 1}, {\"id\": \"b\"}], \"links\": [[\"a\", \"b\"]], \"weights\": [2]}",
          "graph [ offset 1 node [ id 0 label \"a\" bias 1 ] node [ id 1 label \"b\" ] edge [ source 0 target 1 bias 4 ] ]",
          "<gexf><graph><node id='0' label='a'><attvalue for='bias' value='1'/></node><node id='1' label='b'/><edge source='0' target='1' weight='2'/></graph></gexf>",
          "from,to,weight,sign\na,b,4,-\nb,c,2,+\n",
          "1 2 {'weight': 3, 'sign': -1}\n2 3 {'weight': 1, 'sign': 1}\n",
          "*Vertices 4 2\n*Matrix\n1 0\n2 3\n",
          "name,a,b,c,Total,Note\nA,x,2,1,3,new\nB,2,x,n/a,2,\nC,1,n/a,x,1,\nTotal,3,2,1,6,\n",
          "Bw\n",
          ":An\n");

  private static final List<String> COLORINGS =
      List.of(
          "2\n0 1 0\n",
          "vertex,color\na,1\nb,0.9999999\nc,2\ncut: 2\n",
          "a: 1 2\nb: 1-2\n",
          "{'a': [1], 'b': 2}",
          "Sample(sample={'a': 1, 'b': 0, 'c': 1}, energy=2)",
          "({'a'}, {'b', 'c'})");

  @Test
  void graphsAndModels() {
    Random random = new Random(1);
    WeightedGraph graph =
        WeightedGraph.builder(5)
            .addEdge(0, 1, 2)
            .addEdge(1, 2, -3)
            .addEdge(0, 2, 1)
            .addEdge(2, 3, 4)
            .addEdge(3, 4, 1)
            .build();
    List<String> files = new ArrayList<>(OTHERS);
    Spellings.all(graph, random).forEach(spelling -> files.add(spelling.text()));
    int[] outcomes = new int[2];
    for (String file : files) {
      for (int round = 0; round < ROUNDS; round++) {
        String text = mutated(file, random);
        Problem problem = Arrays.asList(null, Problem.QUBO, Problem.ISING).get(round % 3);
        outcomes[
            attempt(
                text, () -> assertThat(Samples.model(text, problem).summary()).hasLineCount(1))]++;
      }
    }

    assertThat(Arrays.stream(outcomes).min().orElseThrow())
        .isGreaterThan(files.size() * ROUNDS / 20);
  }

  @Test
  void coloringsAndAllowedColors(@TempDir Path folder) throws IOException {
    Random random = new Random(2);
    GraphFile graph = Samples.read("a b 1\nb c 1\n");
    Path file = folder.resolve("c");
    for (int round = 0; round < ROUNDS * COLORINGS.size(); round++) {
      String text = mutated(COLORINGS.get(round % COLORINGS.size()), random);
      Files.write(file, text.getBytes(UTF_8));
      attempt(
          text, () -> assertThat(ColoringFiles.read(file, graph, 2).vertexCount()).isEqualTo(3));
      attempt(
          text,
          () ->
              assertThat(
                      ColoringFiles.readAllowed(file, graph, OptionalInt.of(2), note -> {})
                          .keySet())
                  .isSubsetOf(0, 1, 2));
    }
  }

  /** Returns 0 if the file is read, and 1 if it is refused. */
  private static int attempt(String text, Runnable reading) {
    try {
      reading.run();
      return 0;
    } catch (InputException e) {
      assertThat(e.getMessage()).as(text).hasLineCount(1).doesNotContain("null", "Exception");
      return 1;
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }

  private static String mutated(String file, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(file).results().map(found -> found.group()).toList());
    for (int harm = random.nextInt(3); harm >= 0 && !tokens.isEmpty(); harm--) {
      int at = random.nextInt(tokens.size());
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      switch (random.nextInt(8)) {
        case 0 -> tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(12))).clear();
        case 1 -> tokens.subList(at, tokens.size()).clear();
        case 2 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
        case 3 ->
            tokens.addAll(at, List.copyOf(tokens.subList(at, Math.min(tokens.size(), at + 6))));
        case 4 -> tokens.add(at, junk);
        default -> tokens.set(at, junk);
      }
    }
    return String.join("", tokens);
  }
}
