package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bound.BoundResult;
import maxccut.bound.Certificate;
import maxccut.bound.CertificateFormat;
import maxccut.bound.Checker;
import maxccut.bound.UpperBounds;
import maxccut.bound.Verdict;
import maxccut.graph.Coloring;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.internal.AtomicFile;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.HillClimbing;
import maxccut.model.IlpModel;
import maxccut.run.store.Build;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.RunRecord.StoredFlip;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.jspecify.annotations.Nullable;

/** Calls a run's algorithm, stores its coloring or certificate, and checks what was stored. */
final class Execution {
  private final Job job;
  private final RunFolder folder;
  private final Settings settings;
  private final Run run;
  private final GraphFile graph;
  private final @Nullable String startSha256;

  private @Nullable Long value;
  private @Nullable Long upperBound;
  private @Nullable Integer certifiedRadius;
  private List<StoredFlip> flips = List.of();
  private @Nullable String outputSha256;

  private @Nullable Double cpuSeconds;

  Execution(Job job) {
    this.job = job;
    this.folder = new RunFolder(Path.of(job.folder()));
    this.settings = job.settings();
    this.run = job.run();
    this.startSha256 = job.startSha256();
    this.graph = folder.loadGraph(run.graph());
  }

  RunRecord perform() throws IOException {
    return switch (run.kind()) {
      case MOH -> settings.hasGivenStarts() ? givenStart() : moh();
      case LS -> climb(requireNonNull(settings.engine()));
      case LS_PAPER -> climb(Engine.PAPER);
      case ILP1, ILP2 -> ilp();
      case SOLVE -> solve();
      case BOUND -> bound();
    };
  }

  private RunRecord givenStart() throws IOException {
    Coloring start = read(folder.givenStart(run), startSha256);
    store(start, graph.graph().value(start));
    return record("given", 0);
  }

  private RunRecord moh() throws IOException {
    return record(
        timed(
            deadline ->
                Moh.solve(
                    graph.graph(), run.colors(), solveOptions(), deadline, SolveListener.NONE)));
  }

  private RunRecord solve() throws IOException {
    Jvm.loadVectorModule();
    return record(
        timed(
            deadline ->
                Solver.solve(
                    graph.graph(), run.colors(), solveOptions(), deadline, SolveListener.NONE)));
  }

  private RunRecord climb(Engine engine) throws IOException {
    ClimbOptions options = ClimbOptions.defaults().withEngine(engine).withThreads(1);
    Coloring start = start();
    ClimbResult result =
        timed(
            deadline ->
                HillClimbing.improve(graph.graph(), start, options, deadline, ClimbListener.NONE));
    store(result.coloring(), result.value());
    certifiedRadius = isRounded() ? 0 : result.certifiedRadius();
    flips =
        result.flips().stream()
            .map(f -> new StoredFlip(f.k(), f.gain(), Times.millis(f.seconds())))
            .toList();
    return record(result.stopReason(), result.seconds());
  }

  private RunRecord ilp() throws IOException {
    IlpSolver solver =
        IlpSolver.open(requireNonNull(settings.backend())).withMemoryLimit(job.solverMegabytes());
    if (!solver.version().equals(settings.ilpSolver())) {
      throw new InputException("this is " + solver.version() + ", not " + settings.ilpSolver());
    }
    IlpModel plain = IlpModel.of(graph.graph(), run.colors());
    IlpModel model = run.kind().needsStart() ? plain.withStart(start()) : plain;
    Files.createFile(job.waitingMark());
    try {
      solver.awaitLicense(System.err::println);
    } finally {
      Files.delete(job.waitingMark());
    }
    IlpResult result =
        timed(deadline -> solver.solve(model, requireNonNull(settings.seed()), deadline));
    if (result.coloring().isPresent()) {
      store(result.coloring().get(), result.value().orElseThrow());
    }
    upperBound = graph.widenBound(result.upperBound());
    return record(result.stopReason(), result.seconds());
  }

  private RunRecord bound() throws IOException {
    Jvm.loadVectorModule();
    BoundResult result =
        timed(deadline -> UpperBounds.compute(graph.graph(), run.colors(), deadline));
    Path file = folder.output(run);
    Files.createDirectories(file.getParent());
    AtomicFile.write(
        file,
        out ->
            CertificateFormat.write(
                result.certificate().claiming(graph.widenBound(result.upperBound())),
                graph.decimals(),
                out));
    outputSha256 = Records.checksum(file);
    try (InputStream in = Files.newInputStream(file)) {
      Certificate stored = CertificateFormat.read(in, graph.decimals());
      Verdict verdict = Checker.check(graph.graph(), run.colors(), stored);
      if (!verdict.proved()) {
        throw new IllegalStateException(file + " proves nothing: " + verdict.reason());
      }
      upperBound = stored.upperBound();
    }
    return record(result.stopReason(), result.seconds());
  }

  private SolveOptions solveOptions() {
    return SolveOptions.defaults().withSeed(requireNonNull(settings.seed())).withThreads(1);
  }

  /** Gives an algorithm its deadline, and notes the processor time that it got. */
  private <T> T timed(Function<Deadline, T> algorithm) {
    Optional<Duration> before = ProcessHandle.current().info().totalCpuDuration();
    T result = algorithm.apply(Deadline.after(Times.duration(settings.limitSeconds(run.kind()))));
    cpuSeconds =
        before
            .flatMap(
                start ->
                    ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .map(end -> end.minus(start).toMillis() / 1000.0))
            .orElse(null);
    return result;
  }

  private Coloring start() {
    return read(folder.output(run.start()), startSha256);
  }

  private Coloring read(Path file, @Nullable String sha256) {
    if (sha256 == null || !sha256.equals(Records.checksum(file))) {
      throw new InputException(file + " is damaged or missing");
    }
    return ColoringFiles.read(file, graph, run.colors());
  }

  /** The value that counts is that of the file, as a user would read it. */
  private void store(Coloring coloring, long claimed) throws IOException {
    Path file = folder.output(run);
    RunFolder.write(file, ColoringFiles.text(graph, coloring));
    outputSha256 = Records.checksum(file);
    value = graph.graph().value(read(file, outputSha256));
    if (value != claimed) {
      throw new IllegalStateException(file + " is worth " + value + ", not " + claimed);
    }
  }

  private RunRecord record(SolveResult result) throws IOException {
    store(result.coloring(), result.value());
    return record(result.stopReason(), result.seconds());
  }

  private RunRecord record(StopReason reason, double seconds) {
    if (reason == StopReason.INTERRUPTED) {
      throw new IllegalStateException("the run was interrupted before its limit");
    }
    boolean unproved = reason == StopReason.OPTIMAL && isRounded();
    return record(
        Settings.flagValue(unproved ? StopReason.COMPLETED : reason).replace('_', '-'), seconds);
  }

  /** What is proved of rounded weights need not hold for the user's. */
  private boolean isRounded() {
    return graph.roundingError().signum() > 0;
  }

  private RunRecord record(String status, double seconds) {
    Build build = job.build();
    return new RunRecord(
        run.id(),
        status,
        Times.millis(seconds),
        value,
        upperBound,
        certifiedRadius,
        flips,
        outputSha256,
        startSha256,
        cpuSeconds,
        build == null ? null : build.commit(),
        build == null ? null : build.clean());
  }
}
