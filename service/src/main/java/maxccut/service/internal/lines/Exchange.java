package maxccut.service.internal.lines;

import static maxccut.service.internal.lines.JsonFields.missing;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.internal.AtomicFile;
import maxccut.internal.FileGuard;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.search.Deadline;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import maxccut.service.Operation;
import maxccut.service.internal.CertificateFile;
import maxccut.service.internal.ForbiddenColorException;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;

/** One request and its answer. */
final class Exchange {
  static final int PROTOCOL = 1;

  private static final List<String> COMMANDS =
      List.of("solve", "prove", "improve", "bound", "verify", "score", "convert");

  private final JsonFields keys;
  private final String command;
  private final FileGuard guard = new FileGuard();
  private final InlineProblem input;
  private final Deadline cancellation;
  private boolean traced;
  private final Map<String, @Nullable Object> answer;

  private Exchange(JsonFields keys, Deadline cancellation, Map<String, @Nullable Object> answer) {
    if (keys.small("protocol").orElse(PROTOCOL) != PROTOCOL) {
      throw new InputException("this server speaks only protocol " + PROTOCOL);
    }
    this.keys = keys;
    this.command = keys.text("command").orElseThrow(() -> missing("command"));
    if (!COMMANDS.contains(command)) {
      throw new InputException("no command is called '" + command + "'; there are " + COMMANDS);
    }
    this.input = InlineProblem.take(keys, guard);
    this.cancellation = cancellation;
    this.answer = answer;
  }

  /** Returns the answer to a line, which is an error if anything goes wrong. */
  static Map<String, @Nullable Object> answer(
      @Nullable Object id, String line, Deadline cancellation) {
    Map<String, @Nullable Object> answer = new LinkedHashMap<>();
    answer.put("id", id);
    try {
      new Exchange(JsonFields.parse(line, key -> !key.equals("id")), cancellation, answer).run();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      answer.put("error", errorOf(e));
    }
    return answer;
  }

  /** Returns the answer to a line that is not even run. */
  static Map<String, @Nullable Object> refusal(@Nullable Object id, Throwable cause) {
    Map<String, @Nullable Object> answer = new LinkedHashMap<>();
    answer.put("id", id);
    answer.put("error", errorOf(cause));
    return answer;
  }

  private void run() throws IOException {
    switch (command) {
      case "verify" -> verify();
      case "score" -> score();
      case "convert" -> convert();
      default -> search(Operation.valueOf(command.toUpperCase(Locale.ROOT)));
    }
  }

  private void search(Operation operation) throws IOException {
    Map<String, String> options = new HashMap<>();
    operation
        .options()
        .forEach(
            option ->
                keys.any(option.key())
                    .ifPresent(value -> options.put(option.key(), value.toString())));
    CutRequest plain = operation.request(input.problem(), options);
    CutRequest request =
        operation == Operation.BOUND
            ? plain
            : input.takeColoring(keys, "start").map(plain::withStart).orElse(plain);
    Path certificate =
        operation == Operation.PROVE || operation == Operation.BOUND ? writableCertificate() : null;
    traced =
        (operation == Operation.SOLVE || operation == Operation.PROVE)
            && keys.truth("trace").orElse(false);
    Optional<Duration> limit = operation.limit(options.keySet(), limit().orElse(null));
    keys.refuseRest(command);
    Deadline deadline = limit.map(cancellation::atMost).orElse(cancellation);
    if (certificate == null) {
      report(operation.run(request, deadline));
    } else if (operation == Operation.PROVE) {
      write(certificate, out -> report(operation.run(request.withCertificate(out), deadline)));
    } else {
      int edges = input.problem().file().graph().edgeCount();
      CutResult result =
          operation.run(request, CertificateFile.beforeWriting(certificate, edges, deadline));
      report(result);
      write(certificate, result::writeCertificate);
    }
  }

  private void verify() {
    Coloring coloring = input.takeColoring(keys, "coloring").orElse(null);
    Path certificate = keys.text("certificate").map(Path::of).orElse(null);
    Optional<Duration> limit = limit();
    keys.refuseRest(command);
    Deadline deadline = limit.map(cancellation::atMost).orElse(cancellation);
    report(CutService.verify(input.problem(), coloring, certificate, deadline, line -> {}));
  }

