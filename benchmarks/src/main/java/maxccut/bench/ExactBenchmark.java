package maxccut.bench;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.bench.support.Averages;
import maxccut.bench.support.BiqBin;
import maxccut.bench.support.ExactPeer;
import maxccut.bench.support.ExactPeer.PeerRun;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Sms;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.bound.ProveListener;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times proofs for two colors as a whole command, and beside a peer also in a running JVM. It fails
 * unless all of them arrive at the same optimum.
 */
@Command(name = "ExactBenchmark", mixinStandardHelpOptions = true)
public final class ExactBenchmark implements Callable<Integer> {
  private static final int LIMIT = 600;
  private static final int WARM_UP_SECONDS = 15;

  /** The peers add up decimal weights in doubles. */
  private static final double PEER_PRECISION = 1e-12;

  /** A proved optimum in the file's units, and the time that it took. */
  private record Proof(BigDecimal optimum, double seconds) {
    boolean agrees(double value) {
      return Math.abs(value - optimum.doubleValue()) <= PEER_PRECISION * Math.abs(value);
    }
  }

  @Option(names = "--biqbin", description = "The serial BiqBin, in the folder it was built in.")
  private @Nullable Path biqbin;

  @Option(names = "--sms", description = "The executable of SMS.")
  private @Nullable Path sms;

  @Option(names = "--csv", description = "A file to write the table to.")
  private @Nullable Path csv;

  @Parameters(arity = "1..*", description = "Graphs in the rudy format.")
  private List<Path> files = List.of();

  private final List<String> lines = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new ExactBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (biqbin != null && sms != null) {
      throw new IllegalArgumentException("give one peer at a time");
    }
    if (biqbin != null) {
      compare(new BiqBin(biqbin));
    } else if (sms != null) {
      compare(new Sms(sms));
    } else {
      start("graph", "vertices", "optimum", "command");
      for (Path file : files) {
        Proof proof = asCommand(file);
        row(file, proof.optimum, proof.seconds);
      }
    }
    return 0;
  }

  private void compare(ExactPeer peer) throws IOException, InterruptedException {
    Stopwatch warming = new Stopwatch();
    for (int seed = -1; warming.seconds() < WARM_UP_SECONDS; seed--) {
      for (Path file : files) {
        prove(GraphFiles.read(file), seed, 2);
      }
    }
    start("graph", "vertices", "optimum", "peer", "running_jvm", "peer_command", "command");
    List<Double> runningRatios = new ArrayList<>();
    List<Double> commandRatios = new ArrayList<>();
    for (Path file : files) {
      PeerRun theirs = peer.solve(file);
      Proof running = inThisJvm(file);
      Proof command = asCommand(file);
      if (!theirs.proved() || !running.agrees(theirs.value()) || !command.agrees(theirs.value())) {
        throw new IllegalStateException(file + ": " + List.of(theirs, running, command));
      }
      row(
          file,
          running.optimum,
          theirs.seconds(),
          running.seconds,
          theirs.commandSeconds(),
          command.seconds);
      runningRatios.add(theirs.seconds() / running.seconds);
      commandRatios.add(theirs.commandSeconds() / command.seconds);
    }
    System.out.printf(
        "%nTimes as fast as the peer, in the geometric mean: %s in a running JVM, %s as a command%n",
        Table.digits(Averages.geometricMean(runningRatios)),
        Table.digits(Averages.geometricMean(commandRatios)));
  }

  private static Proof inThisJvm(Path path) throws IOException {
    GraphFile file = GraphFiles.read(path);
    ProveResult result = prove(file, 1, LIMIT);
    if (result.upperBound() != result.value()) {
      throw new IllegalStateException(path + " is still open");
    }
    return new Proof(file.toUserUnits(result.value()), result.seconds());
  }

  /** The vertices are renumbered, so that the order of the file cannot help. */
  private static ProveResult prove(GraphFile file, long seed, double seconds) {
    return Prover.prove(
        LargeGraphs.shuffled(file.graph()),
        2,
        ProveOptions.defaults().withThreads(1).withSeed(seed),
        Seconds.after(seconds),
        ProveListener.NONE);
  }

  /** Runs the launcher as a user would, on the very file that the peer gets. */
  private static Proof asCommand(Path path) throws IOException, InterruptedException {
    Stopwatch clock = new Stopwatch();
    List<String> output =
        Subprocess.lines(
            List.of("./maxccut", "prove", path.toString(), "-c2", "--threads=1", "--json"));
    double seconds = clock.seconds();
    JsonNode result =
        new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .readTree(output.get(output.size() - 1));
    if (!result.required("status").asText().equals("optimal")) {
      throw new IllegalStateException(path + " is still open");
    }
    return new Proof(result.required("value").decimalValue(), seconds);
  }

  private void start(String... columns) {
    Table.start("Seconds on one thread", columns);
    lines.add(String.join(",", columns));
  }

  /** The file is written anew after each row, so that a run that is stopped keeps its rows. */
  private void row(Path file, BigDecimal optimum, double... seconds) throws IOException {
    List<Object> cells = new ArrayList<>();
    cells.add(file.getFileName().toString().replaceFirst("\\.mc$", ""));
    cells.add(GraphFiles.read(file).graph().vertexCount());
    cells.add(optimum.stripTrailingZeros().toPlainString());
    Arrays.stream(seconds).mapToObj(Table::digits).forEach(cells::add);
    Table.row(cells.toArray());
    lines.add(CSVFormat.DEFAULT.format(cells.toArray()));
    if (csv != null) {
      Files.write(csv, lines);
    }
  }
}
