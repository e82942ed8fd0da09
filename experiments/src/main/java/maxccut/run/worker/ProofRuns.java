package maxccut.run.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicReference;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.internal.FileTrees;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import maxccut.model.IlpModel;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import maxccut.service.internal.CertificateFile;

/** The algorithms that yield an upper bound. */
final class ProofRuns {
  private ProofRuns() {}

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
    execution.bounded(result.upperBound());
    return execution.record(result.stopReason(), result.seconds());
  }

  static RunRecord bound(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    CutResult result = execution.perform(Operation.BOUND, execution.request(Operation.BOUND));
    Path file = execution.folder().certificate(execution.run());
    Files.createDirectories(file.getParent());
    CertificateFile.write(file, result::writeCertificate);
    execution.certified(file);
    return execution.record(result);
  }

  static RunRecord prove(Execution execution) throws IOException {
    Jvm.loadVectorModule();
    Path file = execution.folder().packedCertificate(execution.run());
    // A run that is killed leaves its growing certificate here, where the next attempt finds it.
    Path partial = file.resolveSibling("." + execution.run().id());
    FileTrees.delete(partial);
    Path draft = Files.createDirectories(partial).resolve(file.getFileName());
    CutRequest request = execution.request(Operation.PROVE);
    AtomicReference<CutResult> proved = new AtomicReference<>();
    CertificateFile.write(
        draft, out -> proved.set(execution.perform(Operation.PROVE, request.withCertificate(out))));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    FileTrees.delete(partial);
    execution.certified(file);
    return execution.record(requireNonNull(proved.get()));
  }
}
