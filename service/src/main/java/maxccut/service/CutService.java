package maxccut.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import maxccut.graph.Coloring;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The operations behind the commands, the line server and the Python package.
 *
 * <pre>{@code
 * CutProblem problem = CutProblem.of(GraphFiles.read(path)).withColors(3);
 * CutResult result = CutService.prove(CutRequest.of(problem), Deadline.after(limit));
 * }</pre>
 *
 * <p>Each returns the best that it has at the deadline, or once that is cancelled or its thread
 * interrupted, and a coloring that it returns obeys all constraints. Each throws {@link
 * IllegalArgumentException} if the request is incomplete or at odds with itself. Several may run at
 * once.
 */
public final class CutService {
  private CutService() {}

  /** Finds a good coloring. It needs a time limit, or the request's steps. */
  public static CutResult solve(CutRequest request, Deadline deadline) {
    return new Solving(request).run(deadline);
  }

  /** Improves the request's start by exact k-flip search. */
  public static CutResult improve(CutRequest request, Deadline deadline) {
    return Improving.run(request, deadline);
  }

  /**
   * Finds a best coloring, and proves that none is better.
   *
   * @throws UncheckedIOException if the certificate cannot be written
   */
  public static CutResult prove(CutRequest request, Deadline deadline) {
    return Proving.prove(request, deadline);
  }

  /** Proves a bound on all colorings. The result holds the certificate. */
  public static CutResult bound(CutRequest request, Deadline deadline) {
    return Proving.bound(request, deadline);
  }

  /**
   * Scores a coloring and checks a certificate, each if given; with neither, it gives the graph's
   * size. A certificate that does not hold is no exception, but a {@link CutResult#refusal}. If a
   * graph's cut has no number of colors, it gets that of the certificate or the coloring.
   *
   * @param certificate a file, packed or not
   * @throws IllegalArgumentException if the coloring does not fit the problem, or the file cannot
   *     be read or is no certificate
   */
  public static CutResult verify(
      CutProblem problem, @Nullable Coloring coloring, @Nullable Path certificate) {
    return verify(problem, coloring, certificate, Deadline.never(), line -> {});
  }

  /**
   * Does the same until a deadline. A check that it ends has proved nothing, and has a refusal.
   *
   * @param progress as in {@link CutRequest#withProgress}
   */
  public static CutResult verify(
      CutProblem problem,
      @Nullable Coloring coloring,
      @Nullable Path certificate,
      Deadline deadline,
      Consumer<Supplier<String>> progress) {
    return Verifying.run(problem, coloring, certificate, deadline, progress);
  }

  /**
   * Writes the canonical text of the graph that the problem's certificates refer to, and leaves the
   * writer open. The result's fields say how its units relate to the user's.
   */
  public static CutResult convert(CutProblem problem, Writer out) throws IOException {
    return convert(problem, null, out);
  }

  /**
   * Does the same for one certificate, on whose penalty the graph depends if the sizes are limited.
   */
  public static CutResult convert(CutProblem problem, @Nullable Path certificate, Writer out)
      throws IOException {
    return Converting.run(problem, certificate, out);
  }

  /**
   * Returns the value or objective of each of many colorings, or nothing for one that breaks a
   * constraint.
   *
   * @throws IllegalArgumentException if one does not fit the graph or its number of colors
   */
  public static List<Optional<BigDecimal>> score(CutProblem problem, List<Coloring> colorings) {
    return Verifying.score(problem, colorings);
  }
}
