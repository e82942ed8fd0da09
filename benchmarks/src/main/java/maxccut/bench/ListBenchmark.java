package maxccut.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Table;
import maxccut.internal.Stopwatch;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.report.data.Csv;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code prove} each instance of a list, renumbered and on one thread in a running JVM, and
 * has {@code verify} check each optimum. A list's c may be {@code any}, for a clustering. Each row
 * goes to the CSV file at once, and a later run skips the rows that are there.
 */
record ListBenchmark(Bench flags) {
  private static final String[] COLUMNS = {
    "file", "c", "listed", "listed_closed", "value", "bound", "seconds", "verify_seconds"
  };

  void run() throws IOException {
    Path list = requireNonNull(flags.listed, "--listed is missing");
    Path csv = requireNonNull(flags.csv, "--csv is missing");
    if (!Files.exists(csv)) {
      Files.write(csv, List.of(String.join(",", COLUMNS)));
    }
    List<String> done = Csv.read(csv, ListBenchmark::key);
    Table table = new Table("Proofs", COLUMNS);
    EngineBenchmark.warmUp("Prove");
    for (CSVRecord row : Csv.read(list, row -> row)) {
      if (!done.contains(key(row)) && Instance.matches(row, flags.only)) {
        table.row(prove(list.resolveSibling(row.get("file")), row));
        List<String> lines = table.csv();
        Files.write(csv, List.of(lines.get(lines.size() - 1)), StandardOpenOption.APPEND);
      }
    }
  }

  private static String key(CSVRecord row) {
    return row.get("file") + ":" + row.get("c");
  }

  private @Nullable Object[] prove(Path graph, CSVRecord row) throws IOException {
    GraphFile file = GraphFile.of(LargeGraphs.shuffled(GraphFiles.read(graph).graph()));
    CutProblem problem =
        row.get("c").equals("any")
            ? CutProblem.clustering(file)
            : CutProblem.of(file).withColors(Integer.parseInt(row.get("c")));
    Path certificate = Files.createTempFile("maxccut-bench-", ".json");
    try {
      CutResult proof;
      try (Writer out = Files.newBufferedWriter(certificate)) {
        CutRequest request =
            CutRequest.of(problem).withThreads(1).withSeed(flags.seed).withCertificate(out);
        proof = CutService.prove(request, Bench.after(requireNonNullElse(flags.seconds, 60.0)));
      }
      return new @Nullable Object[] {
        row.get("file"),
        row.get("c"),
        row.get("value"),
        row.get("closed"),
        proof.value().orElseThrow().toPlainString(),
        proof.bound().orElseThrow().toPlainString(),
        proof.seconds(),
        proof.status().equals("optimal") ? secondsToVerify(problem, proof, certificate) : null
      };
    } finally {
      Files.delete(certificate);
    }
  }

  private static double secondsToVerify(CutProblem problem, CutResult proof, Path certificate) {
    Stopwatch clock = new Stopwatch();
    CutResult check = CutService.verify(problem, proof.coloring().orElseThrow(), certificate);
    if (!check.status().equals("optimal")) {
      throw new IllegalStateException("verify does not confirm the optimum: " + check.refusal());
    }
    return clock.seconds();
  }
}
