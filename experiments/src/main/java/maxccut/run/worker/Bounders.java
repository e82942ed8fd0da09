package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicReference;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bound.BoundResult;
import maxccut.bound.CertificateFormat;
import maxccut.bound.CheckedClaim;
import maxccut.bound.Checker;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.bound.UpperBounds;
import maxccut.internal.FileTrees;
import maxccut.internal.Unpacking;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import maxccut.model.IlpModel;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.service.internal.CertificateFile;

/** The algorithms that yield an upper bound. */
final class Bounders {
  private Bounders() {}

  static RunRecord ilp(Execution execution) throws IOException {
    Job job = execution.job();
    Run run = execution.run();
    Settings settings = job.settings();
    IlpSolver solver =
        IlpSolver.open(requireNonNull(settings.backend())).withMemoryLimit(job.solverMegabytes());
    if (!solver.version().equals(settings.ilpSolver())) {
      throw new InputException("this is " + solver.version() + ", not " + settings.ilpSolver());
    }
    IlpModel plain = IlpModel.of(execution.graph(), run.colors());
    IlpModel model = run.start() == null ? plain : plain.withStart(execution.start());
    Files.createFile(job.waitingMark());
    try {
      solver.awaitLicense(System.err::println);
    } finally {
      Files.delete(job.waitingMark());
    }
    IlpResult result = execution.timed(deadline -> solver.solve(model, run.seed(), deadline));
    if (result.coloring().isPresent()) {
      execution.store(result.coloring().get(), result.value().orElseThrow());
    }
    execution.bounded(result.upperBound(), null);
    return execution.record(result.stopReason(), result.seconds());
  }

  static RunRecord bound(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    Run run = execution.run();
    BoundResult result =
        execution.timed(deadline -> UpperBounds.compute(execution.graph(), run.colors(), deadline));
    Path file = execution.folder().certificate(run);
    Files.createDirectories(file.getParent());
    CertificateFile.write(
        file, out -> CertificateFormat.write(result.certificate(), execution.claimTerms(), out));
    check(execution, file);
    return execution.record(result.stopReason(), result.seconds());
  }

  static RunRecord prove(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    Path file = execution.folder().packedCertificate(execution.run());
    // A run that is killed leaves its growing certificate here, where the next attempt finds it.
    Path partial = file.resolveSibling("." + execution.run().id());
    FileTrees.delete(partial);
    Path draft = Files.createDirectories(partial).resolve(file.getFileName());
    AtomicReference<ProveResult> proved = new AtomicReference<>();
    CertificateFile.write(draft, out -> proved.set(prove(execution, out)));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    FileTrees.delete(partial);
    ProveResult result = requireNonNull(proved.get());
    execution.store(result.coloring(), result.value());
    check(execution, file);
    return execution.record(result.stopReason(), result.seconds());
  }

  private static ProveResult prove(Execution execution, Writer certificate) {
    Run run = execution.run();
    ProveOptions options =
        ProveOptions.defaults()
            .withSeed(run.seed())
            .withThreads(1)
            .withCertificate(certificate, execution.claimTerms());
    return execution.timed(
        deadline ->
            Prover.prove(
                execution.graph(),
                run.colors(),
                options,
                deadline,
                (value, bound) -> execution.improved(value)));
  }

  /** The bound that counts is that of the file, as a user would check it. */
  private static void check(Execution execution, Path file) throws IOException {
    CheckedClaim claim;
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = new Unpacking(Long.MAX_VALUE).open(packed)) {
      claim = Checker.check(execution.graph(), in, execution.claimTerms());
    }
    if (!claim.verdict().proved() || claim.colorCount() != execution.run().colors()) {
      throw new IllegalStateException(file + " proves nothing: " + claim.verdict().reason());
    }
    execution.bounded(claim.upperBound(), file);
  }
}
