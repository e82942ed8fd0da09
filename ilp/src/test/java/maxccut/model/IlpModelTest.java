package maxccut.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IlpModelTest {
  private static final WeightedGraph PATH =
      WeightedGraph.builder(3).addEdge(0, 1, 5).addEdge(1, 2, -1).build();

  @Property(seed = "1", tries = 100)
  void aColoringIsAFeasibleSolutionOfItsValue(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    Coloring coloring = RandomInstances.coloring(random, graph.vertexCount(), c);
    IlpModel model = IlpModel.of(graph, c).withStart(coloring).withRadius(0);

    double[] values = model.encode(coloring);

    assertThat(model.decode(values)).isEqualTo(coloring);
    assertThat(
            IntStream.range(0, values.length)
                .mapToLong(i -> Math.round(values[i]) * model.objective(i))
                .sum())
        .isEqualTo(graph.value(coloring));
    assertThat(model.constraints()).allMatch(row -> holds(row, values));
  }

  private static boolean holds(Constraint row, double[] values) {
    double sum =
        row.terms().stream().mapToDouble(t -> t.coefficient() * values[t.variable()]).sum();
    return switch (row.relation()) {
      case AT_MOST -> sum <= row.constant();
      case EQUAL -> sum == row.constant();
      case AT_LEAST -> sum >= row.constant();
    };
  }

  @Example
  void writesAnLpFile() throws IOException {
    StringBuilder text = new StringBuilder();
    LpFormat.write(IlpModel.of(PATH, 2).withStart(Coloring.of(2, 0, 1, 0)).withRadius(1), text);
    assertThat(text.toString())
        .isEqualTo(
            """
            \\ Max 2-Cut. x_v_i: vertex v has color i. y_u_v: the edge is cut.
            Maximize
             value: 5 y_1_2 - y_2_3
            Subject To
             color_1: x_1_1 + x_1_2 = 1
             color_2: x_2_1 + x_2_2 = 1
             color_3: x_3_1 + x_3_2 = 1
             pos_1_2_1: x_1_1 + x_2_1 + y_1_2 <= 2
             pos_1_2_2: x_1_2 + x_2_2 + y_1_2 <= 2
             neg_2_3_1: x_2_1 + x_3_2 - y_2_3 <= 1
             neg_2_3_2: x_2_2 + x_3_1 - y_2_3 <= 1
             radius: x_1_1 + x_2_2 + x_3_1 >= 2
            Binaries
             x_1_1
             x_1_2
             x_2_1
             x_2_2
             x_3_1
             x_3_2
             y_1_2
             y_2_3
            End
            """);
  }

  @Example
  void refusesBadArguments() {
    IlpModel model = IlpModel.of(PATH, 2);
    assertThatIllegalArgumentException().isThrownBy(() -> IlpModel.of(PATH, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> IlpModel.of(PATH, 1_000_000));
    assertThatIllegalArgumentException().isThrownBy(() -> model.withRadius(1));
    assertThatIllegalArgumentException().isThrownBy(() -> model.withStart(Coloring.of(2, 0)));
    assertThatIllegalArgumentException().isThrownBy(() -> model.withStart(Coloring.of(3, 0, 0, 2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.withStart(Coloring.of(2, 0, 0, 0)).withRadius(-1));
  }
}
