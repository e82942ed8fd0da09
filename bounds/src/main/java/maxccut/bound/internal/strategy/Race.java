package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides which {@link Racer} has the next turn. Each one's turns grow by a factor, and its part of
 * the time depends on its <em>outlook</em>: the gap that it would leave if its next two turns
 * gained as much as its last. The one with the best outlook leads, and the others go on at a small
 * cost to it, so a wrong start is never final.
 */
final class Race {

  /** A method with its record. */
  static final class Entrant {
    final Racer method;
    private double seconds;
    private long bound;
    private long lastGain;

    private Entrant(Racer method, long bound) {
      this.method = method;
      this.bound = bound;
    }

    double nextSeconds() {
      return Math.max(method.firstSeconds(), GROWTH * seconds);
    }

    void ran(double turnSeconds) {
      // A turn that was cut short says little about the pace.
      long carried = turnSeconds < nextSeconds() / 2 ? lastGain : 0;
      long now = Math.min(bound, method.bound());
      lastGain = Math.max(carried, bound - now);
      bound = now;
      seconds += turnSeconds;
    }
  }

  /** A entrant, and the leader's time by which its next turn should have ended. */
  record Bid(Entrant entrant, double due) {}

  private final List<Entrant> entrants = new ArrayList<>();
  private final long trivialBound;

  Race(long trivialBound) {
    this.trivialBound = trivialBound;
  }

  void enter(Racer method) {
    entrants.add(new Entrant(method, trivialBound));
  }

  /** Takes all other methods out. */
  void keepOnly(Racer method) {
    entrants.removeIf(entrant -> !entrant.method.equals(method));
  }

  /** Returns the most urgent turn, given the best coloring's value, unless no method can go on. */
  Optional<Bid> next(long value) {
    Optional<Entrant> leader = leader(value);
    return entrants.stream()
        .filter(Race::canGoOn)
        .map(
            entrant ->
                new Bid(
                    entrant,
                    (entrant.seconds + entrant.nextSeconds())
                        / Math.max(share(entrant, leader, value), shareToClose(entrant))))
        .min(Comparator.comparingDouble(Bid::due));
  }

  /** Returns the method with the lowest bound, unless none has proved one. */
  Optional<Racer> ahead() {
    return entrants.stream()
        .filter(this::hasProved)
        .min(Comparator.comparingLong(entrant -> entrant.bound))
        .map(entrant -> entrant.method);
  }

  /** Tells whether no method can still hope to overtake one that is ahead. */
  boolean isWonBy(Racer method, long value) {
    Entrant own =
        entrants.stream().filter(entrant -> entrant.method.equals(method)).findAny().orElseThrow();
    return ahead().filter(method::equals).isPresent()
        && entrants.stream()
            .filter(other -> canGoOn(other) && !other.equals(own))
            .allMatch(
                other ->
                    other.seconds > own.seconds
                        || outlook(other, value) > (double) (own.bound - value));
  }

  private Optional<Entrant> leader(long value) {
    return entrants.stream()
        .filter(entrant -> hasProved(entrant) && canGoOn(entrant))
        .min(Comparator.comparingDouble(entrant -> outlook(entrant, value)));
  }

  private double share(Entrant entrant, Optional<Entrant> leader, long value) {
    if (!hasProved(entrant) && entrant.method.expectedGap() == 1) {
      return LEAST_SHARE;
    }
    double best = Double.POSITIVE_INFINITY;
    for (Entrant other : entrants) {
      best = hasProved(other) ? Math.min(best, outlook(other, value)) : best;
    }
    double ratio = Math.min(1, Math.max(1, best) / Math.max(1, outlook(entrant, value)));
    boolean follows = hasProved(entrant) && !leader.equals(Optional.of(entrant));
    return Math.max(LEAST_SHARE, (follows ? RIVAL_SHARE : 1) * ratio * ratio);
  }

  /** A method that knows its end to be near goes ahead, even with the worst bound. */
  private double shareToClose(Entrant entrant) {
    double others =
        entrants.stream()
            .filter(other -> !other.equals(entrant))
            .mapToDouble(other -> other.seconds)
            .sum();
    return Math.min(
        MOST_CLOSING_SHARE,
        CLOSING_TRUST * (others + CLOSING_CREDIT) / entrant.method.secondsToClose());
  }

  private double outlook(Entrant entrant, long value) {
    double gap = (double) (entrant.bound - value);
    if (!hasProved(entrant)) {
      return entrant.method.expectedGap() * gap;
    }
    return canGoOn(entrant) ? Math.max(LEAST_OUTLOOK * gap, gap - 2.0 * entrant.lastGain) : gap;
  }

  private boolean hasProved(Entrant entrant) {
    return entrant.bound < trivialBound;
  }

  private static boolean canGoOn(Entrant entrant) {
    return !entrant.method.hasEnded()
        && !(entrant.method instanceof TreeMethod tree && tree.isFull());
  }
}
