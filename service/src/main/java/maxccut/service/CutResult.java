package maxccut.service;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import maxccut.bound.Certificate;
import maxccut.bound.CertificateFormat;
import maxccut.bound.ClaimTerms;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.kflip.Flip;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.JsonText;
import maxccut.service.internal.ResultSheet;
import maxccut.service.internal.SizePenalty;
import org.jspecify.annotations.Nullable;

/**
 * What {@link CutService} found, in the user's terms: their units, their objective, and no claim
 * that holds only for rounded weights.
 */
public final class CutResult {
  /** A new best value or objective, and the seconds after which it was found. */
  public record TracePoint(double seconds, BigDecimal value) {}

  final List<TracePoint> trace = new ArrayList<>();
  final List<Coloring> optima = new ArrayList<>();
  final List<Flip> flips = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  @Nullable Certificate certificate;
  @Nullable String refusal;

  private final ClaimTerms terms;
  private final BigDecimal penalty;
  private final GraphFile file;
  private final ResultSheet sheet;
  private final Map<String, Object> fields;

  CutResult(Formulation form, ResultSheet sheet) {
    this.terms = form.claimTerms();
    this.penalty = form.penalty();
    this.file = form.goal().file();
    this.sheet = sheet;
    this.fields = Collections.unmodifiableMap(sheet.fields());
  }

  /** Returns the coloring that was found, of the vertices of the problem's file. */
  public Optional<Coloring> coloring() {
    return sheet.coloring();
  }

  /**
   * Returns each vertex's color from 0, or each variable's value, under its name in the file. It is
   * empty without a coloring.
   */
  public Map<String, Integer> coloringByName() {
    return coloring().map(this::byName).orElse(Map.of());
  }

  /** Does the same for any coloring of the problem, such as one of {@link #optimalColorings}. */
  public Map<String, Integer> byName(Coloring coloring) {
    return ResultSheet.byName(file, coloring, 0);
  }

  /** Returns the number of optima, if {@code prove} was asked for it and has finished the count. */
  public Optional<BigInteger> optima() {
    return Optional.ofNullable((BigInteger) fields.get("optima"));
  }

  /** Returns those of the optima that {@code prove} was asked to keep. */
  public List<Coloring> optimalColorings() {
    return List.copyOf(optima);
  }

  /** Returns the coloring's value, or else its objective. */
  public Optional<BigDecimal> value() {
    return number("value").or(() -> number("objective"));
  }

  /** Returns the value or objective that no coloring beats, if one was proved. */
  public Optional<BigDecimal> bound() {
    return number("upperBound").or(() -> number("objectiveBound"));
  }

  /** Returns the largest k for which no flip of up to k vertices improves the coloring. */
  public OptionalInt certifiedRadius() {
    return fields.get("certifiedRadius") instanceof Integer radius
        ? OptionalInt.of(radius)
        : OptionalInt.empty();
  }

  /**
   * Returns the key {@code status}, such as {@code optimal} or {@code time-limit}. It is the empty
   * text from a {@code verify} without a certificate.
   */
  public String status() {
    return (String) fields.getOrDefault("status", "");
  }

  /** Returns the algorithm's own time, to the millisecond; 0 from {@code verify}. */
  public double seconds() {
    return number("seconds").map(BigDecimal::doubleValue).orElse(0.0);
  }

  /** Returns the improvements of {@code solve} or {@code prove}, in order. */
  public List<TracePoint> trace() {
    return List.copyOf(trace);
  }

  /**
   * Returns the flips of {@code improve}, with gains in the whole units of {@link
   * CutService#convert}.
   */
  public List<Flip> flips() {
    return List.copyOf(flips);
  }

  /** Returns lines for the user, such as that a method had to be left out. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns why {@code verify} has refused a certificate, if it has. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /**
   * Writes the certificate of {@code bound}, and leaves the writer open.
   *
   * @throws IllegalStateException if this is the result of another operation
   */
  public void writeCertificate(Writer out) throws IOException {
    if (certificate == null) {
      throw new IllegalStateException("only the result of bound holds its certificate");
    }
    CertificateFormat.write(certificate, terms, SizePenalty.stating(penalty, out));
  }

  /** Returns all that the commands print, under their JSON keys and without the coloring. */
  public Map<String, Object> fields() {
    return fields;
  }

  /** Returns the line that a command prints with {@code --json}. */
  public String toJson() {
    return JsonText.of(sheet.fieldsWithColoring());
  }

  /** Returns the lines that a command prints. */
  @Override
  public String toString() {
    return String.join(System.lineSeparator(), sheet.lines());
  }

  private Optional<BigDecimal> number(String key) {
    return Optional.ofNullable((BigDecimal) fields.get(key));
  }
}
