package maxccut.cli.graph;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.run.store.Times;
import maxccut.search.Deadline;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import maxccut.service.RequestOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flags that make the request of an {@link Operation}. A picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RequestFlags {
  @Mixin private ColorsOption colors;
  @Mixin QuestionFlags question;

  private final Operation operation;
  private final OptionSpec time;
  private final Map<RequestOption<?>, OptionSpec> specs = new LinkedHashMap<>();

  RequestFlags(Operation operation) {
    this.operation = operation;
    String usual = Times.exact((double) operation.limit(Set.of(), null).orElseThrow().toSeconds());
    time =
        flag(
            "--time",
            "T",
            "The time limit, as in 90, 0.5s, 30m or 2h (default: " + usual + ").",
            Duration.class);
    for (RequestOption<?> option : operation.options()) {
      specs.put(
          option,
          flag(
              option.flag(),
              option.label(),
              option.description(),
              option.label().isEmpty() ? Boolean.class : String.class));
    }
  }

  private static OptionSpec flag(String name, String label, String description, Class<?> type) {
    return OptionSpec.builder(name)
        .order(2)
        .paramLabel(label)
        .description(description.replace("%", "%%"))
        .type(type)
        .build();
  }

  @Spec
  void declare(CommandSpec mixin) {
    mixin.addOption(time);
    specs.values().forEach(mixin::addOption);
  }

  /** Refuses what is wrong whatever the graph. */
  void check() {
    operation.limit(given().keySet(), time.getValue());
    colors.check();
  }

  /** Returns the options that were given, by their keys. */
  Map<String, String> given() {
    Map<String, String> given = new HashMap<>();
    specs.forEach(
        (option, spec) -> {
          Object value = spec.getValue();
          String text = value == null ? null : value.toString();
          if (text != null) {
            option.parse(text, option.flag());
            given.put(option.key(), text);
          }
        });
    return given;
  }

  /** Returns the number of threads for all graphs together. */
  int threads() {
    String given = given().get("threads");
    return given == null
        ? Runtime.getRuntime().availableProcessors()
        : new BigDecimal(given).intValue();
  }

  /** Reads the graph and the files that go with it. */
  CutRequest request(GraphJob job, @Nullable String start) {
    CutProblem problem = question.apply(colors.require(CutProblem.asRead(job.graph())), job);
    CutRequest request = job.withThreads(operation.request(problem, given()));
    return start == null ? request : request.withStart(job.coloring(start, problem));
  }

  /** Says what was read, and starts the clock. */
  LongRun start(GraphJob job) {
    job.acceptInput();
    if (operation != Operation.IMPROVE && !"moh".equalsIgnoreCase(given().get("method"))) {
      job.loadVectors();
    }
    return job.start(
        operation.limit(given().keySet(), time.getValue()).orElse(null),
        operation == Operation.BOUND ? "computing a bound" : "searching");
  }

  /** Works until the deadline, and shows the progress meanwhile. */
  CutResult run(CutRequest request, LongRun run, Deadline deadline) {
    CutResult result = operation.run(request.withProgress(run::show), deadline);
    run.endProgress();
    return result;
  }
}
