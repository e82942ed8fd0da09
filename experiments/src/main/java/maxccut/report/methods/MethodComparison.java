package maxccut.report.methods;

import static maxccut.report.data.Figures.listed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import maxccut.report.data.Figures;
import maxccut.report.data.RunResult;

/** How a run's methods compare in the values that they find. Pending runs are left out. */
public final class MethodComparison {
  /** The instances on which some run has a value. */
  final List<InstanceRuns> instances;

  /** The instances that every method has run on. Only there do means and shares compare. */
  final List<InstanceRuns> common;

  /** The best first, by mean rank; without common instances, in the order of running. */
  final List<String> methods;

  final List<MethodPair> pairs;
  private final List<MethodSummary> summaries;

  /** Takes all runs of a folder, and a test for the names of the methods to compare. */
  public MethodComparison(List<RunResult> runs, Predicate<String> isCompared) {
    instances =
        RunResult.byInstance(runs).stream()
            .flatMap(own -> InstanceRuns.of(own, isCompared).stream())
            .toList();
    List<String> names =
        instances.stream().flatMap(one -> one.byMethod().keySet().stream()).distinct().toList();
    common = instances.stream().filter(one -> names.stream().allMatch(one::has)).toList();
    summaries =
        common.isEmpty()
            ? List.of()
            : names.stream()
                .map(name -> new MethodSummary(name, common))
                .sorted(Comparator.comparingDouble(MethodSummary::meanRank))
                .toList();
    methods = common.isEmpty() ? names : summaries.stream().map(MethodSummary::name).toList();
    pairs = MethodPair.all(methods, instances);
  }

  public int methodCount() {
    return methods.size();
  }

  /** Returns the methods, the best first; or none if no instance has been run by all. */
  public List<MethodSummary> summaries() {
    return summaries;
  }

  /** Returns the most ended runs that a method has on one instance. */
  int seeds() {
    return all().mapToInt(SeedRuns::size).max().orElse(0);
  }

  Stream<SeedRuns> all() {
    return instances.stream().flatMap(instance -> instance.byMethod().values().stream());
  }

  /** Returns the result in a few sentences. */
  public List<String> answer() {
    if (methods.isEmpty()) {
      return List.of("There is no coloring to compare.");
    }
    if (common.isEmpty()) {
      return List.of(
          "No instance has been run by all %d methods, so they are compared only in pairs."
              .formatted(methods.size()));
    }
    List<String> sentences = new ArrayList<>(List.of(onTheLeader()));
    if (methods.size() > 1) {
      sentences.add(onSignificance());
    }
    List<String> failing =
        summaries.stream()
            .filter(method -> method.withoutValue() > 0)
            .map(m -> "%d of %d runs of %s".formatted(m.withoutValue(), m.runs(), m.name()))
            .toList();
    if (!failing.isEmpty()) {
      sentences.add(listed(failing) + " failed or found no coloring.");
    }
    return sentences;
  }

  private String onTheLeader() {
    MethodSummary first = summaries.get(0);
    String scope = Figures.counted(common.size(), "instance");
    if (seeds() > 1) {
      scope += " with " + seeds() + " seeds";
    }
    String figures =
        "reaches the best known value in %d of %s"
            .formatted(first.hits().size(), Figures.counted(first.runs(), "run"));
    if (first.meanGap() > 0) {
      figures +=
          ", and misses it by %s%% on average".formatted(Figures.rounded(first.meanGap(), 2));
    }
    if (methods.size() == 1) {
      return "On %s, %s %s.".formatted(scope, first.name(), figures);
    }
    List<String> leaders =
        summaries.stream()
            .filter(method -> method.meanRank() - first.meanRank() < 1e-9)
            .map(MethodSummary::name)
            .toList();
    return leaders.size() == 1
        ? "On %s, %s ranks first of %d methods. It %s."
            .formatted(scope, first.name(), methods.size(), figures)
        : "On %s, %s share the first rank. Of these, %s %s."
            .formatted(scope, listed(leaders), first.name(), figures);
  }

  private String onSignificance() {
    int fewest = MethodPair.fewestInstances(pairs.size());
    if (pairs.stream().allMatch(pair -> pair.instances() < fewest)) {
      return "No difference can be significant on so few instances: that takes at least %d."
          .formatted(fewest);
    }
    String first = methods.get(0);
    List<String> beaten =
        pairs.stream()
            .filter(pair -> pair.isSignificant() && pair.ahead().equals(first))
            .map(MethodPair::behind)
            .toList();
    List<String> rest =
        methods.stream().skip(1).filter(method -> !beaten.contains(method)).toList();
    if (beaten.isEmpty()) {
      return "%s is not significantly better than any other method.".formatted(first);
    }
    return rest.isEmpty()
        ? "%s is significantly better than %s."
            .formatted(first, beaten.size() == 1 ? beaten.get(0) : "each of the others")
        : "%s is significantly better than %s, but not than %s."
            .formatted(first, listed(beaten), listed(rest));
  }
}
