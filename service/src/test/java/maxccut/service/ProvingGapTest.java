package maxccut.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.search.Deadline;
import org.junit.jupiter.api.Test;

class ProvingGapTest {
  @Test
  void aGapThatIsOnlyRoundingIsToldApartFromGivingUp() {
    CutRequest request = CutRequest.of(CutProblem.of(gaussian(12)).withColors(2));
    Deadline cancelled = Deadline.never();
    cancelled.cancel();

    CutResult solved = CutService.prove(request, Deadline.never());
    CutResult stopped = CutService.prove(request, cancelled);

    assertThat(solved.status()).isEqualTo("completed");
    assertThat(solved.toJson()).containsPattern("\"optimalUpToRounding\" ?: ?true");
    assertThat(solved.toString()).contains("the gap is only the rounding");
    assertThat(stopped.fields()).containsEntry("optimalUpToRounding", false);
    assertThat(CutService.prove(request.withGap(1e-9), Deadline.never()).status())
        .isEqualTo("gap-reached");
    assertThat(CutService.prove(request.withGap(1e-30), Deadline.never()).status())
        .isEqualTo("completed");
  }

  @Test
  void theGapOfAClusteringIsAShareOfItsDisagreements() {
    CutRequest request = CutRequest.of(CutProblem.clustering(gaussian(70)).withColors(2));

    CutResult result = CutService.prove(request.withGap(0.2), Deadline.never());

    BigDecimal disagreements = result.value().orElseThrow();
    assertThat(result.status()).isEqualTo("gap-reached");
    assertThat(result.bound().orElseThrow())
        .isBetween(disagreements.multiply(new BigDecimal("0.8")), disagreements);
  }

  private static GraphFile gaussian(int n) {
    Random random = new Random(1);
    DecimalGraphBuilder builder = new DecimalGraphBuilder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, new BigDecimal(random.nextGaussian()));
      }
    }
    return builder.build();
  }
}