  private void score() {
    List<?> rows = keys.list("colorings").orElseThrow(() -> missing("colorings"));
    keys.refuseRest(command);
    List<Coloring> colorings =
        rows.stream()
            .map(row -> input.coloringOf(JsonFields.listOf(row, "colorings"), "colorings"))
            .toList();
    List<@Nullable BigDecimal> scores = new ArrayList<>();
    CutService.score(input.problem(), colorings).forEach(score -> scores.add(score.orElse(null)));
    answer.put("result", Map.of("scores", scores));
  }

  private void convert() {
    Path certificate = keys.text("certificate").map(Path::of).orElse(null);
    keys.refuseRest(command);
    CutProblem problem = input.problem();
    StringWriter text = new StringWriter();
    Map<String, Object> fields;
    try {
      fields = new LinkedHashMap<>(CutService.convert(problem, certificate, text).fields());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    fields.put("text", text.toString());
    answer.put("result", fields);
  }

  private Optional<Duration> limit() {
    return keys.decimal("seconds")
        .map(
            seconds -> {
              if (seconds.signum() < 0) {
                throw new InputException("'seconds' is negative");
              }
              BigDecimal nanos =
                  seconds.scaleByPowerOfTen(9).min(BigDecimal.valueOf(Long.MAX_VALUE));
              return Duration.ofNanos(nanos.setScale(0, RoundingMode.CEILING).longValueExact());
            });
  }

  private @Nullable Path writableCertificate() {
    Path file = keys.text("certificate").map(Path::of).orElse(null);
    try {
      if (file != null) {
        guard.writes(file, "the certificate", "", "");
        AtomicFile.checkWritable(file);
      }
      return file;
    } catch (IOException e) {
      throw InputException.of("cannot write " + file, e);
    }
  }

  private static void write(Path file, AtomicFile.Content content) throws IOException {
    try {
      CertificateFile.write(file, content);
    } catch (IOException e) {
      throw new IOException(InputException.of("cannot write " + file, e).getMessage(), e);
    }
  }

  private void report(CutResult result) {
    Map<String, Object> fields = new LinkedHashMap<>(result.fields());
    if (fields.get("assignment") instanceof Map<?, ?> assignment) {
      fields.put("assignment", new ArrayList<>(assignment.values()));
    } else {
      result.coloring().ifPresent(coloring -> fields.put("coloring", coloring.toArray()));
    }
    if (traced) {
      fields.put(
          "trace",
          result.trace().stream()
              .map(point -> List.of(ResultSheet.microseconds(point.seconds()), point.value()))
              .toList());
    }
    if (!result.optimalColorings().isEmpty()) {
      fields.put("colorings", result.optimalColorings().stream().map(input::listed).toList());
    }
    result.refusal().ifPresent(reason -> fields.put("reason", reason));
    List<String> notes = new ArrayList<>(result.notes());
    if (input.fromFile()) {
      fields.put(
          "names",
          IntStream.range(0, input.size()).mapToObj(input.problem().file()::vertexName).toList());
      notes.add(0, input.problem().file().summary());
    }
    answer.put("read", input.problem().file().summary());
    answer.put("result", fields);
    if (!notes.isEmpty()) {
      answer.put("notes", notes);
    }
  }

  private static Map<String, Object> errorOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return error("memory", "out of memory in a heap of " + megabytes + " MB");
      }
    }
    if (failure instanceof ForbiddenColorException forbidden) {
      Map<String, Object> error =
          error(
              "input",
              "the color or value of vertex " + forbidden.vertex() + " is not allowed for it");
      error.put("vertex", forbidden.vertex());
      return error;
    }
    if (failure instanceof InputException doubt && !doubt.readings().isEmpty()) {
      Map<String, Object> error = error("input", String.valueOf(doubt.getMessage()));
      error.put("reason", doubt.reason());
      error.put("readings", doubt.readings().stream().map(Exchange::keysOf).toList());
      return error;
    }
    if (failure instanceof IllegalArgumentException) {
      return error("input", String.valueOf(failure.getMessage()));
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return error("io", String.valueOf(failure.getMessage()));
    }
    failure.printStackTrace(System.err);
    return error("internal", "internal error: " + failure);
  }

  private static Map<String, Object> keysOf(Map<ReadFlag, String> reading) {
    Map<String, Object> keys = new LinkedHashMap<>();
    reading.forEach((flag, value) -> keys.put(flag.key(), flag.label().isEmpty() ? true : value));
    return keys;
  }

  private static Map<String, Object> error(String kind, String message) {
    Map<String, Object> error = new LinkedHashMap<>(Map.of("kind", kind));
    error.put("message", message.replaceAll("\\p{Cc}+", " "));
    return error;
  }
}
