package maxccut.bench;

import static maxccut.bench.Bench.after;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import maxccut.backend.Backend;
import maxccut.backend.IlpResult;
import maxccut.backend.IlpSolver;
import maxccut.bench.support.Table;
import maxccut.bench.support.ThreadClock;
import maxccut.graph.Coloring;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.HillClimbing;
import maxccut.kflip.SpeedUp;
import maxccut.model.IlpModel;
import maxccut.report.data.Figures;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/** Compares the paper's engine with the fast one and the ILP, and weighs its speed-ups. */
final class PaperBenchmark {
  private static final ClimbOptions FAST = ClimbOptions.defaults();
  private static final ClimbOptions PAPER = FAST.withEngine(Engine.PAPER);
  private static final double PAPER_SECONDS = DeepStart.LIMIT_SECONDS;
  private static final double ILP_SECONDS = 5;

  /** Runs of the fast engine for one median. More take longer, and fewer vary more. */
  private static final int REPEATS = 15;

  /** A run without a speed-up ends after this many times the time with it. */
  private static final double SLOWDOWN_CAP = 20;

  /** The largest k proved within a limit, and when. */
  private record Reach(int k, double seconds) {}

  private PaperBenchmark() {}

  static void run(List<String> parts) {
    List<DeepStart> instances = DeepStart.deep();
    for (DeepStart instance : instances) {
      reach(instance, 0.3);
      instance.medianSeconds(instance.radius() * 2 / 3, 9);
    }
    if (parts.contains("engines")) {
      compareEngines(DeepStart.drawn());
    }
    if (parts.contains("speed-ups")) {
      weighSpeedUps(instances);
    }
  }

  private static void compareEngines(List<DeepStart> instances) {
    IlpSolver scip = IlpSolver.open(Backend.SCIP);
    Table table =
        new Table(
            "Seconds to prove the largest k that the paper engine proves in 30 s",
            "Instance",
            "k",
            "Paper",
            "Fast",
            "Paper / fast",
            "Fast / fast without a deadline",
            "ILP with radius");

    for (DeepStart given : instances) {
      DeepStart instance = given;
      Reach paper = reach(instance, PAPER_SECONDS);
      while (paper.k() >= instance.radius()) {
        // A flip just beyond the radius may have held the paper engine up.
        instance = instance.withRadius(paper.k() + 2);
        paper = reach(instance, PAPER_SECONDS);
      }
      double[] timed = new double[REPEATS];
      double[] untimed = new double[REPEATS];
      for (int i = 0; i < REPEATS; i++) {
        timed[i] = instance.seconds(paper.k(), after(PAPER_SECONDS));
        untimed[i] = instance.seconds(paper.k(), Deadline.never());
      }
      double fast = Figures.median(DoubleStream.of(timed));
      double deadlineCost = fast / Figures.median(DoubleStream.of(untimed));
      IlpModel model =
          IlpModel.of(instance.graph(), instance.start().colorCount())
              .withStart(instance.start())
              .withRadius(paper.k());
      IlpResult ilp = scip.solve(model, 1, after(ILP_SECONDS));
      Object ilpSeconds =
          ilp.stopReason() == StopReason.TIME_LIMIT ? "> " + (int) ILP_SECONDS : ilp.seconds();

      table.row(
          instance.name(),
          paper.k(),
          paper.seconds(),
          fast,
          paper.seconds() / fast,
          deadlineCost,
          ilpSeconds);
    }
    table.means(4, 5);
  }

  /** The limit is in processor time, so that other load on the machine does not lower k. */
  private static Reach reach(DeepStart instance, double limit) {
    ThreadClock clock = new ThreadClock();
    Reach[] reach = {new Reach(0, 0)};
    ClimbListener listener =
        new ClimbListener() {
          @Override
          public void progressed(int k, double shareOfRoots, long value) {
            if (k - 1 > reach[0].k() && clock.seconds() <= limit) {
              reach[0] = new Reach(k - 1, clock.seconds());
            }
          }
        };
    Deadline deadline = Deadline.never();
    cancelAt(limit, clock, deadline);
    HillClimbing.improve(instance.graph(), instance.start(), PAPER, deadline, listener);
    deadline.cancel();
    return reach[0];
  }

  private static void cancelAt(double limit, ThreadClock clock, Deadline deadline) {
    long millisLeft = (long) Math.ceil(1000 * (limit - clock.seconds()));
    if (millisLeft <= 0 || deadline.expired()) {
      deadline.cancel();
    } else {
      CompletableFuture.delayedExecutor(millisLeft, TimeUnit.MILLISECONDS)
          .execute(() -> cancelAt(limit, clock, deadline));
    }
  }

  /** One row proves the deep colorings. The other climbs, as V_k only pays after a flip. */
  private static void weighSpeedUps(List<DeepStart> instances) {
    Table table =
        new Table(
            "Time of the paper engine without one speed-up, over its time with all (geometric mean)",
            "Left out",
            "Proof",
            "Climb from a random coloring");
    List<Reach> reaches = instances.stream().map(instance -> reach(instance, 0.3)).toList();
    for (SpeedUp speedUp : SpeedUp.values()) {
      List<Double> proofs = new ArrayList<>();
      List<Double> climbs = new ArrayList<>();
      for (int i = 0; i < instances.size(); i++) {
        DeepStart instance = instances.get(i);
        int c = instance.start().colorCount();
        int[] colors = new Random(1).ints(instance.graph().vertexCount(), 0, c).toArray();
        int k = reaches.get(i).k();
        proofs.add(slowdown(instance, instance.start(), k, speedUp));
        climbs.add(slowdown(instance, Coloring.of(c, colors), k - 1, speedUp));
      }
      table.row(speedUp, mean(proofs), mean(climbs));
    }
  }

  private static String mean(List<Double> slowdowns) {
    boolean capped = slowdowns.stream().anyMatch(slowdown -> slowdown >= SLOWDOWN_CAP);
    return (capped ? "> " : "")
        + Table.text(Table.geometricMean(slowdowns.stream().mapToDouble(slowdown -> slowdown)));
  }

  private static double slowdown(DeepStart instance, Coloring start, int k, SpeedUp leftOut) {
    ClimbOptions all = PAPER.withMaxK(k);
    Set<SpeedUp> others = EnumSet.complementOf(EnumSet.of(leftOut));
    double with = climb(instance, start, all, Deadline.never()).seconds();
    return climb(instance, start, all.withSpeedUps(others), after(SLOWDOWN_CAP * with)).seconds()
        / with;
  }

  private static ClimbResult climb(
      DeepStart instance, Coloring start, ClimbOptions options, Deadline deadline) {
    return HillClimbing.improve(instance.graph(), start, options, deadline, ClimbListener.NONE);
  }
}
