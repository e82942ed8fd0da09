package maxccut.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import maxccut.bench.support.ExactPeer;
import maxccut.bench.support.ExactPeer.PeerRun;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFile;

/**
 * Times proofs as a whole command, and beside a peer also in a running JVM. It fails if two of them
 * prove different optima. A peer that runs out of time counts with its limit.
 */
record ExactBenchmark(Bench flags) {
  private static final int WARM_UP_SECONDS = 15;
  private static final double LIMIT = 600;

  /** The peers add up decimal weights in doubles. */
  private static final double PEER_PRECISION = 1e-12;

  void run() throws IOException {
    List<Instance> instances = flags.words.stream().map(Instance::parse).toList();
    ExactPeer peer =
        flags.peer == null
            ? null
            : new ExactPeer(flags.peer, requireNonNullElse(flags.seconds, LIMIT).intValue());
    Stopwatch warming = new Stopwatch();
    for (int turn = 0; peer != null && warming.seconds() < WARM_UP_SECONDS; turn++) {
      prove(instances.get(turn % instances.size()), -1 - turn, 2);
    }
    Table table =
        new Table(
            "Seconds on one thread",
            (peer == null
                    ? "graph,vertices,optimum,command"
                    : "graph,vertices,optimum,peer,running_jvm,peer_command,command")
                .split(",", -1));
    List<double[]> ratios = new ArrayList<>();
    for (Instance instance : instances) {
      GraphFile file = instance.load();
      Stopwatch clock = new Stopwatch();
      // The launcher runs as a user would call it, on the very file that the peer gets.
      String printed =
          Subprocess.output(
              "./maxccut", "prove", instance.name(), "-c" + instance.c(), "--threads=1");
      double command = clock.seconds();
      String optimum = printed.lines().findFirst().orElseThrow().replace("value: ", "");
      String name =
          Path.of(instance.name()).getFileName().toString().replaceFirst("\\.(mc|txt)$", "")
              + (instance.c() > 2 ? ", c = " + instance.c() : "");
      int n = file.graph().vertexCount();
      require(printed.contains("status: optimal"), instance + " is still open");
      if (peer == null) {
        table.row(name, n, optimum, command);
      } else {
        PeerRun theirs = peer.solve(Path.of(instance.name()), instance.c());
        ProveResult ours = prove(instance, 1, LIMIT);
        require(
            ours.upperBound() == ours.value() && file.format(ours.value()).equals(optimum),
            instance + ": " + ours);
        require(
            !theirs.proved()
                || Math.abs(theirs.value() - Double.parseDouble(optimum))
                    <= PEER_PRECISION * Math.abs(theirs.value()),
            instance + ": " + theirs);
        table.row(
            name, n, optimum, theirs.seconds(), ours.seconds(), theirs.commandSeconds(), command);
        ratios.add(
            new double[] {theirs.seconds() / ours.seconds(), theirs.commandSeconds() / command});
      }
      // It is written anew after each row, so that a run that is stopped keeps its rows.
      if (flags.csv != null) {
        Files.write(flags.csv, table.csv());
      }
    }
    if (peer != null) {
      System.out.printf(
          "%nTimes as fast as the peer, in the geometric mean: %.3g in a running JVM, %.3g as a command%n",
          Table.geometricMean(ratios.stream().mapToDouble(pair -> pair[0])),
          Table.geometricMean(ratios.stream().mapToDouble(pair -> pair[1])));
    }
  }

  /** The vertices are renumbered, so that the order of the file cannot help. */
  private static ProveResult prove(Instance instance, long seed, double seconds) {
    ProveOptions options = ProveOptions.defaults().withThreads(1).withSeed(seed);
    return EngineBenchmark.prove(
        LargeGraphs.shuffled(instance.load().graph()), instance.c(), options, seconds);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
