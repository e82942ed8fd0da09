package maxccut.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import maxccut.backend.Backend;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Table;
import maxccut.bound.BoundResult;
import maxccut.bound.Checker;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.bound.UpperBounds;
import maxccut.bound.Verdict;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFile;
import maxccut.model.IlpModel;
import maxccut.report.BestColorings;
import maxccut.report.BestColorings.Origin;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Runs solve, MOH, prove or bound on one thread in a running JVM, beside the listed values. A G-set
 * coloring that is better than the one in {@code results/best} is kept there.
 */
final class EngineBenchmark {
  private static final String TUNED = "G22 G35 G55 G63 G70 G81 G22:3 G35:3 G81:3 G40:4 G64:4 G81:4";
  private static final String RACED =
      "G22 G27 G35 G55 G64 G70 G81 lattice chain frequency network penalty";
  private static final String OPEN =
      "G30 G35 G56 G58 G59 G61 G63 G64 G1:5 G2:5 G3:5 G4:5 G5:5 G1:6 G2:6 G3:6 G4:6 G5:6 G1:8 G2:8 G3:8 G4:8 G5:8";
  private static final String TORI =
      "G11:3 G12:3 G13:3 G32:3 G33:3 G34:3 G57:3 G62:3 G65:3 G66:3 G67:3 G72:3 G77:3 G81:3";

  /** A run. The bound is null from a heuristic, and the coloring from {@code bound}. */
  private record Ending(
      @Nullable Coloring coloring, long value, @Nullable Long bound, double seconds) {}

  private final Bench flags;
  private final String engine;

  EngineBenchmark(Bench flags, String engine) {
    this.flags = flags;
    this.engine = engine;
  }

  /** Has the JVM compile an engine, on graphs that no part has. */
  static void warmUp(String engine) {
    for (int i = 0; i < (engine.equals("Solve") ? 10 : 8); i++) {
      once(
          engine,
          engine.equals("Prove")
              ? LargeGraphs.halfDense(70, -i)
              : i < 8 ? GSet.graph("G14") : LargeGraphs.halfDense(300, -i),
          2 + i % 4,
          i,
          SolveOptions.defaults().withThreads(1),
          1);
    }
  }

  void run() throws IOException {
    warmUp(engine);
    List<String> parts =
        switch (engine) {
          case "Solve" ->
              flags.parts(
                  "main",
                  "hubs",
                  "shuffled",
                  "steady",
                  "open",
                  "many",
                  "large",
                  "listed",
                  "peer",
                  "mqlib");
          case "Prove" -> flags.parts("tori", "random", "listed", "threads");
          default -> List.of(engine);
        };
    for (String part : parts) {
      switch (part) {
        case "main" -> series(part, flags.instances(TUNED), 20, 3);
        case "hubs" -> series(part, flags.instances("G58 G59 G63 G64"), 20, 1);
        case "shuffled" -> series(part, flags.instances("G25 G77 G56:3 G72:3 G42:4"), 20, 1);
        case "steady" -> series(part, flags.instances("G64:4"), 10, 10);
        case "open" -> series(part, flags.instances(OPEN), 60, 1);
        case "many" -> series(part, flags.instances("signed:4 signed:50 signed:1000"), 5, 1);
        case "large" -> series(part, flags.instances("million:2 million:3 million:1000"), 5, 1);
        case "tori" -> series(part, flags.instances(TORI), 100, 1);
        case "Moh" -> series(part, Instance.drawn(7), 10, 1);
        case "Bound" ->
            series(part, flags.instances("G1 G6 G14 G18 G1:3 G6:3 G14:3 G18:3 G22 G35:3"), 60, 1);
        case "random" -> compareCpSat();
        case "threads" -> compareThreads();
        case "mqlib" -> PeerRace.againstMqLib(flags, flags.instances(""));
        case "peer" -> PeerRace.run(flags.peer, flags.instances(RACED));
        default ->
            series(
                part,
                flags.listed == null
                    ? flags.instances("")
                    : Instance.listedIn(flags.listed, flags.only),
                engine.equals("Prove") ? 60 : 10,
                engine.equals("Prove") ? 1 : 3);
      }
    }
  }

