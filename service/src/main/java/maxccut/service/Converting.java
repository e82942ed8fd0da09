package maxccut.service;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import maxccut.bound.CertificateFormat;
import maxccut.bound.ClaimTerms;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;
import maxccut.service.internal.SizePenalty;
import org.jspecify.annotations.Nullable;

/** {@link CutService#convert}. */
final class Converting {
  private Converting() {}

  static CutResult run(CutProblem problem, @Nullable Path certificate, Writer out)
      throws IOException {
    // Without constraints, the graph of a cut is the same for every c.
    boolean anyColors =
        problem.colors().isEmpty() && !problem.dependsOnColors() && !problem.isClustering();
    CutProblem colored = anyColors ? problem.withColors(2) : problem;
    Formulation form =
        certificate == null ? colored.formulate() : colored.formulateFor(certificate);
    WeightedGraph graph = form.graph();
    CertificateFormat.writeCanonicalText(graph, out);

    ClaimTerms terms = form.claimTerms();
    ResultSheet sheet =
        new ResultSheet(form)
            .add("vertices", graph.vertexCount())
            .add("edges", graph.edgeCount())
            .add("graphSha256", Sha256.of(graph))
            .add("decimals", terms.decimals())
            .add("margin", terms.margin());
    if (terms.cutForm()) {
      sheet.add("offset", form.offset()).add("factor", form.factor());
    }
    if (!anyColors) {
      sheet.add("colors", form.colors());
    }
    form.sizes().ifPresent(sizes -> sheet.add(SizePenalty.KEY, form.penalty()));
    return new CutResult(form, sheet);
  }
}
