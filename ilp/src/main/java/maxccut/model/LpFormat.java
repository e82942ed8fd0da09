package maxccut.model;

import java.io.IOException;
import java.util.Iterator;
import maxccut.model.Constraint.Term;

/** Writes a model in the LP file format. The format has no place for a start. */
public final class LpFormat {
  /** Keeps lines far below the few hundred characters that the strictest readers allow. */
  private static final int TERMS_PER_LINE = 5;

  private LpFormat() {}

  /** Writes the model, with the graph's integer weights as the objective. */
  public static void write(IlpModel model, Appendable out) throws IOException {
    out.append("\\ Max " + model.colorCount() + "-Cut. ");
    out.append("x_v_i: vertex v has color i. y_u_v: the edge is cut.\nMaximize\n value:");
    int written = 0;
    for (int variable = 0; variable < model.variableCount(); variable++) {
      if (model.objective(variable) != 0) {
        out.append(term(written++, model.objective(variable), model.variableName(variable)));
      }
    }
    if (written == 0 && model.variableCount() > 0) {
      out.append(" 0 ").append(model.variableName(0));
    }

    out.append("\nSubject To\n");
    for (Iterator<Constraint> rows = model.constraints().iterator(); rows.hasNext(); ) {
      writeRow(model, rows.next(), out);
    }

    out.append("Binaries\n");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      out.append(' ').append(model.variableName(variable)).append('\n');
    }
    out.append("End\n");
  }

  private static void writeRow(IlpModel model, Constraint row, Appendable out) throws IOException {
    out.append(' ').append(row.name()).append(':');
    int written = 0;
    for (Term term : row.terms()) {
      out.append(term(written++, term.coefficient(), model.variableName(term.variable())));
    }
    out.append(
        switch (row.relation()) {
          case AT_MOST -> " <= ";
          case EQUAL -> " = ";
          case AT_LEAST -> " >= ";
        });
    out.append(row.constant() + "\n");
  }

  private static String term(int position, long coefficient, String variable) {
    String lineBreak = position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "";
    String sign = coefficient < 0 ? " - " : position > 0 ? " + " : " ";
    String factor = Math.abs(coefficient) == 1 ? "" : Math.abs(coefficient) + " ";
    return lineBreak + sign + factor + variable;
  }
}
