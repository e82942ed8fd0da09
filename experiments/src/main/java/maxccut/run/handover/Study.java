package maxccut.run.handover;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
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
 * The content of {@code study.json}: when should MOH hand over to LS?
 *
 * @param trials all that have been asked for, finished or not
 */
public record Study(
    int formatVersion,
    Rules rules,
    List<Environment> environments,
    List<GraphEntry> graphs,
    List<Trial> trials) {
  /** The version of this file's format. */
  public static final int FORMAT_VERSION = 1;

  /** The strategy that never hands over, against which the others are measured. */
  public static final String MOH_ALONE = "moh";

  /** The strategy of {@link Alternation}. */
  public static final String ALTERNATE = "alternate";

  /**
   * What all trials have in common.
   *
   * @param budgetSeconds the time of MOH and LS together
   * @param percents the shares of the budget after which MOH hands over, ascending
   */
  public record Rules(double budgetSeconds, List<Integer> percents, Engine engine) {
    public Rules {
      percents = percents.stream().distinct().sorted().toList();
      requireNonNull(engine, "no engine");
    }

    /** Returns the strategies that use LS. */
    public List<String> strategies() {
      return Stream.concat(percents.stream().map(Rules::strategyAt), Stream.of(ALTERNATE)).toList();
    }

    static String strategyAt(int percent) {
      return percent + "%";
    }

    /** Returns the longest that a trial takes. Its hand-overs share one run of MOH. */
    public double trialSeconds() {
      return budgetSeconds
          * (2 + percents.stream().mapToInt(percent -> 100 - percent).sum() / 100.0);
    }

    String flags() {
      return "--time %s --at %s --engine %s"
          .formatted(
              Times.exact(budgetSeconds),
              percents.stream().map(String::valueOf).collect(Collectors.joining(",")),
              Settings.flagValue(engine));
    }
  }

  /**
   * All strategies on one instance with one seed.
   *
   * @param graph the graph's id
   * @param result null until it has finished
   */
  public record Trial(String graph, int colors, long seed, @Nullable TrialResult result) {
    Trial with(@Nullable TrialResult other) {
      return new Trial(graph, colors, seed, other);
    }
  }

  /**
   * What a trial found.
   *
   * @param commit a {@link Build#label}, or unknown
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
   * @param handovers how often LS took over from MOH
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
        result.finish(MOH_ALONE);
        rules.strategies().forEach(result::finish);
      }
    }
  }

  public static Study read(RunFolder folder) {
    return Json.read(folder.study(), Study.class, FORMAT_VERSION);
  }

  void write(RunFolder folder) throws IOException {
    RunFolder.write(folder.study(), Json.pretty(this));
  }

  public GraphEntry graphOf(Trial trial) {
    return GraphEntry.find(graphs, trial.graph());
  }

  /** Enters a finished trial in place of the planned one. */
  Study with(Trial planned, TrialResult result, Environment environment) {
    return new Study(
        FORMAT_VERSION,
        rules,
        Stream.concat(environments.stream(), Stream.of(environment)).distinct().toList(),
        graphs,
        trials.stream().map(trial -> trial.equals(planned) ? trial.with(result) : trial).toList());
  }
}
