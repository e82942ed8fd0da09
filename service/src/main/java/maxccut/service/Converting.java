package maxccut.service;

import java.io.IOException;
import java.io.Writer;
import maxccut.bound.CertificateFormat;
import maxccut.bound.ClaimTerms;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** {@link CutService#convert}. */
final class Converting {
  private Converting() {}

  static CutResult run(CutProblem problem, Writer out) throws IOException {
    // Without allowed colors, the graph of a cut is the same for every c.
    boolean anyColors =
        problem.colors().isEmpty() && problem.lists().isEmpty() && !problem.isClustering();
    Formulation form = (anyColors ? problem.withColors(2) : problem).formulate();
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
    return new CutResult(form, sheet);
  }
}
