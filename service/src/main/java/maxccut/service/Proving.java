package maxccut.service;

import java.io.Writer;
import java.math.BigDecimal;
import maxccut.bound.BoundResult;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.bound.UpperBounds;
import maxccut.graph.Coloring;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;
import maxccut.service.internal.SizePenalty;
import org.jspecify.annotations.Nullable;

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

  static {
    OptimaCount.declareIn(OPTIONS);
  }

  /**
   * What finds the best communities of most networks that can be proved, in a small part of that
   * time.
   */
  private static final long COMMUNITY_STEPS = 2000;

  /** A coloring in the user's terms, with a bound on a formulation's graph. */
  record Proof(Formulation form, Coloring coloring, long bound, long nodes, StopReason reason) {}

  private Proving() {}

  static CutResult prove(CutRequest request, Deadline limit) {
    Deadline deadline = limit.orInterrupt();
    Formulation plain = request.problem.formulate();
    OptimaCount counting = new OptimaCount(request, plain);
    ScoreTrace trace = new ScoreTrace(plain.goal());
    Proof proof =
        plain.sizes().isPresent()
            ? new SizedProof(request, trace).run(plain, deadline)
            : proveOnce(request, plain, trace, deadline);
    Formulation form = proof.form;
    Coloring shown = proof.coloring;
    ResultSheet sheet = new ResultSheet(form);
    sheet.addColoring(shown).addBound(proof.bound).addGap(shown, proof.bound);
    StopReason reason = sheet.meets(shown, proof.bound) ? StopReason.OPTIMAL : proof.reason;
    if (form.isRounded()) {
      boolean solved = reason == StopReason.OPTIMAL;
      sheet.add(
          "optimalUpToRounding",
          solved,
          solved
              ? "yes (the proof is complete; the gap is only the rounding of the weights)"
              : "no");
      reason =
          solved && isWithin(request, form, shown, proof.bound) ? StopReason.GAP_REACHED : reason;
    }
    counting.count(proof, sheet, deadline);
    CutResult result =
        new CutResult(
            form, sheet.add("nodes", proof.nodes).addEnding(reason, trace.clock.seconds()));
    result.trace.addAll(trace.points());
    if (reason != StopReason.OPTIMAL) {
      noteIgnoredSizes(form, result);
    }
    return counting.addTo(result);
  }

  private static Proof proveOnce(
      CutRequest request, Formulation form, ScoreTrace trace, Deadline deadline) {
    Coloring start =
        request.problem.isOpenModularity()
            ? new Solving(request.helping(request.seed(), request.start).withSteps(COMMUNITY_STEPS))
                .run(deadline.share(0.1))
                .coloring()
                .orElseThrow()
            : request.start;
    ProveListener listener =
        (value, bound) -> {
          trace.offer(form.scoreOf(value));
          request.progress.accept(() -> describe(form, form.scoreOf(value), form.boundOf(bound)));
        };
    ProveResult found =
        Prover.prove(
            form.graph(),
            form.colors(),
            options(request, form, start, request.certificate),
            deadline,
            listener);
    return new Proof(
        form,
        form.tidy(form.decode(found.coloring(), found.value())),
        found.upperBound(),
        found.nodes(),
        found.stopReason());
  }

  /** Sizes get two bounds. One ignores them, which keeps the graph sparse. */
  static CutResult bound(CutRequest request, Deadline deadline) {
    Stopwatch clock = new Stopwatch();
    Formulation plain = request.problem.formulate();
    Formulation sized =
        plain.sizes().isEmpty() ? null : SizePenalty.raised(plain, deadline).orElse(null);
    Formulation form = plain;
    BoundResult found =
        UpperBounds.compute(
            plain.graph(), plain.colors(), sized == null ? deadline : deadline.share(0.3));
    if (sized != null) {
      BoundResult other = UpperBounds.compute(sized.graph(), sized.colors(), deadline);
      form =
          plain.goal().reaches(sized.boundOf(other.upperBound()), plain.boundOf(found.upperBound()))
              ? plain
              : sized;
      found = form == sized ? other : found;
    }
    ResultSheet sheet =
        new ResultSheet(form)
            .addBound(found.upperBound())
            .add("method", found.method())
            .addEnding(
                deadline.expired() && sized != null ? deadline.stopReason() : found.stopReason(),
                clock.seconds());
    CutResult result = new CutResult(form, sheet);
    found.notice().ifPresent(result.notes::add);
    noteIgnoredSizes(form, result);
    result.certificate = found.certificate();
    return result;
  }

  private static void noteIgnoredSizes(Formulation form, CutResult result) {
    if (form.sizes().isPresent() && form.penalty().signum() == 0) {
      result.notes.add(
          "the bound holds even without the limits on the sizes; to use those takes time for all pairs of up to "
              + Formulation.MOST_PAIRED_VERTICES
              + " vertices");
    }
  }

  static ProveOptions options(
      CutRequest request,
      Formulation form,
      @Nullable Coloring start,
      @Nullable Writer certificate) {
    ProveOptions plain =
        ProveOptions.defaults()
            .withSeed(request.seed())
            .withThreads(request.threadsOrAllCores())
            .withGap(gap(request), form.leastValueFor(BigDecimal.ZERO))
            .withSlack(form.slack());
    ProveOptions options = form.start(start, request.seed()).map(plain::withStart).orElse(plain);
    return certificate == null ? options : options.withCertificate(certificate, form.claimTerms());
  }

  private static double gap(CutRequest request) {
    return request.get(GAP).map(BigDecimal::doubleValue).orElse(0.0);
  }

  static boolean isWithin(CutRequest request, Formulation form, Coloring coloring, long bound) {
    double gap = gap(request);
    BigDecimal score = form.goal().score(coloring);
    BigDecimal allowed = score.abs().multiply(BigDecimal.valueOf(gap));
    return gap > 0 && form.boundOf(bound).subtract(score).abs().compareTo(allowed) <= 0;
  }

  static String describe(Formulation form, BigDecimal score, BigDecimal bound) {
    return "%s, bound %s, gap %s"
        .formatted(
            form.describe(score),
            bound.toPlainString(),
            bound.subtract(score).abs().toPlainString());
  }
}
