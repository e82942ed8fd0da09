package maxccut.service;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import maxccut.bound.CheckedClaim;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.Limits;
import maxccut.search.Deadline;
import maxccut.service.internal.CertificateFile;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;

/** {@link CutService#verify}. */
final class Verifying {
  private Verifying() {}

  static CutResult run(
      CutProblem problem,
      @Nullable Coloring given,
      @Nullable Path certificate,
      Deadline deadline,
      Consumer<Supplier<String>> progress) {
    Formulation form = formulate(problem, given, certificate);
    Coloring coloring = given == null ? null : form.accept(given);
    ResultSheet sheet = new ResultSheet(form);
    if (given != null && coloring != null) {
      sheet.addScore(coloring);
      if (problem.file().model().isEmpty()) {
        sheet.addClassSizes(form.hasFreeClusters() ? given : coloring);
      }
    } else if (certificate == null) {
      WeightedGraph graph = problem.file().graph();
      sheet.add("vertices", graph.vertexCount()).add("edges", graph.edgeCount());
    }
    if (certificate == null) {
      return new CutResult(form, sheet);
    }

    CheckedClaim claim =
        CertificateFile.check(certificate, form.graph(), form.claimTerms(), deadline, progress);
    String refusal =
        claim.verdict().proved() ? misfit(claim, problem, form) : claim.verdict().reason();
    if (refusal != null) {
      boolean stopped = !claim.verdict().proved() && deadline.expired();
      CutResult result =
          new CutResult(form, sheet.add("status", stopped ? "unchecked" : "refused"));
      result.refusal = refusal;
      return result;
    }
    long bound = claim.upperBound();
    if (problem.isClustering()) {
      problem.colors().ifPresent(limit -> sheet.add("colors", limit));
    } else {
      sheet.add("colors", claim.colorCount());
    }
    sheet.addBound(bound);
    if (coloring != null) {
      sheet.addGap(coloring, bound);
    }
    boolean optimal = coloring != null && sheet.meets(coloring, bound);
    return new CutResult(form, sheet.add("status", optimal ? "optimal" : "proved"));
  }

  /** Gives a cut without a number of colors the least that all its inputs fit. */
  private static Formulation formulate(
      CutProblem problem, @Nullable Coloring coloring, @Nullable Path certificate) {
    CutProblem colored = problem;
    if (problem.colors().isEmpty() && !problem.isClustering()) {
      // With constraints, the graph to check against depends on c.
      double stated =
          certificate == null || !problem.dependsOnColors()
              ? 2
              : CertificateFile.headingNumber(certificate, "c")
                  .map(BigDecimal::doubleValue)
                  .orElse(2.0);
      int used = Math.max(problem.leastColorCount(), coloring == null ? 2 : coloring.colorCount());
      colored = problem.withColors(Math.max(used, (int) Math.min(stated, Limits.MAX_COLORS)));
    }
    return certificate == null ? colored.outline(false) : colored.formulateFor(certificate);
  }

  /** Returns why a claim that holds says nothing of the problem, or null if it does. */
  private static @Nullable String misfit(CheckedClaim claim, CutProblem problem, Formulation form) {
    int stated = claim.colorCount();
    if (form.hasFreeClusters() && !form.isBoundedWith(stated)) {
      return "the certificate is for at most " + stated + " clusters, and here there may be more";
    }
    // A coloring may leave colors unused, but a bound for fewer than it uses says nothing of it.
    boolean open = problem.colors().isEmpty() && !problem.dependsOnColors();
    return form.isBoundedWith(stated) || (open && stated >= form.colors())
        ? null
        : "the certificate is for c = " + stated + ", not c = " + form.colors();
  }

  /** Scores many colorings. One that breaks a constraint has no score. */
  static List<Optional<BigDecimal>> score(CutProblem problem, List<Coloring> colorings) {
    Formulation form =
        formulate(
            problem,
            colorings.stream().max(Comparator.comparingInt(Coloring::colorCount)).orElse(null),
            null);
    return colorings.stream()
        .map(
            given ->
                Optional.of(form.normalized(given))
                    .filter(form::isObeyedBy)
                    .map(form.goal()::score))
        .toList();
  }
}
