package maxccut.service;

import java.math.BigDecimal;
import maxccut.bound.BoundResult;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.bound.UpperBounds;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** {@link CutService#prove} and {@link CutService#bound}. */
final class Proving {
  private Proving() {}

  static CutResult prove(CutRequest request, Deadline deadline) {
    Formulation form = request.problem.formulate();
    ProveResult proof =
        Prover.prove(
            form.graph(),
            form.colors(),
            options(request, form),
            deadline,
            (value, bound) -> request.progress.accept(() -> describe(form, value, bound)));
    Coloring shown = form.tidy(form.decode(proof.coloring()));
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
          solved && isWithin(request.gap, form, shown, bound) ? StopReason.GAP_REACHED : reason;
    }
    sheet.add("nodes", proof.nodes()).addEnding(reason, proof.seconds());
    return new CutResult(form, sheet);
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
            .withSeed(request.seed)
            .withThreads(request.threadsOrAllCores())
            .withGap(request.gap, form.leastValueFor(BigDecimal.ZERO));
    ProveOptions options =
        form.start(request.start, request.seed).map(plain::withStart).orElse(plain);
    return request.certificate == null
        ? options
        : options.withCertificate(request.certificate, form.claimTerms());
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
