package maxccut.service;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import maxccut.bound.Optima;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;
import maxccut.service.Proving.Proof;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** Counts and lists the optima, once their value is proved. */
final class OptimaCount {
  static final RequestOption<Boolean> ALL =
      RequestOption.toggle(
          "all",
          "Also count the optima. The certificate proves their value, and not their number.");
  static final RequestOption<Long> MAX_OPTIMA =
      RequestOption.whole(
          "maxOptima",
          "N",
          0,
          Integer.MAX_VALUE,
          "The most optima to write (default: 10000, or fewer above 1000 vertices).");

  private static final int USUAL_OPTIMA = 10_000;

  /** By default, the optima that are kept have at most so many vertices together. */
  private static final int USUAL_COLORS = 10_000_000;

  private final boolean wanted;
  private final int most;
  private final List<Coloring> kept = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Refuses a count that could not be exact. */
  OptimaCount(CutRequest request, Formulation form) {
    wanted = request.get(ALL).orElse(false);
    most =
        request
            .get(MAX_OPTIMA)
            .map(Long::intValue)
            .orElse(
                Math.min(USUAL_OPTIMA, 1 + USUAL_COLORS / Math.max(1, form.graph().vertexCount())));
    if (wanted && form.forCounting().isRounded()) {
      throw new IllegalArgumentException(
          "optima cannot be counted, as the weights had to be rounded; give them with fewer digits");
    }
  }

  static void declareIn(OptionTable options) {
    options.declare(ALL);
    options.declare(MAX_OPTIMA);
  }

  void count(Proof proof, ResultSheet sheet, Deadline deadline) {
    if (!wanted) {
      return;
    }
    Formulation form = proof.form().forCounting();
    if (form.isRounded() || !sheet.meets(proof.coloring(), proof.bound())) {
      notes.add("the optima are not counted, as their value is not proved exactly");
    } else {
      Coloring optimal = form.encode(proof.coloring());
      Optima optima =
          form.sizes().isEmpty()
              ? Optima.of(form.graph(), optimal, most, deadline)
              : Optima.among(form::isEncoding, form.graph(), optimal, most, deadline);
      optima.colorings().forEach(coloring -> kept.add(form.canonical(form.decode(coloring))));
      sheet.add(
          optima.complete() ? "optima" : "optimaLowerBound",
          optima.count(),
          optima.count()
              + (optima.complete()
                  ? " (a certificate proves their value, not their number)"
                  : " (the count did not finish)"));
      if (most > 0 && optima.count().compareTo(BigInteger.valueOf(kept.size())) > 0) {
        notes.add("only " + kept.size() + " of the optima are listed");
      }
    }
  }

  CutResult addTo(CutResult result) {
    result.optima.addAll(kept);
    result.notes.addAll(notes);
    return result;
  }
}
