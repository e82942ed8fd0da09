package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes, costs, modularity and all optima, through the commands. */
class QuestionCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write("star.txt", "hub a\nhub b\nhub c\nhub d\nhub =e\n");
    write("pair.txt", "ann bo 2\n");
    write("qubo.txt", "x x -1\ny y -1\nx y 2\n");
  }

  @Test
  void aBisectionIsCheckedByTheGraphThatConvertGives() throws IOException {
    run("prove @star.txt -c 2 --equal-sizes -o @best.txt --certificate @proof.json.gz").succeeds();

    assertThat(run("verify @star.txt @best.txt --equal-sizes --bound @proof.json.gz").out())
        .contains("upper bound: 3", "class sizes: 3 3", "status: optimal");
    assertThat(run("verify @star.txt --bound @proof.json.gz").status()).isOne();
    JsonNode terms =
        run("convert @star.txt -c 2 --equal-sizes --bound @proof.json.gz -o @form.txt --json")
            .json();
    assertThat(run("verify @form.txt --json").json().get("edges").asInt()).isEqualTo(15);
    assertThat(terms.get("sizePenalty").asDouble()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ann,1,5\nbo,1,0.5\n",
        "Wishes\n\nVertex;Color;Cost\nann;1;5\n;;\nbo;1;0,5\n",
        "cost\tgroup\tname\n5\t1\tann\n0.5\t1\tbo\n",
        "name,group 1,group 2\nann,5,\nbo,0.5,0\n",
        ",vertex,,color,cost\n,ann,,1,5\n,bo,,1,0.5\n",
        "# from 0\nann 0 5\nbo 0 .5\n"
      })
  void costsReadAsPeopleSaveThem(String text) throws IOException {
    write("costs.csv", text);

    JsonNode result = run("prove @pair.txt -c 2 --costs @costs.csv --json").json();

    assertThat(result.get("objective") + " " + result.get("coloring"))
        .isEqualTo("0.5 {\"ann\":2,\"bo\":1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "anne,1,5|anne",
        "ann,3,5|outside",
        "ann,1,5/ann,1,4|already has a cost",
        "ann,1|expected a vertex, a color and a cost",
        "ann,1,5,6|expected a vertex",
        "ann,1,inf|use --allowed",
        "name,group,preference/ann,1,5|preference"
      })
  void badCostsAreRefused(String text, String cause) throws IOException {
    write("costs.csv", text.replace('/', '\n'));

    run("solve @pair.txt -c 2 --costs @costs.csv").isRefusedWith(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve @star.txt -c 2 --max-size 2|6 vertices do not fit into 2 classes of at most 2",
        "solve @star.txt -c 2 --equal-sizes --method moh|does not keep the sizes",
        "solve @star.txt --problem modularity --max-size 3|needs -c",
        "solve @star.txt --problem modularity --minimize|always maximized",
        "solve @star.txt -c 2 --resolution 2|only for the problem modularity",
        "solve @qubo.txt --problem qubo --costs @pair.txt|linear terms",
        "solve @qubo.txt --problem qubo --maximize --minimize|is to be maximized",
        "ilp @star.txt -c 2 --problem modularity|not here",
        "prove @star.txt -c 2 --max-optima 3|needs --optima",
        "prove @star.txt -c 2 --optima @star.txt|the graph"
      })
  void whatDoesNotGoTogetherIsRefused(String command, String cause) {
    run(command).isRefusedWith(cause);
  }

  @Test
  void writesTheOptimaUpToALimit() throws IOException {
    Invocation some =
        run("prove @star.txt -c 2 --equal-sizes --optima @all.csv --max-optima 4").succeeds();

    assertThat(some.out())
        .contains("optima: 10 (a certificate proves their value, not their number)");
    assertThat(some.err()).contains("only 4 of the optima are listed");
    assertThat(Files.readAllLines(folder.resolve("all.csv")))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .startsWith("hub,a,b,c,d,\" =e\"");
  }

  @Test
  void countsInABatch() throws IOException {
    write("many.g6", "C~\nIheA@GUAo\n");

    assertThat(run("prove @many.g6 -c 2 --all --optima @out").succeeds().out().lines())
        .map(line -> line.replaceAll(".*optima (\\d+).*", "$1"))
        .containsExactly("3", "5");
    assertThat(folder.resolve("out/many.g6.2.optima.csv")).content().hasLineCount(6);
    assertThat(run("prove @qubo.txt --problem qubo --all --json").json().get("optima").asInt())
        .isEqualTo(2);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(String line) {
    return Invocation.of(folder, line);
  }
}
