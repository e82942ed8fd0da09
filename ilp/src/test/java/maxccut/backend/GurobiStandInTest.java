package maxccut.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import maxccut.backend.internal.Adapter;
import maxccut.backend.internal.gurobi.GurobiAdapter;
import maxccut.backend.internal.gurobi.GurobiAdapter.Patience;
import maxccut.backend.internal.gurobi.GurobiLibrary;
import maxccut.backend.internal.gurobi.GurobiLibrary.GurobiException;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each error and status of Gurobi's manual, raised by a stand-in. */
class GurobiStandInTest {
  private static final IlpModel MODEL =
      IlpModel.of(
          WeightedGraph.builder(3).addEdge(0, 1, 2).addEdge(1, 2, 3).addEdge(0, 2, 4).build(), 2);

  private static final Duration INSTANT = Duration.ofMillis(1);

  private final StandIn gurobi = new StandIn();

  private static final class StandIn implements GurobiLibrary, GurobiLibrary.Seat {
    final Deque<GurobiException> refusals = new ArrayDeque<>();
    final Map<String, String> parameters = new HashMap<>();
    GurobiException failure;
    int status = 2;
    boolean solved = true;
    int started;
    int held;

    @Override
    public String version() {
      return "13.7.1";
    }

    @Override
    public Seat start() throws GurobiException {
      if (!refusals.isEmpty()) {
        throw refusals.remove();
      }
      started++;
      held++;
      return this;
    }

    @Override
    public void probe(int variables) throws GurobiException {
      if (failure != null) {
        throw failure;
      }
    }

    @Override
    public Optimized optimize(Adapter.Task task, Map<String, String> given) throws GurobiException {
      probe(1);
      parameters.putAll(given);
      double[] values = task.model().encode(Coloring.of(2, 1, 0, 0));
      return new Optimized(status, solved ? Optional.of(values) : Optional.empty(), 8);
    }

    @Override
    public void close() {
      held--;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10009 | Request denied: use limit (4) exceeded
          10009 | Single-use license. Another Gurobi process with pid 17 running.
          10030 | Too many sessions, 5 active sessions for a baseline of 2
          10023 | Job rejected by the server
          """)
  void aFullLicenseIsWaitedForAndNotPassedOver(int code, String message) {
    gurobi.refusals.addAll(Collections.nCopies(4, new GurobiException(code, message)));
    List<String> notices = new ArrayList<>();

    IlpSolver solver = open(Backend.AUTO, Duration.ofHours(1));
    solver.awaitLicense(notices::add);

    assertThat(solver.backend()).isEqualTo(Backend.GUROBI);
    assertThat(notices).hasSize(3).allMatch(line -> line.contains(message));
    assertThat(solve(solver).value()).hasValue(6);
    assertThat(gurobi.started).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "10009,use limit (4) exceeded,no seat",
    "10022,Could not resolve host,does not answer"
  })
  void theWaitEnds(int code, String message, String cause) {
    gurobi.refusals.addAll(Collections.nCopies(2, new GurobiException(code, message)));
    IlpSolver solver = open(Backend.GUROBI, Duration.ZERO);

    assertThatThrownBy(() -> solver.awaitLicense(line -> {}))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "10009,No Gurobi license found",
    "10009,No token server specified in license file.",
    "10030,License has expired"
  })
  void aMissingLicenseIsPassedOver(int code, String message) {
    gurobi.refusals.add(new GurobiException(code, message));

    assertThat(open(Backend.AUTO, Duration.ZERO).notice().orElseThrow())
        .contains("using CP-SAT", message);
  }

  @Test
  void aLicenseForSmallModelsIsPassedOverAndItsSeatGoesBack() {
    gurobi.failure = new GurobiException(10010, "Model too large for size-limited license");

    assertThat(open(Backend.AUTO, Duration.ZERO).backend()).isEqualTo(Backend.CPSAT);
    assertThat(gurobi.held).isZero();
  }

  @Test
  void aRunTakesOneSeatAndGivesItBack() {
    IlpSolver solver = open(Backend.AUTO, Duration.ZERO).withMemoryLimit(2000);
    solve(solver);

    assertThat(solver.version()).isEqualTo("Gurobi 13.7.1");
    assertThat(List.of(gurobi.started, gurobi.held)).containsExactly(1, 0);
    assertThat(gurobi.parameters)
        .containsEntry("SoftMemLimit", "2.097152000")
        .containsEntry("Threads", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "2,COMPLETED,8",
    "7,COMPLETED,8",
    "8,COMPLETED,8",
    "9,TIME_LIMIT,8",
    "10,COMPLETED,8",
    "11,TIME_LIMIT,8",
    "12,COMPLETED,9",
    "13,COMPLETED,9",
    "15,COMPLETED,8",
    "16,COMPLETED,8",
    "17,MEMORY_LIMIT,8"
  })
  void aSolutionIsKeptUnderEveryStatus(int status, StopReason reason, long bound) {
    gurobi.status = status;

    IlpResult result = solve(open(Backend.GUROBI, Duration.ZERO));

    assertThat(result.value()).hasValue(6);
    assertThat(result.upperBound()).isEqualTo(bound);
    assertThat(result.stopReason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({"1", "3", "4", "5", "6", "12", "14"})
  void aStatusThatOurModelCannotHaveIsAFailure(int status) {
    gurobi.status = status;
    gurobi.solved = false;

    assertThatThrownBy(() -> solve(open(Backend.GUROBI, Duration.ZERO)))
        .hasMessageContaining("status code " + status);
    assertThat(gurobi.held).isZero();
  }

  @Test
  void runningOutOfMemoryIsNoFailure() {
    gurobi.failure = new GurobiException(10001, "Out of memory");

    assertThat(solve(open(Backend.GUROBI, Duration.ZERO)).stopReason())
        .isEqualTo(StopReason.MEMORY_LIMIT);
  }

  private IlpSolver open(Backend choice, Duration patience) {
    return IlpSolver.open(
        choice,
        () ->
            new GurobiAdapter(
                gurobi,
                new Patience(INSTANT, INSTANT, patience, patience),
                choice == Backend.GUROBI));
  }

  private static IlpResult solve(IlpSolver solver) {
    return solver.solve(MODEL, 1, Deadline.never());
  }
}
