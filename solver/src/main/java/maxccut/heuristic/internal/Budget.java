package maxccut.heuristic.internal;

import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * What one step of the solver may spend: seconds, counted work, or the first of both to run out. A
 * search whose result must not depend on the clock has work alone. A unit of work is about as long
 * as the vector kernel takes for one arc.
 *
 * <p>Only the thread that leads the search charges work. The others may read while it waits for
 * them.
 */
public final class Budget {
  /** The speed assumed until enough has been measured, and how many seconds that guess counts. */
  private static final double WORK_PER_SECOND = 6e8;

  private static final double GUESS_SECONDS = 0.05;

  /** What a budget and all its shares have in common. */
  private static final class Account {
    final Stopwatch clock = new Stopwatch();
    final Deadline deadline;
    double work;
    boolean closed;

    Account(Deadline deadline) {
      this.deadline = deadline;
    }
  }

  private final Account account;
  private final double firstSecond;
  private final double seconds;
  private final double firstWork;
  private final double work;

  private Budget(Account account, double seconds, double work) {
    this.account = account;
    this.firstSecond = account.clock.seconds();
    this.seconds = seconds;
    this.firstWork = account.work;
    this.work = work;
  }

  public static Budget ofTime(double seconds, Deadline deadline) {
    return new Budget(new Account(deadline), seconds, Double.POSITIVE_INFINITY);
  }

  public static Budget ofWork(double work, Deadline deadline) {
    return new Budget(new Account(deadline), Double.POSITIVE_INFINITY, work);
  }

  /** Returns a share of what is left. What it spends is spent here too. */
  public Budget share(double fraction) {
    return new Budget(account, fraction * secondsLeft(), fraction * countedWorkLeft());
  }

  /** Returns so much work of what is left, or all of it if that is less. */
  public Budget atMost(double part) {
    return new Budget(account, secondsLeft(), Math.min(part, countedWorkLeft()));
  }

  /** Ends this budget and all that it shares with. */
  public void close() {
    account.closed = true;
  }

  /** Counts the work of one thread. */
  public void charge(long done) {
    account.work += done;
  }

  /** Returns the work charged since this budget began. */
  public double workDone() {
    return account.work - firstWork;
  }

  /** Returns the seconds left, which are infinite where only work counts. */
  public double secondsLeft() {
    return Math.max(0, seconds - (account.clock.seconds() - firstSecond));
  }

  /** Returns the work that is left, or that the seconds left will do at the speed so far. */
  public double workLeft() {
    double speed =
        (account.work + WORK_PER_SECOND * GUESS_SECONDS)
            / (account.clock.seconds() + GUESS_SECONDS);
    return Math.min(countedWorkLeft(), speed * secondsLeft());
  }

  /** Returns the share spent, from 0 to 1, with work that has yet to be charged. */
  public double progress(long uncharged) {
    double ofWork = (workDone() + uncharged) / work;
    double ofTime = (account.clock.seconds() - firstSecond) / seconds;
    boolean goesOn = ofWork < 1 && ofTime < 1 && !account.closed && !account.deadline.expired();
    return goesOn ? Math.max(ofWork, ofTime) : 1;
  }

  public boolean isOver() {
    return progress(0) == 1;
  }

  /** Returns the deadline of the whole search, which any thread may ask. */
  public Deadline deadline() {
    return account.deadline;
  }

  private double countedWorkLeft() {
    return Math.max(0, work - workDone());
  }
}
