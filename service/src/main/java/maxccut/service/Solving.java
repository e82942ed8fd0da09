package maxccut.service;

import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.SolveTrace;
import maxccut.heuristic.Solver;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** One call of {@link CutService#solve}. */
final class Solving {
  enum Heuristic {
    AUTO,
    MOH
  }

  static final OptionTable OPTIONS =
      new OptionTable(OptionTable.SEED, OptionTable.THREADS, OptionTable.TARGET);
  static final RequestOption<Long> STEPS =
      OPTIONS.declare(
          RequestOption.whole(
              "steps",
              "N",
              1,
              Long.MAX_VALUE,
              "Limit the work instead of the time: a seed then always gives one coloring."));
  static final RequestOption<Heuristic> METHOD =
      OPTIONS.declare(
          RequestOption.choice(
              "method",
              Heuristic.class,
              "Annealing with exact search, or the paper's heuristic MOH (default: auto)."));

  private final CutRequest request;
  private final Formulation form;
  private final TargetWatch target;
  private final Stopwatch clock = new Stopwatch();
  private final SolveTrace trace = new SolveTrace();
  private long best = Long.MIN_VALUE;

  Solving(CutRequest request) {
    this.request = request;
    this.form = request.problem.formulate();
    this.target = new TargetWatch(form, request);
  }

  CutResult run(Deadline deadline) {
    return report(search(form.start(request.start, request.seed()), deadline));
  }

  private SolveResult search(Optional<Coloring> start, Deadline deadline) {
    SolveOptions options =
        SolveOptions.defaults().withSeed(request.seed()).withThreads(request.threadsOrAllCores());
    options = request.get(STEPS).map(options::withSteps).orElse(options);
    options = start.isEmpty() ? options : options.withStart(start.get());
    while (true) {
      options = target.isSet() ? options.withTarget(target.threshold()) : options;
      SolveResult found =
          request.get(METHOD).orElse(Heuristic.AUTO) == Heuristic.MOH
              ? Moh.solve(form.graph(), form.colors(), options, deadline, this::improved)
              : Solver.solve(form.graph(), form.colors(), options, deadline, this::improved);
      if (!target.sendsOn(found.stopReason(), found.coloring(), found.value())) {
        return found;
      }
      options = options.withStart(found.coloring());
    }
  }

  private synchronized void improved(long value) {
    if (value > best) {
      best = value;
      trace.improved(value);
      request.progress.accept(() -> form.describe(value));
    }
  }

  private CutResult report(SolveResult found) {
    Coloring shown = form.tidy(form.decode(found.coloring(), found.value()));
    improved(form.graph().value(form.encode(shown)));
    ResultSheet sheet = new ResultSheet(form).addColoring(shown);
    if (request.start != null) {
      sheet.addStart(request.start);
    }
    if (target.isReachedBy(shown)) {
      double seconds = trace.secondsTo(target.threshold()).orElseGet(clock::seconds);
      sheet.add("secondsToTarget", ResultSheet.seconds(seconds));
    }
    sheet
        .addCertifiedRadius(found.certifiedRadius(), found.coloring(), shown)
        .addEnding(target.reason(form.meaningOf(found.stopReason()), shown), clock.seconds());
    return new CutResult(form, sheet).tracing(trace, form);
  }
}
