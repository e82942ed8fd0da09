package maxccut.backend.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.junit.jupiter.api.Test;

class OvertimeTest {
  @Test
  void leavesASolverThatIgnoresItsDeadline() {
    CompletableFuture<String> step =
        new CompletableFuture<String>().completeOnTimeout("waited", 1, TimeUnit.MINUTES);

    assertThat(Overtime.await(step::join, Deadline.after(Duration.ZERO), new Stopwatch()))
        .isEmpty();
    step.complete("done");
  }

  @Test
  void waitsBeforeTheDeadline() {
    CompletableFuture<String> step =
        new CompletableFuture<String>().completeOnTimeout("solved", 400, TimeUnit.MILLISECONDS);

    assertThat(Overtime.await(step::join, Deadline.never(), new Stopwatch())).hasValue("solved");
  }

  @Test
  void passesAFailureOn() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Overtime.await(
                    () -> {
                      throw new IllegalStateException("the solver failed");
                    },
                    Deadline.never(),
                    new Stopwatch()))
        .withMessage("the solver failed");
  }
}
