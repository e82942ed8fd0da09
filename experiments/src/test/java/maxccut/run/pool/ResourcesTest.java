package maxccut.run.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Run;
import maxccut.run.store.Weights;
import org.junit.jupiter.api.Test;

class ResourcesTest {
  private static final GraphEntry GRAPH =
      new GraphEntry("G1", "G1", 800, 19176, Weights.UNIT, 0, "", null);

  private final Resources resources = new Resources(1000L, null, Resources.DEFAULT_GRACE_SECONDS);

  @Test
  void theJobsFitInMemoryButThereIsAlwaysOne() {
    List<Run> runs = Collections.nCopies(20, run("moh"));
    long each = resources.megabytes(runs);

    assertThat(each).isGreaterThan(1000);
    assertThat(resources.jobs(8, runs, 100 * each)).isEqualTo(8);
    assertThat(resources.jobs(8, runs, 4 * each - 1)).isEqualTo(3);
    assertThat(resources.jobs(8, runs, 10)).isEqualTo(1);
  }

  @Test
  void aSolversLimitLiesWithinTheMemoryThatItsRunAsksFor() {
    Run run = run("ilp1");
    Resources chosen = new Resources(1000L, 5000L, Resources.DEFAULT_GRACE_SECONDS);

    assertThat(chosen.solverLimit(run)).isBetween(3000L, 5000L);
    assertThat(chosen.megabytes(List.of(run))).isGreaterThan(6000);
    assertThat(JavaCommand.heapOf(List.of("-Xmx1g", "-ea", "-Xmx3G"))).isEqualTo(3072);
  }

  private static Run run(String method) {
    return new Run(GRAPH, 3, new MethodSpec(method, method, 1, null), 1, true, null, null);
  }
}
