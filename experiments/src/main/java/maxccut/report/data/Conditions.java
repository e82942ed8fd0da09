package maxccut.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.backend.Backend;
import maxccut.kflip.Engine;
import maxccut.run.store.Build;
import maxccut.run.store.Environment;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;

/** How a set of results came about, as far as that limits what they show. */
public record Conditions(Settings settings, List<Environment> environments) {
  private static final double PAPER_LIMIT_SECONDS = 30 * 60;

  /** The paper's own run. */
  public static final Conditions PAPER =
      new Conditions(
          new Settings(
              PAPER_LIMIT_SECONDS, null, null, Engine.PAPER, Backend.GUROBI, "Gurobi 9.5", null),
          List.of());

  /** Returns the conditions of {@link Row#withPaperEngine}. */
  public Conditions withPaperEngine() {
    return new Conditions(
        new Settings(
            settings.timeSeconds(),
            settings.boundTimeSeconds(),
            settings.seed(),
            Engine.PAPER,
            settings.backend(),
            settings.ilpSolver(),
            settings.starts(),
            settings.lsTimeSeconds(),
            settings.settle()),
        environments);
  }

  public double limitSeconds() {
    return Objects.requireNonNullElse(settings.timeSeconds(), 0.0);
  }

  public boolean hasThePapersTime() {
    return limitSeconds() >= PAPER_LIMIT_SECONDS;
  }

  public boolean isStarved(Row row, RunKind kind) {
    Row.Outcome outcome = row.outcome(kind);
    return outcome.seconds() != null
        && RunRecord.isStarved(
            outcome.status(), outcome.seconds(), outcome.cpuSeconds(), limitSeconds(kind));
  }

  private double limitSeconds(RunKind kind) {
    Double own = kind.isClimb() ? settings.lsTimeSeconds() : null;
    return Objects.requireNonNullElse(
        kind == RunKind.BOUND ? settings.boundTimeSeconds() : own, limitSeconds());
  }

  /** Returns the sentences that every table carries: the settings, and all that is amiss. */
  public String describe(List<Row> rows) {
    List<String> sentences = new ArrayList<>(List.of(settings.describe()));
    sentences.addAll(warningsOn(commits(rows)));
    long starved =
        rows.stream()
            .mapToLong(
                row -> Stream.of(RunKind.values()).filter(kind -> isStarved(row, kind)).count())
            .sum();
    if (starved > 0) {
      sentences.add(
          "Starved runs, which got clearly less processor time than their limit: " + starved + ".");
    }
    long cramped =
        finished(rows).filter(outcome -> outcome.status().equals("memory-limit")).count();
    if (cramped > 0) {
      sentences.add("Runs that ended at their memory limit: " + cramped + ".");
    }
    return String.join(" ", sentences);
  }

  /** Returns a sentence if results do not come from one committed version of the code. */
  public static List<String> warningsOn(SortedSet<String> commits) {
    if (commits.size() > 1) {
      return List.of("The runs mix commits: " + String.join(", ", commits) + ".");
    }
    return commits.stream()
        .filter(commit -> commit.endsWith("-dirty"))
        .map(commit -> "The runs come from an edited tree: " + commit + ".")
        .toList();
  }

  /** Where no record names its commit, the manifest still tells which have worked on the folder. */
  private SortedSet<String> commits(List<Row> rows) {
    Stream<String> commits =
        finished(rows).allMatch(outcome -> outcome.commit() == null)
            ? environments.stream().map(Environment::commit)
            : finished(rows)
                .map(outcome -> Objects.requireNonNullElse(outcome.commit(), Build.UNKNOWN));
    return commits.collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<Row.Outcome> finished(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.outcomes().values().stream())
        .filter(Row.Outcome::finished);
  }
}
