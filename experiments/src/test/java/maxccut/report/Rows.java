package maxccut.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import maxccut.backend.Backend;
import maxccut.kflip.Engine;
import maxccut.report.data.Conditions;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.RunResult;
import maxccut.report.tables.Grid;
import maxccut.run.store.Settings;
import maxccut.run.store.Weights;

/** Rows with chosen figures. */
final class Rows {
  /** A name with all that LaTeX, HTML and CSV give a meaning to. */
  static final String AWKWARD = "[a]_b&c%d#e$f{g}~^\\input \"é\",--ß中</script><b id=x>{{data}}.csv";

  private Rows() {}

  /** Takes the figures "moh ls ilp1 ub1 ilp2 ub2", with ? for a run that has not finished. */
  static Row row(String graph, int colors, String figures, RunResult.ReportedFlip... flips) {
    String[] words = figures.split(" ", -1);
    Map<RunKind, RunResult.Outcome> outcomes =
        Map.of(
            RunKind.MOH,
            outcome(words[0], null),
            RunKind.LS,
            outcome(words[1], null),
            RunKind.ILP1,
            outcome(words[2], words[3]),
            RunKind.ILP2,
            outcome(words[4], words[5]));
    return row(
        new Row(graph, colors, 9, 12, Weights.UNIT, Map.of()),
        outcomes,
        words[1].equals("?") ? null : new RunResult.Climb(List.of(flips), 4));
  }

  /** Adds runs to a row, and gives the climb to those of LS. */
  static Row row(Row row, Map<RunKind, RunResult.Outcome> outcomes, RunResult.Climb climb) {
    Map<RunKind, RunResult> runs = new EnumMap<>(RunKind.class);
    runs.putAll(row.runs());
    outcomes.forEach(
        (kind, outcome) ->
            runs.put(kind, RunResult.of(row.key(), kind, outcome, kind.isClimb() ? climb : null)));
    return new Row(
        row.graph(), row.colors(), row.vertexCount(), row.edgeCount(), row.weights(), runs);
  }

  /** Adds a run of the paper's engine. */
  static Row withPaperEngine(Row row, String value, int radius, RunResult.ReportedFlip... flips) {
    return row(
        row,
        Map.of(RunKind.LS_PAPER, outcome(value, null)),
        new RunResult.Climb(List.of(flips), radius));
  }

  /**
   * Returns a method's runs with two colors, for the seeds from 1 on. Each takes 10 s, and has its
   * value after as many seconds as its seed says.
   *
   * @param values a value, "failed" or "pending" for each seed
   */
  static List<RunResult> runs(String graph, String method, String values) {
    List<RunResult> runs = new ArrayList<>();
    for (String word : values.strip().split(" ", -1)) {
      RunResult.Outcome outcome =
          switch (word) {
            case "failed" -> RunResult.Outcome.FAILED;
            case "pending" -> RunResult.Outcome.PENDING;
            default ->
                new RunResult.Outcome("time-limit", new BigDecimal(word), null, 10.0, 10.0, null);
          };
      int seed = runs.size() + 1;
      Double best = outcome.finished() ? Double.valueOf(seed) : null;
      runs.add(new RunResult(graph, 2, method, seed, outcome, best, null, null, null, ""));
    }
    return runs;
  }

  /** Returns the report on the rows of one seed, and on further runs. */
  static Report report(List<Row> rows, List<RunResult> further, String provenance) {
    List<RunResult> runs = new ArrayList<>();
    rows.forEach(row -> runs.addAll(row.runs().values()));
    runs.addAll(further);
    return new Report(rows, rows, runs, provenance, Conditions.PAPER);
  }

  /** Returns the row of an instance that has none of the paper's runs. */
  static Row bare(String graph) {
    return new Row(graph, 2, 9, 12, Weights.UNIT, Map.of());
  }

  static Conditions conditions(double seconds, Engine engine, Backend backend) {
    return new Conditions(
        new Settings(seconds, null, 1L, engine, backend, backend.name(), null), List.of());
  }

  /** Returns the lines of a table. A star before a cell marks it as bold. */
  static List<String> lines(Grid grid) {
    return grid.blocks().stream()
        .flatMap(List::stream)
        .map(line -> line.stream().map(c -> (c.bold() ? "*" : "") + c.text()).collect(joining("|")))
        .toList();
  }

  static RunResult.ReportedFlip flip(int size, double seconds) {
    return new RunResult.ReportedFlip(size, BigDecimal.ONE, seconds);
  }

  private static RunResult.Outcome outcome(String value, String bound) {
    return value.equals("?")
        ? RunResult.Outcome.PENDING
        : new RunResult.Outcome(
            "time-limit",
            new BigDecimal(value),
            bound == null ? null : new BigDecimal(bound),
            1.0,
            0.95,
            "0123abcd-dirty");
  }
}
