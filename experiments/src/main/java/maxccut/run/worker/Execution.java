package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import maxccut.bound.CheckedClaim;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.io.QuadraticModel;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Flip;
import maxccut.run.store.Build;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.RunRecord.ClimbShare;
import maxccut.run.store.RunRecord.StoredCheckpoint;
import maxccut.run.store.RunRecord.StoredFlip;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import maxccut.service.internal.CertificateFile;
import maxccut.service.internal.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * A run as its {@link Algorithm} sees it. It gives the instance, the start and the clock, stores
 * what the algorithm finds, checks what was stored, and makes the record.
 */
final class Execution {
  private final Job job;
  private final Run run;
  private final RunFolder folder;
  private final GraphFile file;
  private final Formulation form;
  private final List<StoredCheckpoint> checkpoints = new ArrayList<>();

  private Stopwatch clock = new Stopwatch();

  private @Nullable Double bestSeconds;
  private @Nullable Double cpuSeconds;

  private @Nullable Coloring stored;
  private @Nullable Long upperBound;
  private @Nullable Path certificate;
  private @Nullable Integer certifiedRadius;
  private List<StoredFlip> flips = List.of();
  private @Nullable ClimbShare climbing;

  Execution(Job job) {
    this.job = job;
    this.run = job.run();
    this.folder = new RunFolder(Path.of(job.folder()));
    this.file = folder.loadGraph(run.graph());
    this.form = Formulation.plain(file, run.colors());
  }

  Job job() {
    return job;
  }

  Run run() {
    return run;
  }

  RunFolder folder() {
    return folder;
  }

  GraphFile file() {
    return file;
  }

  WeightedGraph graph() {
    return file.graph();
  }

  /** Returns the run's request, with one thread, its seed, and its method's options. */
  CutRequest request(Operation operation) {
    return operation
        .request(CutProblem.of(file).withColors(run.colors()), run.method().options())
        .withSeed(run.seed())
        .withThreads(1);
  }

  CutResult perform(Operation operation, CutRequest request) {
    return timed(deadline -> operation.run(request, deadline));
  }

  Coloring start() {
    return read(
        folder.coloring(requireNonNull(run.start()), run.method().startAt()), job.startSha256());
  }

  Coloring givenStart() {
    return read(folder.givenStart(run.graph(), run.colors()), job.startSha256());
  }

  /** Starts the clock, gives an algorithm its deadline, and notes the processor time it got. */
  <T> T timed(Function<Deadline, T> algorithm) {
    Optional<Duration> before = ProcessHandle.current().info().totalCpuDuration();
    clock = new Stopwatch();
    T result = algorithm.apply(afterShare(1));
    Optional<Duration> after = ProcessHandle.current().info().totalCpuDuration();
    if (before.isPresent() && after.isPresent()) {
      usedProcessor(after.get().minus(before.get()).toMillis() / 1000.0);
    }
    return result;
  }

  double seconds() {
    return clock.seconds();
  }

  /** Returns the moment at which a share of the limit is used up. */
  Deadline afterShare(double share) {
    return Deadline.after(Times.duration(Math.max(0, share * run.limitSeconds() - seconds())));
  }

  void reachedAt(double seconds) {
    bestSeconds = Times.millis(seconds);
  }

  void usedProcessor(double seconds) {
    cpuSeconds = Times.millis(seconds);
  }

  void store(Coloring coloring, long claimed) throws IOException {
    stored = write(folder.coloring(run), coloring, claimed);
  }

  void storeCheckpoint(int percent, Coloring coloring, double seconds) throws IOException {
    Path path = folder.coloring(run, percent);
    long value = graph().value(coloring);
    write(path, coloring, value);
    checkpoints.add(new StoredCheckpoint(percent, Times.millis(seconds), value, checksum(path)));
  }

