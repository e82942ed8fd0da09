package maxccut.report.handover;

import static maxccut.report.data.Figures.listed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import maxccut.report.data.Facet;
import maxccut.report.data.Family;
import maxccut.run.handover.Study;
import maxccut.run.store.Times;

/** Answers the study's question in two sentences: over all trials, and family by family. */
final class Verdicts {
  private final List<Score> scores;
  private final List<String> strategies;

  /** The strategy of the first method alone, and what a sentence calls that method. */
  private final String alone;

  private final String first;
  private final String budget;

  /** The families on which handing over clearly pays, each with the strategy that pays most. */
  private final Map<Family, String> paying = new EnumMap<>(Family.class);

  private final Map<Family, List<Score>> families = new EnumMap<>(Family.class);

  Verdicts(List<Score> scores, Study.Rules rules) {
    this.scores = scores;
    this.strategies = rules.strategies();
    this.alone = rules.alone();
    this.first = rules.firstName();
    this.budget = Times.exact(rules.budgetSeconds());
    Score.byFamily(scores)
        .forEach(facets -> families.put(facets.get(0).family(), Facet.all(facets)));
    families.forEach((family, own) -> best(own, true).ifPresent(best -> paying.put(family, best)));
  }

  /** Returns the finding in a few words. */
  String title() {
    if (scores.isEmpty()) {
      return "No trial can be counted yet";
    }
    if (paying.isEmpty()) {
      return "On no family does LS clearly beat " + first + " alone" + harm();
    }
    return "Handing over to LS clearly pays on %s graphs%s"
        .formatted(
            listed(paying.keySet().stream().map(Family::label).toList()),
            paying.size() < families.size() ? " only" : "");
  }

  /** Names the strategies that are clearly behind the first method alone over all trials. */
  private String harm() {
    List<String> worse =
        strategies.stream()
            .filter(strategy -> Lead.of(scores, alone, strategy).isClear(strategies.size()))
            .toList();
    return worse.isEmpty() ? "" : "; over all graphs, it is clearly worse to " + actions(worse);
  }

  private static String actions(List<String> strategies) {
    List<String> shares = strategies.stream().filter(s -> !s.equals(Study.ALTERNATE)).toList();
    List<String> actions = new ArrayList<>();
    if (!shares.isEmpty()) {
      actions.add("hand over at " + listed(shares));
    }
    if (shares.size() < strategies.size()) {
      actions.add("alternate");
    }
    return String.join(", or to ", actions);
  }

  String answer() {
    return scores.isEmpty() ? title() + "." : overall() + " " + byFamily();
  }

  private String overall() {
    String best = best(scores, true).or(() -> best(scores, false)).orElseThrow();
    Lead lead = Lead.of(scores, best, alone);
    String figures =
        "%s%% against %s alone on average, better in %d and worse in %d of %d trials"
            .formatted(lead.mean(), first, lead.better(), lead.worse(), lead.trials());
    if (!lead.isClear(strategies.size())) {
      return "With %s in all, no strategy is clearly better than %s alone over all graphs; the best is %s (%s)."
          .formatted(budget, first, name(best), figures);
    }
    return "With %s in all, %s does best (%s)%s."
        .formatted(budget, name(best), figures, rivals(scores, best));
  }

  private String byFamily() {
    if (paying.isEmpty()) {
      return title() + ".";
    }
    List<String> parts = new ArrayList<>();
    families.forEach(
        (family, own) -> {
          String best = paying.get(family);
          if (best != null) {
            parts.add(
                "%s graphs (%s%% by %s%s)"
                    .formatted(
                        family.label(),
                        Lead.of(own, best, alone).mean(),
                        name(best),
                        rivals(own, best)));
          }
        });
    return "LS clearly pays on %s%s%s."
        .formatted(
            listed(parts),
            paying.size() < families.size() ? ", and on no other family" : "",
            harm());
  }

  /** Returns the strategy with the largest mean, if need be among those that clearly pay. */
  private Optional<String> best(List<Score> own, boolean clearly) {
    return strategies.stream()
        .filter(strategy -> !clearly || Lead.of(own, strategy, alone).isClear(strategies.size()))
        .max(Comparator.comparingDouble(s -> Lead.of(own, s, alone).meanPercent()));
  }

  /** Names the strategies that the best one does not clearly beat. */
  private String rivals(List<Score> own, String best) {
    List<String> close =
        strategies.stream()
            .filter(other -> !other.equals(best))
            .filter(other -> !Lead.of(own, best, other).isClear(strategies.size() - 1))
            .map(other -> other.equals(Study.ALTERNATE) ? name(other) : other)
            .toList();
    return close.isEmpty() ? "" : ", not clearly ahead of " + listed(close);
  }

  private static String name(String strategy) {
    return strategy.equals(Study.ALTERNATE) ? "alternating" : "handing over at " + strategy;
  }
}
