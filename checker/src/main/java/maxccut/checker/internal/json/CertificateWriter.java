package maxccut.checker.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import maxccut.checker.internal.proof.ColorTree;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.CutOut;
import maxccut.checker.internal.proof.ProofEntry.Dominate;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.ProofEntry.Reduce;
import maxccut.checker.internal.proof.ProofEntry.SplitOff;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;

/** Writes a certificate as it grows, a line for each entry, and leaves the writer open. */
public final class CertificateWriter {
  /**
   * What a certificate is about.
   *
   * @param cutForm whether to tell readers that the graph only stands for another problem
   */
  public record Heading(String graphSha256, int c, boolean cutForm) {}

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final JsonGenerator json;

  /** Begins a list of entries. The claim comes last, when it is known. */
  public CertificateWriter(Writer out, Heading heading) throws IOException {
    json = JSON.createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("formatVersion", CertificateReader.VERSION);
    json.writeStringField("graphSha256", heading.graphSha256);
    json.writeNumberField("c", heading.c);
    if (heading.cutForm) {
      json.writeStringField("boundOn", "cut form");
    }
    json.writeArrayFieldStart("nodes");
  }

  /** Writes a whole certificate. */
  public static void write(
      Writer out, Heading heading, BigDecimal claim, List<? extends ProofEntry> entries)
      throws IOException {

    CertificateWriter writer = new CertificateWriter(out, heading);
    for (ProofEntry entry : entries) {
      writer.add(entry);
    }
    writer.finish(claim);
  }

  public void add(ProofEntry entry) throws IOException {
    json.writeStartObject();
    if (entry instanceof Reduce reduce) {
      writeIndices("reduce", reduce.ends());
      write("weights", reduce.weights());
      json.writeNumberField("cap", reduce.cap());
    } else if (entry instanceof Dominate dominate) {
      write(dominate);
    } else if (entry instanceof SplitOff split) {
      json.writeNumberField("split", split.vertex() + 1);
      writeIndices("neighbors", split.neighbors());
    } else if (entry instanceof CutOut block) {
      writeIndices("cutOut", block.vertices());
      json.writeNumberField("unit", block.unit());
    } else if (entry instanceof InBlock inBlock) {
      json.writeNumberField("block", inBlock.block() + 1);
      write(inBlock.entry());
    } else {
      write((TreeEntry) entry);
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void write(Dominate dominate) throws IOException {
    writeIndices("dominate", new int[] {dominate.gone(), dominate.kept()});
    if (dominate.opposite()) {
      json.writeBooleanField("opposite", true);
    }
    if (dominate.cases().length > 0) {
      writeIndices("cases", dominate.cases());
    }
  }

  private void write(TreeEntry entry) throws IOException {
    json.writeNumberField("node", entry.node());
    if (entry instanceof Leaf leaf) {
      json.writeNumberField("depth", leaf.depth());
      write(leaf.pieces());
    } else if (entry instanceof Branch branch) {
      writeIndices("branch", new int[] {branch.u(), branch.v()});
    }
  }

  public void finish(BigDecimal claim) throws IOException {
    json.writeEndArray();
    json.writeNumberField("upperBound", claim);

    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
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
    ColorTree search = pieces.search();
    if (search != null) {
      json.writeObjectFieldStart("search");
      json.writeNumberField("loss", search.loss());
      writeIndices("branches", search.branches());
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
