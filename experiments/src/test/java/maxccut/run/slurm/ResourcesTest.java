package maxccut.run.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.run.pool.Resources;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunKind;
import maxccut.run.store.Settings;
import maxccut.run.store.Weights;
import org.junit.jupiter.api.Test;

class ResourcesTest {
  private static final GraphEntry GRAPH =
      new GraphEntry("G1", "G1", 800, 19176, Weights.UNIT, 0, "", null);

  private final Resources resources = new Resources(1000L, Resources.DEFAULT_GRACE_SECONDS);

  @Test
  void theJobsFitInMemoryButThereIsAlwaysOne() {
    List<Run> runs = Collections.nCopies(20, new Run(GRAPH, 2, RunKind.MOH));
    long each = resources.megabytes(runs);

    assertThat(each).isGreaterThan(1000);
    assertThat(resources.jobs(8, runs, 100 * each)).isEqualTo(8);
    assertThat(resources.jobs(8, runs, 4 * each - 1)).isEqualTo(3);
    assertThat(resources.jobs(8, runs, 10)).isEqualTo(1);
  }

  @Test
  void tooManyInstancesForOneArrayGoIntoSeveral() {
    List<Run> runs =
        IntStream.range(2, 1004).mapToObj(c -> new Run(GRAPH, c, RunKind.MOH)).toList();
    Settings settings = new Settings(1.0, null, 1L, null, null, null, Settings.COMPUTED_STARTS);
    RunFolder folder = new RunFolder(Path.of("run"));

    List<String> arrays = new SlurmScripts(folder, settings, resources, runs, null).arrays();

    assertThat(arrays).hasSize(2);
    assertThat(arrays.get(0)).contains("--array=0-999\n", "999) set -- G1-c1001-moh ;;");
    assertThat(arrays.get(1)).contains("--array=0-1\n", "0) set -- G1-c1002-moh ;;");
  }
}
