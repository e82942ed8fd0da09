package maxccut.backend;

import static org.assertj.core.api.Assertions.assertThat;

import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CpSatTest extends BackendContract {
  private static final IlpSolver SOLVER = IlpSolver.open(Backend.CPSAT);

  @Override
  IlpSolver solver() {
    return SOLVER;
  }

  /** These colorings differ by far less than the tolerance of a floating-point solver. */
  @Property(seed = "1", tries = 40)
  void provesOptimaWithoutATolerance(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 47) int bits) {
    WeightedGraph graph = nearlyEqualWeights(seed, bits);

    IlpResult result = SOLVER.solve(IlpModel.of(graph, 3), 1, Deadline.never());

    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.value()).hasValue(Exhaustive.optimum(graph, 3));
  }
}
