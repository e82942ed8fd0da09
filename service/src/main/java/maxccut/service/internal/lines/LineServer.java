package maxccut.service.internal.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import maxccut.io.InputException;
import maxccut.search.Deadline;
import maxccut.service.internal.HeapTrimmer;
import maxccut.service.internal.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests that come as lines of JSON; see docs/serve.md. One thread reads, so that a
 * cancellation gets through, while a request for each core runs and the others wait their turn.
 */
public final class LineServer {
  /** Reading pauses while so much waits, so that a long file of requests is never held whole. */
  private static final long MOST_WAITING_CHARACTERS = 16 << 20;

  /** How long cancelled requests get to answer before the server ends without them. */
  private static final long PATIENCE_SECONDS = 10;

  /** A request that has no answer yet. One without an id has a key that no other equals. */
  private record Ticket(Object key, @Nullable Object id, String line, Deadline cancellation) {}

  private final PrintWriter out;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final Map<Object, Ticket> unanswered = new HashMap<>();
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "maxccut-request");
            thread.setDaemon(true);
            return thread;
          });
  private final HeapTrimmer heap = new HeapTrimmer();
  private long waitingCharacters;

  private LineServer(PrintWriter out) {
    this.out = out;
  }

  /** Serves the standard streams, for a program that has only this module's jars. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    serve(System.in, out, List.of(args).contains("--cancel-at-end"));
    System.exit(0);
  }

  /**
   * Returns once the input has ended and each request has its answer.
   *
   * @param cancelAtEnd whether the end of the input cancels the requests that are left
   */
  public static void serve(InputStream in, PrintWriter out, boolean cancelAtEnd)
      throws IOException, InterruptedException {
    LineServer server = new LineServer(out);
    Thread onSignal = new Thread(server::cancelAll);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      server.greet();
      BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank()) {
          server.receive(line);
        }
      }
      if (!cancelAtEnd) {
        server.awaitAnswers();
      }
    } finally {
      server.cancelAll();
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        // The hook has done the same.
      }
    }
  }

  private void greet() {
    Map<String, @Nullable Object> greeting = new LinkedHashMap<>();
    greeting.put("protocol", Exchange.PROTOCOL);
    String version = LineServer.class.getPackage().getImplementationVersion();
    greeting.put("version", Objects.requireNonNullElse(version, "(not packaged)"));
    send(greeting);
  }

  private void receive(String line) throws InterruptedException {
    Object id = null;
    try {
      JsonFields head = JsonFields.parse(line, List.of("id", "cancel")::contains);
      id = head.any("id").map(LineServer::idOf).orElse(null);
      Optional<Object> cancelled = head.any("cancel").map(LineServer::idOf);
      if (cancelled.isPresent()) {
        cancel(cancelled.get());
      } else {
        admit(new Ticket(id == null ? new Object() : id, id, line, Deadline.never()));
      }
    } catch (IllegalArgumentException e) {
      send(Exchange.refusal(id, e));
    }
  }

  private static Object idOf(Object value) {
    if (value instanceof Long || value instanceof BigDecimal) {
      return JsonFields.decimalOf(value, "id").stripTrailingZeros();
    }
    if (value instanceof String) {
      return value;
    }
    throw new InputException("an id must be a string or a number");
  }

  private synchronized void admit(Ticket ticket) throws InterruptedException {
    while (waitingCharacters > MOST_WAITING_CHARACTERS) {
      wait();
    }
    if (unanswered.putIfAbsent(ticket.key, ticket) != null) {
      throw new InputException("a request with this id has no answer yet");
    }
    waiting.add(ticket);
    waitingCharacters += ticket.line.length();
    startWaiting();
  }

  /** A cancelled request needs next to no time, so it does not wait for a core. */
  private synchronized void cancel(Object key) {
    Ticket ticket = unanswered.get(key);
    if (ticket != null) {
      ticket.cancellation.cancel();
      if (waiting.remove(ticket)) {
        start(ticket);
      }
    }
  }

  private synchronized void startWaiting() {
    while (!waiting.isEmpty() && unanswered.size() - waiting.size() < cores) {
      start(waiting.remove());
    }
  }

  private synchronized void start(Ticket ticket) {
    waitingCharacters -= ticket.line.length();
    threads.execute(() -> run(ticket));
  }

  private void run(Ticket ticket) {
    String answer;
    try {
      answer = JsonText.of(Exchange.answer(ticket.id, ticket.line, ticket.cancellation));
    } catch (RuntimeException | Error e) {
      answer = JsonText.of(Exchange.refusal(ticket.id, e));
    }
    finish(ticket, answer);
    heap.trim();
  }

  private void finish(Ticket ticket, String answer) {
    // The id is free before the client can know, and the server ends only after it does.
    synchronized (out) {
      synchronized (this) {
        unanswered.remove(ticket.key);
        startWaiting();
        notifyAll();
      }
      send(answer);
    }
  }

  private void send(Map<String, @Nullable Object> message) {
    send(JsonText.of(message));
  }

  private void send(String line) {
    synchronized (out) {
      out.write(line + "\n");
      out.flush();
    }
  }

  private synchronized void awaitAnswers() throws InterruptedException {
    while (!unanswered.isEmpty()) {
      wait();
    }
  }

  private void cancelAll() {
    try {
      synchronized (this) {
        unanswered.values().forEach(ticket -> ticket.cancellation.cancel());
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!unanswered.isEmpty() && end - System.nanoTime() > 0) {
          TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
      }
      synchronized (out) {
        out.flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
