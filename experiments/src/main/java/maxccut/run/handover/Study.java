package maxccut.run.handover;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.kflip.Engine;
import maxccut.run.store.Environment;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Json;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;

/**
 * When should a method hand over to LS? This is a view of a folder's records, trial by trial, and
 * the content of {@code study.json}, which is all that a published study needs.
 *
 * @param trials all that have been asked for, finished or not
 */
public record Study(
    int formatVersion,
    Rules rules,
    List<Environment> environments,
    List<GraphEntry> graphs,
    List<Trial> trials) {
  /**
   * The latest version of this file's format. Version 1 has no first method, and version 2 no flags
   * by their keys.
   */
  public static final int FORMAT_VERSION = 3;

  /** The usual first method, and its strategy of never handing over. */
  public static final String MOH_ALONE = "moh";

  /** The strategy in which MOH and LS take turns. */
  public static final String ALTERNATE = "alternate";

  /**
   * What all trials have in common.
   *
   * @param budgetSeconds the time of the first method and LS together
   * @param percents the shares of the budget after which the first method hands over, ascending
   * @param first that method; null for MOH
   */
  public record Rules(
      double budgetSeconds, List<Integer> percents, Engine engine, @Nullable String first) {
    public Rules {
      percents = percents.stream().distinct().sorted().toList();
      requireNonNull(engine, "no engine");
      first = MOH_ALONE.equals(first) ? null : first;
    }

    public Rules(double budgetSeconds, List<Integer> percents, Engine engine) {
      this(budgetSeconds, percents, engine, null);
    }

    /** Returns the strategy that never hands over, against which the others are measured. */
    public String alone() {
      return first == null ? MOH_ALONE : first;
    }

    /** Returns what a sentence calls the first method. */
    public String firstName() {
      return first == null ? "MOH" : first;
    }

    /** Returns the strategies that use LS. Only MOH can be paused, and so take turns. */
    public List<String> strategies() {
      return Stream.concat(
              percents.stream().map(Rules::strategyAt),
              first == null ? Stream.of(ALTERNATE) : Stream.<String>empty())
          .toList();
    }

    static String strategyAt(int percent) {
      return percent + "%";
    }

    String flags() {
      return "--time %s --at %s --engine %s%s"
          .formatted(
              Times.exact(budgetSeconds),
              percents.stream().map(String::valueOf).collect(Collectors.joining(",")),
              Settings.flagValue(engine),
              first == null ? "" : " --first " + first);
    }
  }

  /**
   * All strategies on one instance with one seed.
   *
   * @param graph the graph's id
   * @param result null until it has finished
   */
  public record Trial(String graph, int colors, long seed, @Nullable TrialResult result) {}

  /**
   * What a trial found.
   *
   * @param commit a label of a build, or unknown; several are set apart by a comma and a space
   * @param finishes by strategy
   */
  public record TrialResult(
      String commit, double seconds, @Nullable Double cpuSeconds, Map<String, Finish> finishes) {
    public boolean starved() {
      return RunRecord.isStarved("time-limit", seconds, cpuSeconds, seconds);
    }

    public Finish finish(String strategy) {
      return requireNonNull(finishes.get(strategy), () -> "a trial lacks " + strategy);
    }
  }

  /**
   * How a strategy ended, in the graph's integer weights.
   *
   * @param flipGain what the flips of LS have added to the colorings that it was handed
   * @param handovers how often LS took over
   */
  public record Finish(
      @JsonProperty(required = true) long value,
      @JsonProperty(required = true) long flipGain,
      @JsonProperty(required = true) int handovers) {}

  public Study {
    requireNonNull(rules, "no rules");
    environments = List.copyOf(environments);
    graphs = List.copyOf(graphs);
    trials = List.copyOf(trials);
    for (Trial trial : trials) {
      GraphEntry.find(graphs, trial.graph());
      TrialResult result = trial.result();
      if (result != null) {
        result.finish(rules.alone());
        rules.strategies().forEach(result::finish);
      }
    }
  }

  /** Returns the study of a folder's records, or without those that of its file. */
  public static Study read(RunFolder folder) {
    return StudyRecords.areIn(folder)
        ? StudyRecords.gather(folder, folder.readManifest())
        : Json.read(folder.study(), Study.class, FORMAT_VERSION);
  }

  public void write(RunFolder folder) throws IOException {
    RunFolder.write(folder.study(), Json.pretty(this));
  }

  /** Returns the result of each finished trial, under that trial without a result. */
  Map<Trial, TrialResult> results() {
    Map<Trial, TrialResult> results = new HashMap<>();
    for (Trial trial : trials) {
      if (trial.result() != null) {
        results.put(new Trial(trial.graph(), trial.colors(), trial.seed(), null), trial.result());
      }
    }
    return results;
  }

  public GraphEntry graphOf(Trial trial) {
    return GraphEntry.find(graphs, trial.graph());
  }
}