  /**
   * Vertices are renumbered except in the part main. The parts open and listed stop at the listed
   * value.
   */
  private void series(String part, List<Instance> instances, double usualSeconds, int usualSeeds)
      throws IOException {
    double seconds = requireNonNullElse(flags.seconds, usualSeconds);
    int seeds = requireNonNullElse(flags.seeds, usualSeeds);
    Table table =
        new Table(
            "%s: %s s, median of %d".formatted(part, seconds, seeds),
            "Instance",
            "Listed",
            "Lowest",
            "Value",
            "Bound",
            "Seconds");
    for (Instance instance : instances) {
      GraphFile file = instance.load();
      boolean renumbered = !part.equals("main");
      WeightedGraph graph = renumbered ? LargeGraphs.shuffled(file.graph()) : file.graph();
      long target = part.matches("open|listed") ? instance.target(file) : Long.MAX_VALUE;
      List<Ending> endings = new ArrayList<>();
      for (long seed = flags.seed; seed < flags.seed + seeds; seed++) {
        SolveOptions plain = SolveOptions.defaults().withThreads(flags.threads);
        Ending ending =
            once(
                engine,
                graph,
                instance.c(),
                seed,
                target == Long.MAX_VALUE ? plain : plain.withTarget(target),
                seconds);
        endings.add(ending);
        if (ending.coloring != null && GSet.names().contains(instance.name())) {
          String command =
              "make bench BENCH=%s ARGS=\"--threads %d --seconds %s --instances %s:%d %s\""
                  .formatted(engine, flags.threads, seconds, instance.name(), instance.c(), part);
          new BestColorings(Path.of("results", "best"))
              .offer(
                  instance.name(),
                  renumbered ? LargeGraphs.unshuffled(ending.coloring) : ending.coloring,
                  new Origin(engine.toLowerCase(Locale.ROOT), command, seed, seconds));
        }
      }
      endings.sort(
          Comparator.comparingLong((Ending one) -> Math.min(target, one.value))
              .thenComparingDouble(one -> -one.seconds));
      Ending median = endings.get((seeds - 1) / 2);
      boolean colored = median.coloring != null;
      table.row(
          instance,
          instance.listed(),
          colored ? file.format(endings.get(0).value) : null,
          colored ? file.format(median.value) : null,
          median.bound == null ? null : file.format(median.bound),
          median.seconds);
    }
  }

  private static Ending once(
      String engine, WeightedGraph graph, int c, long seed, SolveOptions options, double seconds) {
    Deadline deadline = Bench.after(seconds);
    if (engine.equals("Prove")) {
      ProveResult proof =
          prove(graph, c, ProveOptions.defaults().withThreads(1).withSeed(seed), seconds);
      return new Ending(proof.coloring(), proof.value(), proof.upperBound(), proof.seconds());
    }
    if (engine.equals("Bound")) {
      BoundResult bound = UpperBounds.compute(graph, c, deadline);
      Verdict verdict = Checker.check(graph, c, bound.certificate());
      if (!verdict.proved()) {
        throw new IllegalStateException(verdict.reason());
      }
      return new Ending(null, 0, bound.upperBound(), bound.seconds());
    }

    SolveResult found =
        engine.equals("Moh")
            ? Moh.solve(graph, c, options.withSeed(seed), deadline, SolveListener.NONE)
            : Solver.solve(graph, c, options.withSeed(seed), deadline, SolveListener.NONE);
    return new Ending(found.coloring(), found.value(), null, found.seconds());
  }

  private void compareThreads() {
    Table table = new Table("Seconds to the proof", "Instance", "One thread", "Two", "Ratio");
    for (Instance instance : flags.instances("G57:3")) {
      WeightedGraph graph = instance.load().graph();
      double one =
          prove(graph, instance.c(), ProveOptions.defaults().withThreads(1), 600).seconds();
      double two =
          prove(graph, instance.c(), ProveOptions.defaults().withThreads(2), 600).seconds();
      table.row(instance, one, two, one / two);
    }
  }

  private void compareCpSat() {
    Table table =
        new Table(
            "Random graphs of density 0.5, 20 s",
            "c",
            "Seed",
            "Value",
            "Bound",
            "Seconds",
            "CP-SAT",
            "Its bound");
    try (IlpSolver cpSat = IlpSolver.open(Backend.CPSAT)) {
      for (int c = 3; c <= 4; c++) {
        for (int seed = 1; seed <= 5; seed++) {
          WeightedGraph graph = LargeGraphs.halfDense(c == 3 ? 50 : 40, seed);
          Ending ours = once(engine, graph, c, 1, SolveOptions.defaults(), 20);
          IlpResult theirs = cpSat.solve(IlpModel.of(graph, c), 1, Bench.after(20));
          table.row(
              c,
              seed,
              ours.value,
              ours.bound,
              ours.seconds,
              theirs.value().orElse(0),
              theirs.upperBound());
        }
      }
    }
  }

  static ProveResult prove(WeightedGraph graph, int c, ProveOptions options, double seconds) {
    return Prover.prove(graph, c, options, Bench.after(seconds), ProveListener.NONE);
  }
}
