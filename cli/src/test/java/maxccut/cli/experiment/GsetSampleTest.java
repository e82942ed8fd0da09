package maxccut.cli.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import maxccut.gset.GSet;
import maxccut.report.data.Family;
import org.junit.jupiter.api.Test;

class GsetSampleTest {
  @Test
  void drawsFromEveryFamilyAndGrowsAroundWhatItHas() {
    List<String> one = GsetSample.draw(1, 3, 1);

    assertThat(one).map(Family::of).hasSize(6).doesNotHaveDuplicates().doesNotContain(Family.OTHER);
    assertThat(GsetSample.draw(2, 3, 1)).hasSize(12).containsAll(one);
    assertThat(GsetSample.draw(99, 3, 1)).containsExactlyInAnyOrderElementsOf(GSet.names());
    assertThat(GsetSample.draw(1, 2, 1)).doesNotContainAnyElementsOf(one);
    assertThat(GsetSample.draw(1, 3, 2)).isNotEqualTo(one);
  }
}
