package maxccut.cli.experiment;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import maxccut.backend.Backend;
import maxccut.backend.IlpSolver;
import maxccut.kflip.Engine;
import maxccut.run.plan.MethodCatalog;
import maxccut.run.plan.MethodCatalog.MethodTerms;
import maxccut.run.plan.Variant;
import maxccut.run.program.Program;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunFolder;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that define methods, or say how the built-in ones work. A picocli mixin. */
final class MethodOptions {
  @Option(
      names = "--method",
      order = 10,
      paramLabel = "NAME=COMMAND",
      description =
          "A program of yours as a method. COMMAND may have {graph}, {c}, {time}, {seed} and {start},"
              + " and writes a coloring to {out}. May be repeated.")
  private List<String> definitions = new ArrayList<>();

  @Option(
      names = "--variant",
      order = 10,
      paramLabel = "NAME=METHOD",
      description =
          "solve or prove with options as a method, as in 'loose=prove gap=0.01'. May be repeated.")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--engine",
      order = 11,
      paramLabel = "fast|paper",
      description = "The k-flip search of LS (default: fast).")
  private Engine engine = Engine.FAST;

  @Option(
      names = "--backend",
      order = 12,
      paramLabel = "auto|gurobi|cpsat|scip",
      description =
          "The ILP solver (default: the folder's; in a new one Gurobi if it has a license, else CP-SAT).")
  private Backend backend = Backend.AUTO;

  Engine engine() {
    return engine;
  }

  /** Returns the methods of some names, and warns of each program that none of them calls. */
  MethodCatalog catalog(MethodTerms terms, List<String> names, PrintWriter err) {
    String directory = Path.of("").toAbsolutePath().toString();
    List<Program> programs =
        definitions.stream().map(one -> Program.parse(one, directory)).toList();
    MethodCatalog catalog =
        new MethodCatalog(terms, programs, variants.stream().map(Variant::parse).toList());
    names.forEach(catalog::add);
    programs.stream()
        .filter(program -> !catalog.calledPrograms().contains(program))
        .forEach(
            program ->
                err.println("Warning: " + program.name() + " is defined, but not asked to run."));
    return catalog;
  }

  /** Returns the ILP solver, closed, if one of the methods needs it. */
  @Nullable IlpSolver solver(List<MethodSpec> methods, RunFolder folder, PrintWriter err) {
    if (!any(methods, Trait.NATIVE)) {
      return null;
    }
    IlpSolver solver =
        IlpSolver.open(backend == Backend.AUTO ? folder.backend().orElse(backend) : backend);
    // The seat is for a worker.
    solver.close();
    solver.notice().ifPresent(err::println);
    return solver;
  }

  static boolean any(List<MethodSpec> methods, Trait trait) {
    return methods.stream().anyMatch(method -> Algorithm.of(method).has(trait));
  }
}
