package maxccut.service;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicLong;
import maxccut.bound.BoundResult;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.bound.UpperBounds;
import maxccut.graph.Coloring;
import maxccut.heuristic.SolveTrace;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** {@link CutService#prove} and {@link CutService#bound}. */
final class Proving {
  static final OptionTable OPTIONS = new OptionTable(OptionTable.SEED, OptionTable.THREADS);
  static final RequestOption<BigDecimal> GAP =
      OPTIONS.declare(
          RequestOption.decimal(
              "gap",
              "R",
              gap -> gap.signum() >= 0 && gap.compareTo(BigDecimal.ONE) <= 0,
              "from 0 to 1, such as 0.01 for 1%",
              "Stop once the gap is at most this share of the value, such as 0.01 for 1% (default: 0)."));

  private Proving() {}

  static CutResult prove(CutRequest request, Deadline deadline) {
    Formulation form = request.problem.formulate();
    SolveTrace trace = new SolveTrace();
    AtomicLong best = new AtomicLong(Long.MIN_VALUE);
    ProveListener listener =
        (value, bound) -> {
          if (value > best.getAndSet(value)) {
            trace.improved(value);
          }
          request.progress.accept(() -> describe(form, value, bound));
        };
    ProveResult proof =
        Prover.prove(form.graph(), form.colors(), options(request, form), deadline, listener);
    Coloring shown = form.tidy(form.decode(proof.coloring(), proof.value()));
    long bound = proof.upperBound();
    ResultSheet sheet = new ResultSheet(form);
    sheet.addColoring(shown).addBound(bound).addGap(shown, bound);
    StopReason reason = sheet.meets(shown, bound) ? StopReason.OPTIMAL : proof.stopReason();
    if (form.isRounded()) {
      boolean solved = reason == StopReason.OPTIMAL;
      sheet.add(
          "optimalUpToRounding",
          solved,
          solved
              ? "yes (the proof is complete; the gap is only the rounding of the weights)"
              : "no");
      reason =
          solved && isWithin(gap(request), form, shown, bound) ? StopReason.GAP_REACHED : reason;
    }
    sheet.add("nodes", proof.nodes()).addEnding(reason, proof.seconds());
    return new CutResult(form, sheet).tracing(trace, form);
  }

  static CutResult bound(CutRequest request, Deadline deadline) {
    Formulation form = request.problem.formulate();
    BoundResult found = UpperBounds.compute(form.graph(), form.colors(), deadline);
    ResultSheet sheet =
        new ResultSheet(form)
            .addBound(found.upperBound())
            .add("method", found.method())
            .addEnding(found.stopReason(), found.seconds());
    CutResult result = new CutResult(form, sheet);
    found.notice().ifPresent(result.notes::add);
    result.certificate = found.certificate();
    return result;
  }

  private static ProveOptions options(CutRequest request, Formulation form) {
    ProveOptions plain =
        ProveOptions.defaults()
            .withSeed(request.seed())
            .withThreads(request.threadsOrAllCores())
            .withGap(gap(request), form.leastValueFor(BigDecimal.ZERO));
    ProveOptions options =
        form.start(request.start, request.seed()).map(plain::withStart).orElse(plain);
    return request.certificate == null
        ? options
        : options.withCertificate(request.certificate, form.claimTerms());
  }

  private static double gap(CutRequest request) {
    return request.get(GAP).map(BigDecimal::doubleValue).orElse(0.0);
  }

  private static boolean isWithin(double gap, Formulation form, Coloring coloring, long bound) {
    BigDecimal score = form.goal().score(coloring);
    BigDecimal allowed = score.abs().multiply(BigDecimal.valueOf(gap));
    return gap > 0 && form.boundOf(bound).subtract(score).abs().compareTo(allowed) <= 0;
  }

  private static String describe(Formulation form, long value, long bound) {
    BigDecimal limit = form.boundOf(bound);
    return "%s, bound %s, gap %s"
        .formatted(
            form.describe(value),
            limit.toPlainString(),
            limit.subtract(form.scoreOf(value)).abs().toPlainString());
  }
}
