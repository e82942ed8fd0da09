package maxccut.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import maxccut.internal.Stopwatch;

/** A listener that notes when each better value was found. Its clock starts when it is made. */
public final class SolveTrace implements SolveListener {
  /** A new best value, and the seconds after which it was found. */
  public record Improvement(double seconds, long value) {}

  private final Stopwatch clock = new Stopwatch();
  private final List<Improvement> improvements = new ArrayList<>();

  /** Starts the clock. */
  public SolveTrace() {}

  @Override
  public synchronized void improved(long value) {
    improvements.add(new Improvement(clock.seconds(), value));
  }

  /** Returns the improvements so far, in order. */
  public synchronized List<Improvement> improvements() {
    return List.copyOf(improvements);
  }

  /** Returns the seconds until a value was first reached, if it was. */
  public OptionalDouble secondsTo(long value) {
    return improvements().stream()
        .filter(found -> found.value >= value)
        .mapToDouble(Improvement::seconds)
        .findFirst();
  }
}
