package maxccut.cli.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import maxccut.cli.common.Failures;
import maxccut.cli.common.StandardOutput;
import maxccut.cli.job.GraphJob.BatchShare;
import maxccut.internal.FileGuard;
import maxccut.internal.searching.Crew;
import maxccut.service.internal.HeapTrimmer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command on many graphs side by side, and prints a line for each in their order. A graph
 * that fails is named, and stops no other. Ctrl-C, or the end of whoever reads the lines, ends
 * those that run and starts no more.
 */
public final class Batch {
  /** Behind a slow graph, no more is started once the lines that wait are this long. */
  private static final long MOST_WAITING_CHARACTERS = 8 << 20;

  /** A command's work on one graph, which returns an exit status. */
  public interface GraphHandler {
    int handle(GraphJob job) throws IOException;
  }

  private record Turn(long number, GraphInput input) {}

  private record Printed(String out, String err) {
    int length() {
      return out.length() + err.length();
    }
  }

  private final GraphQueue queue;
  private final Console console;
  private final FileGuard guard;
  private final GraphHandler handler;
  private final Map<Long, Printed> waiting = new HashMap<>();
  private final HeapTrimmer heap = new HeapTrimmer();
  private long waitingCharacters;
  private long started;
  private long printed;
  private long failures;
  private int status;
  private @Nullable BatchRefusal refusal;

  public Batch(GraphQueue queue, Console console, FileGuard guard, GraphHandler handler) {
    this.guard = guard;
    this.queue = queue;
    this.console = console;
    this.handler = handler;
  }

  /** Returns the highest exit status of any graph. */
  public int run(int threads) {
    queue.leftOut().forEach(console.err()::println);
    int workers = Math.max(1, queue.lookAhead(threads));
    try (LongRun run = LongRun.start(console.err(), null, "no graph is done yet");
        Crew crew = new Crew(workers)) {
      BatchShare share = new BatchShare(run, threads / workers, queue.sharedName().orElse(null));
      crew.run(workers, worker -> work(share));
      run.endProgress();
      return summarize();
    }
  }

  private void work(BatchShare share) {
    for (Turn turn = take(share.run()); turn != null; turn = take(share.run())) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      Console buffers = new Console(new PrintWriter(out), new PrintWriter(err), console.json());
      GraphJob job = new GraphJob(turn.input, buffers, guard, share);
      int result;
      try {
        result = handler.handle(job);
      } catch (BatchRefusal e) {
        refuse(e);
        return;
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        StringWriter report = new StringWriter();
        result = Failures.failed(e, new PrintWriter(report));
        String cause = report.toString().substring(Failures.PREFIX.length());
        // A result that could not be saved has its line already.
        if (out.getBuffer().isEmpty()) {
          job.printError(cause.lines().findFirst().orElse(""));
        }
        boolean named = cause.startsWith(turn.input.argument());
        err.write(Failures.PREFIX + (named ? "" : turn.input.label() + ": ") + cause);
      }
      deliver(turn.number, new Printed(out.toString(), err.toString()), result, share.run());
      heap.trim();
    }
  }

  private synchronized @Nullable Turn take(LongRun run) {
    try {
      while (waitingCharacters > MOST_WAITING_CHARACTERS && refusal == null) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    boolean over = refusal != null || run.deadline().expired() || queue.lookAhead(1) == 0;
    return over ? null : new Turn(started++, queue.next());
  }

  private synchronized void deliver(long number, Printed lines, int result, LongRun run) {
    status = Math.max(status, result);
    failures += result == 0 ? 0 : 1;
    waiting.put(number, lines);
    waitingCharacters += lines.length();
    for (Printed next = waiting.remove(printed); next != null; next = waiting.remove(printed)) {
      Printed ready = next;
      run.printAbove(() -> print(ready));
      waitingCharacters -= ready.length();
      printed++;
    }
    if (StandardOutput.isLost(console.out())) {
      run.deadline().cancel();
    }
    long done = printed + waiting.size();
    run.show(() -> done + (done == 1 ? " graph is done" : " graphs are done"));
    notifyAll();
  }

  private void print(Printed lines) {
    console.err().print(lines.err);
    console.err().flush();
    console.out().print(lines.out);
    console.out().flush();
  }

  private synchronized void refuse(BatchRefusal cause) {
    refusal = cause;
    notifyAll();
  }

  private synchronized int summarize() {
    if (refusal != null) {
      throw refusal;
    }
    if (failures > 0) {
      console.err().println(failures + " of " + printed + " graphs failed");
    }
    if (queue.lookAhead(1) > 0) {
      console.err().println("the graphs from " + queue.next().label() + " on were not started");
    }
    return status;
  }
}
