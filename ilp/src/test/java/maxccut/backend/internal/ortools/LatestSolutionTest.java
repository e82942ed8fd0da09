package maxccut.backend.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import java.util.Random;
import maxccut.backend.internal.Adapter.Answer;
import maxccut.backend.internal.Adapter.Task;
import maxccut.backend.internal.ObjectiveScale;
import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LatestSolutionTest {
  @Property(seed = "1", tries = 20)
  void hasTheLastColoringAndABoundThatHolds(@ForAll long seed) {
    Random random = new Random(seed);
    var builder = WeightedGraph.builder(7);
    for (int v = 1; v < 7; v++) {
      for (int u = 0; u < v; u++) {
        builder.addEdge(u, v, random.nextInt(-5, 9));
      }
    }
    WeightedGraph graph = builder.build();
    IlpModel model = IlpModel.of(graph, 3);
    ObjectiveScale scale = ObjectiveScale.integral(graph);
    CpSatAdapter adapter = new CpSatAdapter();
    LatestSolution latest = new LatestSolution(model);

    adapter.solve(new Task(model, scale, 1, Deadline.never(), OptionalLong.empty()), latest);

    Answer answer = latest.answer();
    long optimum = Exhaustive.optimum(graph, 3);
    assertThat(graph.value(answer.coloring().orElseThrow())).isEqualTo(optimum);
    assertThat(scale.upperBound(answer.bound())).isGreaterThanOrEqualTo(optimum);
  }
}
