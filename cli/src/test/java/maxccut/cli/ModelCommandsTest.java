package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.internal.FileTrees;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.search.Deadline;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** QUBO and Ising models through the commands, against trying every assignment. */
class ModelCommandsTest {
  private record Entry(int i, int j, BigDecimal q) {}

  private record Model(int n, List<Entry> entries, boolean ising, boolean symmetric) {
    BigDecimal objective(IntUnaryOperator value) {
      BigDecimal sum = BigDecimal.ZERO;
      for (Entry entry : entries) {
        int product =
            value.applyAsInt(entry.i)
                * (entry.i == entry.j ? 1 : value.applyAsInt(entry.j) * (symmetric ? 2 : 1));
        sum = sum.add(entry.q.multiply(BigDecimal.valueOf(product)));
      }
      return sum;
    }

    Stream<BigDecimal> all() {
      return IntStream.range(0, 1 << n)
          .mapToObj(bits -> objective(v -> (bits >> v & 1) == 1 ? 1 : ising ? -1 : 0));
    }
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void agreeWithExhaustion(
      @ForAll long seed, @ForAll boolean ising, @ForAll boolean maximize, @ForAll boolean symmetric)
      throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(7);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        if (i == j || random.nextBoolean()) {
          entries.add(new Entry(i, j, BigDecimal.valueOf(random.nextInt(2001) - 1000, 2)));
        }
      }
    }
    Model model = new Model(n, entries, ising, symmetric);
    BigDecimal best =
        model.all().reduce(maximize ? BigDecimal::max : BigDecimal::min).orElseThrow();
    Path folder = Files.createTempDirectory("maxccut-test-");
    boolean dict = random.nextBoolean();
    String text =
        entries.stream()
            .map(e -> (dict ? "('x%s', 'x%s'): %s, " : "x%s x%s %s\n").formatted(e.i, e.j, e.q))
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("model"), dict ? "{" + text + "}" : text);
    String input =
        " @model --json --problem "
            + (ising ? "ising" : "qubo")
            + (maximize ? " --maximize" : "")
            + (symmetric ? " --symmetric" : "");

    JsonNode solved = Invocation.of(folder, "solve" + input + " --steps 20 -o @x").json();
    JsonNode bound = Invocation.of(folder, "bound" + input + " -o @proof").json();
    JsonNode ilp = Invocation.of(folder, "ilp" + input + " --backend cpsat").json();
    JsonNode improved = Invocation.of(folder, "improve" + input + " @x").json();
    JsonNode verified = Invocation.of(folder, "verify" + input + " @x --bound @proof").json();
    FileTrees.delete(folder);

    for (JsonNode result : List.of(solved, ilp, improved, verified)) {
      assertThat(result.get("objective").decimalValue()).isEqualByComparingTo(best);
      assertThat(model.objective(v -> result.get("assignment").get("x" + v).asInt()))
          .isEqualByComparingTo(best);
      assertThat(result.get("status").asText()).isEqualTo("optimal");
    }
    for (JsonNode result : List.of(bound, ilp, verified)) {
      assertThat(result.get("objectiveBound").decimalValue()).isEqualByComparingTo(best);
    }
  }

  @Example
  void theLibraryTakesEntries() {
    QuadraticModel model =
        QuadraticModel.of(
            Problem.ISING,
            false,
            BigDecimal.TEN,
            List.of(
                new QuadraticModel.Coefficient("a", "b", BigDecimal.ONE),
                new QuadraticModel.Coefficient("a", "a", new BigDecimal("0.5"))));

    SolveResult best =
        Solver.solve(
            model.graph(),
            2,
            SolveOptions.defaults().withSteps(5),
            Deadline.never(),
            SolveListener.NONE);

    assertThat(model.assignment(best.coloring()))
        .containsExactly(Map.entry("a", -1), Map.entry("b", 1));
    assertThat(model.objective(best.coloring()))
        .isEqualByComparingTo("8.5")
        .isEqualTo(model.objectiveBound(best.value()));
  }
}
