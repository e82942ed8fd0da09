package maxccut.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import maxccut.graph.Coloring;
import maxccut.gset.GSet;
import maxccut.io.GraphFile;
import maxccut.search.Deadline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InterruptTest {
  @ParameterizedTest
  @EnumSource
  void anInterruptedThreadGetsTheBestSoFar(Operation operation) {
    CutProblem problem = CutProblem.of(GraphFile.of(GSet.graph("G14"))).withColors(3);
    Thread caller = Thread.currentThread();
    CutRequest request =
        CutRequest.of(problem).withThreads(2).withStart(Coloring.of(3, new int[800]));
    CompletableFuture<Void> interrupt =
        CompletableFuture.runAsync(
            caller::interrupt, CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));

    CutResult result = operation.run(request, Deadline.after(Duration.ofMinutes(1)));

    interrupt.join();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo("interrupted");
    assertThat(result.coloringByName()).hasSize(operation == Operation.BOUND ? 0 : 800);
  }
}
