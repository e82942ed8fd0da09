package maxccut.cli.graph;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import maxccut.backend.Backend;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.model.IlpModel;
import maxccut.model.LpFormat;
import maxccut.run.store.Environment;
import maxccut.search.StopReason;
import maxccut.service.CutProblem;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ilp",
    description = {
      "Solves the paper's integer linear program with Gurobi, CP-SAT or SCIP.",
      "Ctrl-C ends it with the best so far."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut ilp G11 -c 3 --time 30s",
      "  maxccut ilp G11 -c 3 --start start.txt --radius 8 -o better.txt",
      "  maxccut ilp G11 -c 3 --export model.lp --time 0"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class IlpCommand extends GraphCommand {
  @Mixin private ColorsOption colors;

  @Option(
      names = "--start",
      order = 2,
      paramLabel = "COLORING",
      description = "A coloring to start from, or - for standard input.")
  private @Nullable String start;

  @Option(
      names = "--radius",
      order = 3,
      paramLabel = "K",
      description =
          "Allow at most K vertices to differ from the start. The bound then holds only for such"
              + " colorings.")
  private @Nullable Integer radius;

  @Option(
      names = "--time",
      order = 4,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 60s).")
  private Duration time = Duration.ofSeconds(60);

  @Option(
      names = "--backend",
      order = 5,
      paramLabel = "auto|gurobi|cpsat|scip",
      description = "The solver (default: auto, which is Gurobi if licensed, else CP-SAT).")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--export",
      order = 6,
      paramLabel = "FILE.lp",
      description = "First write the model as an LP file. With --time 0, do nothing else.")
  private @Nullable Path exportFile;

  @Option(
      names = "--seed",
      order = 9,
      paramLabel = "S",
      description = "The seed of the solver's random choices (default: 1).")
  private long seed = 1;

  @Mixin private ColoringFlags output;

  @Override
  List<SideInput> sideInputs() {
    return List.of(new SideInput(start, Sidecar.COLORING));
  }

  @Override
  int handle(GraphJob job) throws IOException {
    if (radius != null && start == null) {
      throw new InputException("--radius needs --start");
    }
    refuseClustering();
    ColoringOutput coloringOutput = output.in(job);
    OutputFile export = job.output(exportFile, Sidecar.MODEL);
    CutProblem problem = colors.require(problemOf(job));
    Formulation form = Formulation.plain(problem.file(), problem.colors().orElseThrow());
    IlpModel whole = IlpModel.of(form.graph(), form.colors());
    IlpModel started = start == null ? whole : whole.withStart(job.coloring(start, problem));
    IlpModel model = radius == null ? started : started.withRadius(radius);
    IlpSolver solver = exportFile != null && time.isZero() ? null : IlpSolver.open(backend);
    job.acceptInput();
    export.write(out -> writeModel(model, problem.file(), out));
    if (solver == null) {
      job.print(new ResultSheet(form).add("status", "exported"));
      return 0;
    }
    solver.notice().ifPresent(job::note);
    solver.awaitLicense(job::note);

    try (LongRun run = job.start(time, solver.version() + " is solving")) {
      IlpResult result =
          solver.withMemoryLimit(Environment.usableMegabytes()).solve(model, seed, run.deadline());
      run.endProgress();
      ResultSheet outcome = outcome(model, result, form);
      outcome.add("backend", solver.backend().name().toLowerCase(Locale.ROOT), solver.version());
      if (result.coloring().isEmpty()) {
        job.note("no coloring was found, so none is written; give more --time or a --start");
      }
      coloringOutput.finish(outcome);
    }
    return 0;
  }

  /** The variables are numbered, so comments give the user's units and names, which stay text. */
  private static void writeModel(IlpModel model, GraphFile graph, Writer out) throws IOException {
    if (graph.model().isPresent()) {
      out.write("\\ The value is that of a cut that stands for the model, not its objective.\n");
    }
    if (graph.decimals() > 0) {
      out.write("\\ The objective is the value times 10^" + graph.decimals() + ".\n");
    }
    for (int v = 0; v < graph.graph().vertexCount(); v++) {
      String number = Integer.toString(v + 1);
      String name = graph.vertexName(v);
      if (!name.equals(number)) {
        // Readers of LP files limit a line's length.
        out.write("\\ vertex %s is %.60s\n".formatted(number, name.replaceAll("\\p{Cc}", " ")));
      }
    }
    LpFormat.write(model, out);
  }

  private static ResultSheet outcome(IlpModel model, IlpResult result, Formulation form) {
    ResultSheet outcome = new ResultSheet(form);
    result.coloring().ifPresent(outcome::addColoring);
    model.start().ifPresent(outcome::addStart);
    int n = form.graph().vertexCount();
    int radius = model.radius().orElse(n);
    long bound = result.upperBound();
    boolean optimal = result.stopReason() == StopReason.OPTIMAL;
    if (radius >= n || optimal) {
      outcome.addBound(bound);
      result.coloring().ifPresent(coloring -> outcome.addGap(coloring, bound));
    } else {
      String caveat = " (no bound on the whole problem)";
      outcome.add("radius", radius);
      outcome.add(
          "boundWithinRadius", form.boundOf(bound), form.boundOf(bound).toPlainString() + caveat);
    }
    // A better coloring than the start has other neighbors, of which the solve says nothing.
    if (optimal || (result.meetsBound() && result.coloring().equals(model.start()))) {
      int proved = optimal ? n : Math.min(radius, n);
      result.coloring().ifPresent(best -> outcome.addCertifiedRadius(proved, best, best));
    }
    return outcome.addEnding(result.stopReason(), result.seconds());
  }
}