  /** Takes a bound on the graph. The record has it for the weights as written, in whole units. */
  void bounded(long bound) {
    upperBound =
        file.widenBound(bound)
            .scaleByPowerOfTen(file.decimals())
            .setScale(0, RoundingMode.CEILING)
            .longValueExact();
  }

  /** The bound that counts is that of the file, as a user would check it. */
  void certified(Path path) {
    CheckedClaim claim = CertificateFile.check(path, graph(), form.claimTerms());
    if (!claim.verdict().proved() || claim.colorCount() != run.colors()) {
      throw new IllegalStateException(path + " proves nothing: " + claim.verdict().reason());
    }
    bounded(claim.upperBound());
    certificate = path;
  }

  void climbed(ClimbResult result) {
    climbed(
        form.radiusOf(result.certifiedRadius(), result.coloring(), result.coloring()),
        result.flips());
  }

  void climbed(int radius, List<Flip> made) {
    certifiedRadius = radius;
    flips =
        made.stream()
            .map(flip -> new StoredFlip(flip.k(), flip.gain(), Times.millis(flip.seconds())))
            .toList();
  }

  void climbed(ClimbShare share) {
    climbing = share;
  }

  /** Ends a search that stops early only if it has cut every positive edge and no other. */
  RunRecord recordAtLimit(Coloring coloring, double seconds) throws IOException {
    long value = graph().value(coloring);
    store(coloring, value);
    return record(
        value == graph().positiveWeight() ? StopReason.OPTIMAL : StopReason.TIME_LIMIT, seconds);
  }

  RunRecord record(CutResult result) throws IOException {
    if (result.coloring().isPresent()) {
      store(result.coloring().get(), graph().value(result.coloring().get()));
    }
    result.trace().forEach(point -> reachedAt(point.seconds()));
    return record(result.status(), result.seconds());
  }

  RunRecord record(StopReason reason, double seconds) {
    return record(Settings.flagValue(form.meaningOf(reason)).replace('_', '-'), seconds);
  }

  RunRecord record(String status, double seconds) {
    if (status.equals("interrupted")) {
      throw new IllegalStateException("the run was interrupted before its limit");
    }
    Build build = job.build();
    QuadraticModel model = file.model().orElse(null);
    String certificateSha256 = certificate == null ? null : checksum(certificate);
    return new RunRecord(
        run.id(),
        status,
        Times.millis(seconds),
        stored == null ? null : Long.valueOf(graph().value(stored)),
        upperBound,
        certifiedRadius,
        flips,
        stored == null ? certificateSha256 : checksum(folder.coloring(run)),
        job.startSha256(),
        cpuSeconds,
        build == null ? null : build.commit(),
        build == null ? null : build.clean(),
        bestSeconds == null ? null : Double.valueOf(Math.min(bestSeconds, Times.millis(seconds))),
        stored == null ? null : certificateSha256,
        model == null || stored == null ? null : model.objective(stored).toPlainString(),
        model == null || upperBound == null ? null : model.objectiveOf(upperBound).toPlainString(),
        checkpoints.isEmpty() ? null : List.copyOf(checkpoints),
        climbing);
  }

  /** The coloring that counts is that of the file, as a user would read it. */
  private Coloring write(Path path, Coloring coloring, long claimed) throws IOException {
    RunFolder.write(path, ColoringFiles.text(file, coloring));
    Coloring written = ColoringFiles.read(path, file, run.colors());
    if (graph().value(written) != claimed) {
      throw new IllegalStateException(
          path + " is worth " + graph().value(written) + ", not " + claimed);
    }
    return written;
  }

  private Coloring read(Path path, @Nullable String sha256) {
    if (!checksum(path).equals(sha256)) {
      throw new InputException(path + " is damaged or missing");
    }
    return ColoringFiles.read(path, file, run.colors());
  }

  private static String checksum(Path path) {
    String sha256 = Sha256.of(path);
    if (sha256 == null) {
      throw new InputException(path + " is damaged or missing");
    }
    return sha256;
  }
}
