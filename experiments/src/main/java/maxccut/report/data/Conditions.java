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

  public double limitSeconds() {
    return Objects.requireNonNullElse(settings.timeSeconds(), 0.0);
  }

  public boolean hasThePapersTime() {
    return limitSeconds() >= PAPER_LIMIT_SECONDS;
  }

  /** Returns the time limit of LS. */
  public double climbSeconds() {
    return Objects.requireNonNullElse(settings.lsTimeSeconds(), limitSeconds());
  }

  /** Returns whether LS only settles whether a start can be improved, and goes no further. */
  public boolean stopsAtFirstFlip() {
    return settings.settles();
  }

  public boolean isStarved(Row row, RunKind kind) {
    return isStarved(row.outcome(kind), kind.id(), kind.isClimb());
  }

  private boolean isStarved(RunResult.Outcome outcome, String method, boolean climbs) {
    double limit = climbs ? climbSeconds() : limitSeconds();
    if (method.equals(RunKind.BOUND.id())) {
      limit = Objects.requireNonNullElse(settings.boundTimeSeconds(), limit);
    }
    return outcome.seconds() != null
        && RunRecord.isStarved(outcome.status(), outcome.seconds(), outcome.cpuSeconds(), limit);
  }

  /** Returns the sentences that every table carries: the settings, and all that is amiss. */
  public String describe(List<RunResult> runs) {
    List<String> sentences = new ArrayList<>(List.of(settings.describe()));
    long seeds = runs.stream().map(RunResult::seed).distinct().count();
    if (seeds > 1) {
      sentences.add("Seeds in all: " + seeds + ".");
    }
    sentences.addAll(warningsOn(commits(runs)));
    long starved =
        runs.stream()
            .filter(run -> isStarved(run.outcome(), run.method(), run.climb() != null))
            .count();
    if (starved > 0) {
      sentences.add(
          "Starved runs, which got clearly less processor time than their limit: " + starved + ".");
    }
    long cramped =
        finished(runs).filter(outcome -> outcome.status().equals("memory-limit")).count();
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
  private SortedSet<String> commits(List<RunResult> runs) {
    Stream<String> commits =
        finished(runs).allMatch(outcome -> outcome.commit() == null)
            ? environments.stream().map(Environment::commit)
            : finished(runs)
                .map(outcome -> Objects.requireNonNullElse(outcome.commit(), Build.UNKNOWN));
    return commits.collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<RunResult.Outcome> finished(List<RunResult> runs) {
    return runs.stream().map(RunResult::outcome).filter(RunResult.Outcome::finished);
  }
}
