package maxccut.checker.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;

/** Writes a certificate as it grows, a line for each entry, and leaves the writer open. */
public final class CertificateWriter {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final JsonGenerator json;

  private CertificateWriter(Writer out, int version, String graphSha256, int c) throws IOException {
    json = JSON.createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("formatVersion", version);
    json.writeStringField("graphSha256", graphSha256);
    json.writeNumberField("c", c);
  }

  /** Begins a tree. Its claim comes last, when it is known. */
  public static CertificateWriter ofTree(Writer out, String graphSha256, int c) throws IOException {
    CertificateWriter writer = new CertificateWriter(out, 2, graphSha256, c);
    writer.json.writeArrayFieldStart("nodes");
    return writer;
  }

  /** Writes a whole certificate. One that needs nothing of version 2 is in version 1. */
  public static void write(
      Writer out, String graphSha256, int c, BigDecimal claim, List<TreeEntry> entries)
      throws IOException {
    if (entries.size() == 1
        && entries.get(0) instanceof Leaf leaf
        && leaf.node() == 0
        && leaf.depth() == 0
        && isFirstVersion(leaf.pieces())) {
      CertificateWriter writer = new CertificateWriter(out, 1, graphSha256, c);
      writer.json.writeNumberField("upperBound", claim);
      writer.write(leaf.pieces());
      writer.end();
      return;
    }
    CertificateWriter writer = ofTree(out, graphSha256, c);
    for (TreeEntry entry : entries) {
      writer.add(entry);
    }
    writer.finish(claim);
  }

  public void add(TreeEntry entry) throws IOException {
    json.writeStartObject();
    json.writeNumberField("node", entry.node());
    if (entry instanceof Leaf leaf) {
      json.writeNumberField("depth", leaf.depth());
      write(leaf.pieces());
    } else if (entry instanceof Branch branch) {
      writeIndices("branch", new int[] {branch.u(), branch.v()});
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  public void finish(BigDecimal claim) throws IOException {
    json.writeEndArray();
    json.writeNumberField("upperBound", claim);
    end();
  }

  private void end() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  private static boolean isFirstVersion(Pieces pieces) {
    return pieces.inequalities().isEmpty()
        && (pieces.matrix() == null || pieces.matrix().offDiagonal() != null);
  }

  private void write(Pieces pieces) throws IOException {
    json.writeNumberField("exponent", pieces.exponent());
    json.writeArrayFieldStart("cycles");
    for (Cycle cycle : pieces.cycles()) {
      json.writeStartObject();
      json.writeNumberField("amount", cycle.amount());
      writeIndices("vertices", cycle.vertices());
      json.writeStringField("signs", cycle.signs());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("patches");
    for (Patch patch : pieces.patches()) {
      json.writeStartObject();
      writeIndices("vertices", patch.vertices());
      writeIndices("edges", patch.edges());
      write("weights", patch.weights());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!pieces.inequalities().isEmpty()) {
      writeInequalities(pieces.inequalities());
    }
    Matrix matrix = pieces.matrix();
    if (matrix != null) {
      json.writeObjectFieldStart("matrix");
      write("diagonal", matrix.diagonal());
      if (matrix.offDiagonal() != null) {
        write("offDiagonal", matrix.offDiagonal());
      }
      writeIndices("order", matrix.order());
      json.writeEndObject();
    }
  }

  private void writeInequalities(List<Hypermetric> inequalities) throws IOException {
    json.writeArrayFieldStart("inequalities");
    for (Hypermetric inequality : inequalities) {
      json.writeStartObject();
      json.writeNumberField("amount", inequality.amount());
      writeIndices("vertices", inequality.vertices());
      json.writeFieldName("coefficients");
      json.writeArray(inequality.coefficients(), 0, inequality.coefficients().length);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeIndices(String key, int[] indices) throws IOException {
    json.writeArrayFieldStart(key);
    for (int index : indices) {
      json.writeNumber(index + 1);
    }
    json.writeEndArray();
  }

  private void write(String key, long[] numbers) throws IOException {
    json.writeFieldName(key);
    json.writeArray(numbers, 0, numbers.length);
  }
}
