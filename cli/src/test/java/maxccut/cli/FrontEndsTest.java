package maxccut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import maxccut.io.InputException;
import maxccut.io.JGraphTBridge;
import maxccut.search.Deadline;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutService;
import maxccut.service.internal.lines.LineServer;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The same rows through the commands, the server and JGraphT. Python's tests draw these rows too.
 */
class FrontEndsTest {
  private long state;

  @Test
  void giveTheSameAnswerOrRefusal(@TempDir Path folder) throws Exception {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 1; seed <= 80; seed++) {
      List<List<Integer>> rows = rows(seed);
      Files.writeString(
          folder.resolve("rows.csv"),
          rows.stream()
              .map(row -> row.get(0) + "," + row.get(1) + "," + row.get(2) + "\n")
              .collect(joining("", "source,target,weight\n", "")));
      Invocation run = Invocation.of(folder, "prove @rows.csv -c 2 --threads 1 --json");
      String outcome =
          run.status() == 0 ? run.json().get("value").asText() : String.join(" or ", run.offers());

      assertThat(served(rows)).as("%s", rows).isEqualTo(outcome);
      // A JGraphT graph that can hold an arc twice declares it to be two.
      if (rows.stream().map(row -> row.subList(0, 2)).distinct().count() == rows.size()
          && !outcome.contains("--problem")) {
        assertThat(bridged(rows)).as("%s", rows).isEqualTo(outcome);
        kinds.add(outcome.replaceAll("\\d+", "a value"));
      }
    }
    assertThat(kinds).contains("a value", "--repeats sum or --repeats once");
  }

  @Test
  void eachTakesTheOptionThatItsErrorNames() throws Exception {
    String request =
        "{\"command\":\"prove\",\"colors\":2,\"graph\":{\"vertices\":3,\"edges\":[[0,1,3],[1,0,3],[1,2,1]]}";

    assertThat(serve(request + "}").at("/error/readings"))
        .hasToString("[{\"repeats\":\"sum\"},{\"repeats\":\"once\"}]");
    assertThat(serve(request + ",\"repeats\":\"sum\"}").at("/result/value").asInt()).isEqualTo(7);
    assertThat(
            serve(
                    "{\"command\":\"prove\",\"problem\":\"qubo\",\"convention\":\"biqmac\",\"file\":\"src/test/resources/readings/biqmac-qubo-a.sparse\"}")
                .at("/result/objective")
                .asInt())
        .isEqualTo(-11);
  }

  private static String served(List<List<Integer>> rows) throws Exception {
    List<Integer> used =
        rows.stream().flatMap(row -> row.stream().limit(2)).distinct().sorted().toList();
    List<List<Integer>> edges =
        rows.stream()
            .map(row -> List.of(used.indexOf(row.get(0)), used.indexOf(row.get(1)), row.get(2)))
            .toList();
    JsonNode answer =
        serve(
            "{\"command\":\"prove\",\"colors\":2,\"threads\":1,\"graph\":{\"vertices\":"
                + used.size()
                + ",\"edges\":"
                + edges
                + "}}");
    return answer.has("result")
        ? answer.at("/result/value").asText()
        : answer.at("/error/message").asText().replaceFirst(".*; pass ", "");
  }

  static JsonNode serve(String request) throws IOException, InterruptedException {
    StringWriter out = new StringWriter();
    LineServer.serve(
        new ByteArrayInputStream(request.getBytes(UTF_8)), new PrintWriter(out), false);
    return Invocation.parse(out.toString().lines().toList().get(1));
  }

  private static String bridged(List<List<Integer>> rows) {
    Graph<Integer, DefaultWeightedEdge> arcs =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    rows.forEach(row -> Graphs.addEdgeWithVertices(arcs, row.get(0), row.get(1), row.get(2)));
    try {
      CutProblem problem = CutProblem.of(JGraphTBridge.of(arcs).toGraphFile()).withColors(2);
      return CutService.prove(CutRequest.of(problem).withThreads(1), Deadline.never())
          .value()
          .orElseThrow()
          .toPlainString();
    } catch (InputException refusal) {
      return refusal.getMessage().replaceFirst(".*; pass ", "");
    }
  }

  private List<List<Integer>> rows(long seed) {
    state = seed;
    List<List<Integer>> rows = new ArrayList<>();
    for (int left = 4 + draw(3); left > 0; left--) {
      rows.add(List.of(draw(5), draw(5), draw(6) - 1));
    }
    List.copyOf(rows.subList(0, List.of(rows.size(), rows.size() - 1, 0).get(draw(3))))
        .forEach(row -> rows.add(List.of(row.get(1), row.get(0), row.get(2))));
    return rows;
  }

  private int draw(int bound) {
    state = (state * 48271 + 11) % Integer.MAX_VALUE;
    return (int) (state / 7 % bound);
  }
}
