package maxccut.backend.internal.gurobi;

import static java.util.Objects.requireNonNull;

import com.gurobi.gurobi.GRB;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import maxccut.backend.internal.Adapter;
import maxccut.backend.internal.UnpackedLibraries;
import maxccut.backend.internal.gurobi.GurobiLibrary.GurobiException;
import maxccut.backend.internal.gurobi.GurobiLibrary.Optimized;
import maxccut.backend.internal.gurobi.GurobiLibrary.Seat;
import maxccut.graph.Coloring;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Gurobi, with what its manual asks of a client: one environment per solve, patience with a license
 * whose seats are taken, and a reading of each status. The constants of {@code GRB} are compiled
 * in.
 */
public final class GurobiAdapter implements Adapter {
  /** More than the 2000 that a size-limited license allows. */
  private static final int PROBE_VARIABLES = 2001;

  /** The codes for a full license also stand for a missing one. Only the message tells. */
  private static final Pattern SEATS_TAKEN =
      Pattern.compile(
          "(?i)use limit|too many sessions|overage|single-use license|process.* running|no tokens?\\b(?! server)");

  private static final Pattern NO_ANSWER =
      Pattern.compile("(?i)failed to connect|could not resolve|time(d )?out");

  /**
   * How to wait for a license. Pauses double, and vary so that many workers do not ask at once.
   *
   * @param forSeat how long to wait while all seats are taken
   * @param forServer how long to wait for a license server that does not answer
   */
  public record Patience(
      Duration firstPause, Duration longestPause, Duration forSeat, Duration forServer) {
    static final Patience USUAL =
        new Patience(
            Duration.ofSeconds(2),
            Duration.ofMinutes(2),
            Duration.ofHours(24),
            Duration.ofMinutes(15));
  }

  private final GurobiLibrary library;
  private final Patience patience;
  private @Nullable Seat seat;

  /**
   * Takes a seat if one is free. A license whose seats are all taken is a license all the same.
   *
   * @param chosen whether the user asked for Gurobi, so that a license with a size limit or a
   *     silent server is still worth a try
   */
  public GurobiAdapter(GurobiLibrary library, Patience patience, boolean chosen) {
    this.library = library;
    this.patience = patience;
    try {
      seat = library.start();
      if (!chosen) {
        seat.probe(PROBE_VARIABLES);
      }
    } catch (GurobiException e) {
      close();
      if (!isFull(e) && !(chosen && isSilent(e))) {
        throw unavailable(e);
      }
    }
  }

  /** Loads the real library. */
  public static GurobiAdapter open(boolean chosen) {
    try {
      Class.forName("com.gurobi.gurobi.GRBEnv", false, GurobiAdapter.class.getClassLoader());
      return new GurobiAdapter(
          UnpackedLibraries.loadPrivately(NativeGurobi::new), Patience.USUAL, chosen);
    } catch (ClassNotFoundException e) {
      throw new UnavailableException(
          "Gurobi is not installed (its jar, com.gurobi:gurobi, is not on the class path)", e);
    } catch (LinkageError | IOException e) {
      throw new UnavailableException("Gurobi cannot be loaded: " + UnpackedLibraries.obstacle(), e);
    }
  }

  @Override
  public String version() {
    return "Gurobi " + library.version();
  }

  @Override
  public synchronized boolean awaitLicense(Deadline deadline, Consumer<String> notices) {
    Deadline forSeat = Deadline.after(patience.forSeat);
    Deadline forServer = Deadline.after(patience.forServer);
    for (long pause = patience.firstPause.toNanos();
        seat == null && !deadline.expired();
        pause = Math.min(2 * pause, patience.longestPause.toNanos())) {
      try {
        seat = library.start();
      } catch (GurobiException e) {
        if (isFull(e)) {
          forServer = Deadline.after(patience.forServer);
        }
        if (isFull(e) ? forSeat.expired() : !isSilent(e) || forServer.expired()) {
          throw unavailable(e);
        }
        notices.accept("waiting for Gurobi's license (" + e.getMessage() + ")");
        sleep(
            deadline.atMost(
                Duration.ofNanos(ThreadLocalRandom.current().nextLong(pause / 2, pause + 1))));
      }
    }
    return seat != null;
  }

