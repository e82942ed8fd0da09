package maxccut.heuristic.internal;

import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * What one step of the solver may spend: seconds, or counted work where the result must not depend
 * on the clock. A unit of work is about as long as the annealer takes for one arc.
 */
public final class Budget {
  /** What a budget and all its shares have in common. */
  private static final class Account {
    final Stopwatch clock = new Stopwatch();
    final Deadline deadline;
    final boolean countsWork;
    double work;
    boolean closed;

    Account(Deadline deadline, boolean countsWork) {
      this.deadline = deadline;
      this.countsWork = countsWork;
    }

    double spent() {
      return countsWork ? work : clock.seconds();
    }
  }

  private final Account account;
  private final double start;
  private final double amount;

  private Budget(Account account, double amount) {
    this.account = account;
    this.start = account.spent();
    this.amount = amount;
  }

  public static Budget ofTime(Deadline deadline) {
    return new Budget(new Account(deadline, false), deadline.remainingSeconds());
  }

  public static Budget ofWork(double amount, Deadline deadline) {
    return new Budget(new Account(deadline, true), amount);
  }

  /** Returns a share of what is left. What it spends is spent here too. */
  public Budget share(double fraction) {
    return new Budget(account, fraction * left());
  }

  /** Returns a part of what is left, or all of it if that is less. */
  public Budget atMost(double part) {
    return new Budget(account, Math.min(part, left()));
  }

  /** Ends this budget and all that it shares with. */
  public void close() {
    account.closed = true;
  }

  /** Counts the work of one thread. Only the thread that leads the search calls this. */
  public void charge(long done) {
    account.work += done;
  }

  public double spent() {
    return account.spent() - start;
  }

  public double left() {
    return Math.max(0, amount - spent());
  }

  /** Returns the share spent, from 0 to 1. */
  public double progress() {
    return isOver() ? 1 : Math.min(1, spent() / amount);
  }

  public boolean isOver() {
    return left() == 0 || account.closed || account.deadline.expired();
  }

  /** Returns the deadline of the whole search, which any thread may ask. */
  public Deadline deadline() {
    return account.deadline;
  }
}
