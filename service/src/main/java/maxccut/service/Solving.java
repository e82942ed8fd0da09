package maxccut.service;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicReference;
import maxccut.graph.Coloring;
import maxccut.heuristic.Communities;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SizeLimits;
import maxccut.heuristic.SizedSolver;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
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
  private final boolean moh;
  private final Formulation form;
  private final TargetWatch target;
  private final ScoreTrace trace;

  Solving(CutRequest request) {
    this.request = request;
    this.moh = request.get(METHOD).orElse(Heuristic.AUTO) == Heuristic.MOH;
    Formulation outline = request.problem.outline(!findsCommunities());
    if (moh && outline.sizes().isPresent()) {
      throw new IllegalArgumentException("MOH does not keep the sizes; leave out the method");
    }
    this.form = outline.sizes().isPresent() ? outline : outline.enforced(BigDecimal.ZERO);
    this.target = new TargetWatch(form, request);
    this.trace = new ScoreTrace(form.goal());
  }

  private boolean findsCommunities() {
    return request.problem.isOpenModularity() && !moh;
  }

  CutResult run(Deadline deadline) {
    SolveOptions options =
        SolveOptions.defaults().withSeed(request.seed()).withThreads(request.threadsOrAllCores());
    options = request.get(STEPS).map(options::withSteps).orElse(options);
    if (findsCommunities()) {
      return findCommunities(
          request.start == null ? options : options.withStart(request.start), deadline);
    }
    SolveResult found =
        search(
            form.start(request.start, request.seed()).map(options::withStart).orElse(options),
            deadline);
    Coloring shown = form.tidy(form.decode(found.coloring(), found.value()));
    improved(form.scoreOf(form.valueOf(shown)));
    return report(
        sheetOf(shown).addCertifiedRadius(found.certifiedRadius(), found.coloring(), shown),
        shown,
        found.stopReason());
  }

  private SolveResult search(SolveOptions first, Deadline deadline) {
    SolveListener listener = value -> improved(form.scoreOf(value));
    SizeLimits sizes = form.sizes().orElse(null);
    for (SolveOptions options = first; ; ) {
      options = target.isSet() ? options.withTarget(target.threshold()) : options;
      SolveResult found =
          sizes != null
              ? SizedSolver.solve(form.graph(), sizes, options, deadline, listener)
              : moh
                  ? Moh.solve(form.graph(), form.colors(), options, deadline, listener)
                  : Solver.solve(form.graph(), form.colors(), options, deadline, listener);
      if (!target.sendsOn(found.stopReason(), found.coloring(), found.value())) {
        return found;
      }
      options = options.withStart(found.coloring());
    }
  }

  /** The search computes in doubles, so each of its colorings is scored here. */
  private CutResult findCommunities(SolveOptions options, Deadline deadline) {
    AtomicReference<Coloring> best = new AtomicReference<>();
    StopReason reason =
        Communities.find(
            form.goal().file().graph(),
            form.goal().modularity().orElseThrow().masses(),
            options,
            deadline,
            found -> {
              if (improved(form.goal().score(found))) {
                best.set(found);
              }
              return target.isReachedBy(found);
            });
    Coloring shown = form.normalized(requireNonNull(best.get()));
    return report(sheetOf(shown).addCertifiedRadius(0, shown, shown), shown, reason);
  }

  private boolean improved(BigDecimal score) {
    boolean better = trace.offer(score);
    if (better) {
      request.progress.accept(() -> form.describe(score));
    }
    return better;
  }

  private ResultSheet sheetOf(Coloring shown) {
    ResultSheet sheet = new ResultSheet(form).addColoring(shown);
    if (request.start != null) {
      sheet.addStart(request.start);
    }
    return target.isReachedBy(shown)
        ? sheet.addSecondsToTarget(trace.secondsTo(request.get(OptionTable.TARGET).orElseThrow()))
        : sheet;
  }

  private CutResult report(ResultSheet sheet, Coloring shown, StopReason reason) {
    CutResult result =
        new CutResult(
            form,
            sheet.addEnding(target.reason(form.meaningOf(reason), shown), trace.clock.seconds()));
    result.trace.addAll(trace.points());
    return result;
  }
}