  @Override
  public synchronized Answer solve(Task task) {
    if (!awaitLicense(task.deadline(), notice -> {})) {
      return Answer.none(Ending.STOPPED);
    }
    Map<String, String> parameters =
        new TreeMap<>(Map.of("Threads", "1", "MIPGap", "0", "Seed", "" + task.seed()));
    // Gurobi counts in units of 10^9 bytes.
    task.megabytes()
        .ifPresent(
            limit ->
                parameters.put("SoftMemLimit", BigDecimal.valueOf(limit << 20, 9).toPlainString()));
    try {
      return answer(requireNonNull(seat).optimize(task, parameters), task.model());
    } catch (GurobiException e) {
      return switch (e.code()) {
        case GRB.Error.OUT_OF_MEMORY -> Answer.none(Ending.OUT_OF_MEMORY);
        case GRB.Error.NO_LICENSE, GRB.Error.SIZE_LIMIT_EXCEEDED -> throw unavailable(e);
        default ->
            throw new IllegalStateException("Gurobi error " + e.code() + ": " + e.getMessage(), e);
      };
    } finally {
      close();
    }
  }

  @Override
  public synchronized void close() {
    if (seat != null) {
      seat.close();
      seat = null;
    }
  }

  private static Answer answer(Optimized result, IlpModel model) {
    Optional<Coloring> coloring = result.values().map(model::decode);
    return switch (result.status()) {
      case GRB.Status.OPTIMAL -> new Answer(coloring, result.bound(), Ending.FINISHED);
      case GRB.Status.TIME_LIMIT, GRB.Status.INTERRUPTED ->
          new Answer(coloring, result.bound(), Ending.STOPPED);
      case GRB.Status.MEM_LIMIT -> new Answer(coloring, result.bound(), Ending.OUT_OF_MEMORY);
      case GRB.Status.NODE_LIMIT,
          GRB.Status.ITERATION_LIMIT,
          GRB.Status.SOLUTION_LIMIT,
          GRB.Status.USER_OBJ_LIMIT,
          GRB.Status.WORK_LIMIT ->
          new Answer(coloring, result.bound(), Ending.GAVE_UP);
      default -> {
        if (coloring.isEmpty()) {
          throw new IllegalStateException("Gurobi ended with the status code " + result.status());
        }
        // A coloring's value is recomputed, but after numerical trouble the bound is not to be
        // trusted.
        yield new Answer(coloring, Double.POSITIVE_INFINITY, Ending.GAVE_UP);
      }
    };
  }

  private static boolean isFull(GurobiException e) {
    boolean aboutLicense =
        e.code() == GRB.Error.NO_LICENSE
            || e.code() == GRB.Error.CSWORKER
            || e.code() == GRB.Error.CLOUD;
    return e.code() == GRB.Error.JOB_REJECTED
        || (aboutLicense && SEATS_TAKEN.matcher(String.valueOf(e.getMessage())).find());
  }

  private static boolean isSilent(GurobiException e) {
    return e.code() == GRB.Error.NETWORK
        || NO_ANSWER.matcher(String.valueOf(e.getMessage())).find();
  }

  private static UnavailableException unavailable(GurobiException e) {
    String detail = " (" + e.getMessage() + ")";
    String message;
    if (isFull(e)) {
      message = "no seat of Gurobi's license came free" + detail;
    } else if (isSilent(e)) {
      message = "Gurobi's license server does not answer" + detail;
    } else if (e.code() == GRB.Error.NO_LICENSE) {
      message = "Gurobi has no valid license" + detail + "; GRB_LICENSE_FILE names the file";
    } else if (e.code() == GRB.Error.SIZE_LIMIT_EXCEEDED) {
      message = "Gurobi's license allows only small models";
    } else {
      message = "Gurobi error " + e.code() + ": " + e.getMessage();
    }
    return new UnavailableException(message, e);
  }

  private static void sleep(Deadline pause) {
    try {
      while (!pause.expired()) {
        Thread.sleep((long) Math.min(50, 1 + 1000 * pause.remainingSeconds()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for Gurobi's license", e);
    }
  }
}
