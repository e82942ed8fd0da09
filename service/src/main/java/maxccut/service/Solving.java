package maxccut.service;

import java.util.List;
import java.util.Optional;
import maxccut.graph.Coloring;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.SolveTrace;
import maxccut.heuristic.Solver;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.service.CutResult.TracePoint;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** One call of {@link CutService#solve}. */
final class Solving {
  private final CutRequest request;
  private final Formulation form;
  private final TargetWatch target;
  private final Stopwatch clock = new Stopwatch();
  private final SolveTrace trace = new SolveTrace();
  private long best = Long.MIN_VALUE;

  Solving(CutRequest request) {
    this.request = request;
    this.form = request.problem.formulate();
    this.target = new TargetWatch(form, request.target);
  }

  CutResult run(Deadline deadline) {
    return report(search(form.start(request.start, request.seed), deadline));
  }

  private SolveResult search(Optional<Coloring> start, Deadline deadline) {
    SolveOptions options =
        SolveOptions.defaults().withSeed(request.seed).withThreads(request.threadsOrAllCores());
    options = request.steps == null ? options : options.withSteps(request.steps);
    options = start.isEmpty() ? options : options.withStart(start.get());
    while (true) {
      options = target.isSet() ? options.withTarget(target.threshold()) : options;
      SolveResult found =
          request.moh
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
    Coloring shown = form.tidy(form.decode(found.coloring()));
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
    CutResult result = new CutResult(form, sheet);
    result.trace.addAll(points());
    return result;
  }

  private List<TracePoint> points() {
    return trace.improvements().stream()
        .map(step -> new TracePoint(step.seconds(), form.scoreOf(step.value())))
        .toList();
  }
}
