package maxccut.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.graph.Coloring;
import maxccut.internal.PacedWriter;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.Proving.Proof;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.SizePenalty;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Proves an optimum under limits on the sizes. It first tries without a penalty on them. Whenever
 * an attempt meets a coloring that beats the best one only by breaking the sizes, it starts again
 * with a larger penalty. Each attempt gives a bound, and the lowest counts.
 */
final class SizedProof {

  /**
   * The work of the first search for a coloring. It doubles whenever the proof finds a better one.
   */
  private static final long FIRST_STEPS = 1500;

  /** If no proof has come by this share of the time, the rest goes to colorings. */
  private static final double PROVING_SHARE = 0.8;

  /** The share for a search for a coloring between two attempts. */
  private static final double SEARCHING_SHARE = 0.1;

  /**
   * A proof with all pairs takes about this long, times n³, to say anything. Before it, the proof
   * without them and each search for a coloring get as long.
   */
  private static final double SECONDS_PER_TRIPLE = 4e-9;

  /** A search that may take this long goes by the clock, and not by steps. */
  private static final double LEAST_TIMED_SECONDS = 0.05;

  private final CutRequest request;
  private double patience;
  private final ScoreTrace trace;
  private final SplittableRandom random;
  private long steps = FIRST_STEPS;
  private long nodes;
  private @Nullable Coloring best;

  /** The formulation with the lowest bound so far. */
  private @Nullable Formulation bounded;

  private long bound;

  /** Its certificate. An attempt may be given up at any time, so each writes a file of its own. */
  private @Nullable Path draft;

  SizedProof(CutRequest request, ScoreTrace trace) {
    this.request = request;
    this.trace = trace;
    this.random = new SplittableRandom(request.seed());
  }

  Proof run(Formulation plain, Deadline deadline) {
    List<Path> drafts = new ArrayList<>();
    try {
      patience =
          Math.min(
              SECONDS_PER_TRIPLE * Math.pow(plain.graph().vertexCount(), 3),
              SEARCHING_SHARE * deadline.remainingSeconds());
      search(request.start, deadline.share(SEARCHING_SHARE), true);
      StopReason reason = attempts(plain, drafts, deadline.share(PROVING_SHARE));
      Formulation form = requireNonNull(bounded);
      if (request.certificate != null && draft != null) {
        try (Reader in = Files.newBufferedReader(draft)) {
          in.transferTo(SizePenalty.stating(form.penalty(), request.certificate));
        }
        request.certificate.flush();
      }
      while (reason == null && !deadline.expired()) {
        steps *= 2;
        search(best, deadline, !deadline.isLimited());
        reason = closure() == null && deadline.isLimited() ? deadline.stopReason() : closure();
      }
      return new Proof(
          form,
          requireNonNull(best),
          bound,
          nodes,
          reason == null ? deadline.stopReason() : reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      drafts.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
    }
  }

  /** Returns why there is nothing left to do, or null. */
  private @Nullable StopReason attempts(Formulation plain, List<Path> drafts, Deadline deadline)
      throws IOException {
    Formulation form = plain;
    for (boolean last = false; ; ) {
      long known = form.valueOf(requireNonNull(best));
      ProveResult result = attempt(form, last ? Long.MAX_VALUE : known, drafts, deadline);
      Coloring found = form.decode(result.coloring(), result.value());
      if (result.value() > known && form.isObeyedBy(found)) {
        offer(found);
        steps *= 2;
      }
      if (result.value() > known && closure() == null) {
        boolean brief = patience < LEAST_TIMED_SECONDS;
        search(
            found,
            brief
                ? deadline.share(SEARCHING_SHARE)
                : deadline.atMost(Duration.ofNanos((long) (1e9 * patience))),
            brief);
      }
      if (closure() != null || result.value() <= known || last || deadline.expired()) {
        return closure();
      }
      if (result.value() > form.valueOf(best) || form.valueOf(best) == known) {
        Optional<Formulation> raised = SizePenalty.raised(form, deadline);
        last = raised.isEmpty();
        form = raised.orElse(form);
      }
    }
  }

  /** Proves until it beats a value, and keeps the bound if it is the lowest. */
  private ProveResult attempt(Formulation form, long known, List<Path> drafts, Deadline deadline)
      throws IOException {
    Path file = request.certificate == null ? null : Files.createTempFile("maxccut-", ".json");
    Optional.ofNullable(file).ifPresent(drafts::add);
    double pace = request.certificate == null ? 0 : PacedWriter.secondsPerChar(request.certificate);
    AtomicBoolean over = new AtomicBoolean();
    double earliestEnd = trace.clock.seconds() + (form.penalty().signum() == 0 ? 2 * patience : 0);
    BigDecimal score = form.goal().score(requireNonNull(best));
    BigDecimal earlier = bounded == null ? null : bounded.boundOf(bound);
    ProveListener listener =
        (value, limit) -> {
          if (value > known
              || (file != null
                  && pace * (double) file.toFile().length() > deadline.remainingSeconds())) {
            over.set(true);
          }
          request.progress.accept(
              () ->
                  Proving.describe(
                      form,
                      score,
                      earlier == null || form.goal().reaches(earlier, form.boundOf(limit))
                          ? form.boundOf(limit)
                          : earlier));
        };
    try (Writer out = file == null ? null : Files.newBufferedWriter(file)) {
      ProveResult result =
          Prover.prove(
              form.graph(),
              form.colors(),
              Proving.options(request, form, best, out == null ? null : new PacedWriter(out, pace)),
              deadline.or(() -> over.get() && trace.clock.seconds() >= earliestEnd),
              listener);
      nodes += result.nodes();
      boolean closes = result.upperBound() - form.valueOf(best) <= form.slack();
      if (bounded == null
          || closes
          || form.goal().reaches(bounded.boundOf(bound), form.boundOf(result.upperBound()))) {
        bounded = form;
        bound = result.upperBound();
        draft = file;
      }
      return result;
    }
  }

  private @Nullable StopReason closure() {
    Formulation form = requireNonNull(bounded);
    Coloring coloring = requireNonNull(best);
    return bound - form.valueOf(coloring) <= form.slack()
        ? StopReason.OPTIMAL
        : Proving.isWithin(request, form, coloring, bound) ? StopReason.GAP_REACHED : null;
  }

  private void search(@Nullable Coloring start, Deadline deadline, boolean bySteps) {
    CutRequest plain = request.helping(random.nextLong(), start);
    CutRequest aimed = bounded == null ? plain : plain.withTarget(bounded.scoreOf(bound));
    offer(
        new Solving(bySteps ? aimed.withSteps(steps) : aimed)
            .run(deadline)
            .coloring()
            .orElseThrow());
  }

  private void offer(Coloring coloring) {
    if (trace.offer(trace.goal.score(coloring))) {
      best = coloring;
    }
  }
}
