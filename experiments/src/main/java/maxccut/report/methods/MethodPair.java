package maxccut.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import maxccut.report.stats.ConfidenceInterval;
import maxccut.report.stats.RankTests;

/**
 * The paired test of two methods, on the instances that both have run on. An instance is one
 * observation, however many seeds it has.
 *
 * @param ahead the method that has the larger sum of ranks
 * @param adjustedP corrected for the number of pairs, by Holm's method
 */
record MethodPair(
    String ahead, String behind, int wins, int ties, int losses, double p, double adjustedP) {

  /** Tests each pair of methods that share an instance. */
  static List<MethodPair> all(List<String> methods, List<InstanceRuns> instances) {
    List<MethodPair> pairs = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      for (String second : methods.subList(i + 1, methods.size())) {
        String first = methods.get(i);
        double[] leads = leads(first, second, instances);
        if (leads.length > 0) {
          pairs.add(
              RankTests.signedRankSum(leads) >= 0
                  ? test(first, second, leads)
                  : test(second, first, leads(second, first, instances)));
        }
      }
    }
    double[] adjusted = RankTests.holm(pairs.stream().mapToDouble(MethodPair::p).toArray());
    return IntStream.range(0, pairs.size()).mapToObj(i -> pairs.get(i).with(adjusted[i])).toList();
  }

  private static double[] leads(String first, String second, List<InstanceRuns> instances) {
    return instances.stream()
        .filter(instance -> instance.has(first) && instance.has(second))
        .mapToDouble(instance -> instance.of(first).leadOver(instance.of(second)))
        .toArray();
  }

  private static MethodPair test(String ahead, String behind, double[] leads) {
    int wins = (int) DoubleStream.of(leads).filter(lead -> lead > 0).count();
    int losses = (int) DoubleStream.of(leads).filter(lead -> lead < 0).count();
    double p = RankTests.signedRank(leads);
    return new MethodPair(ahead, behind, wins, leads.length - wins - losses, losses, p, p);
  }

  private MethodPair with(double adjusted) {
    return new MethodPair(ahead, behind, wins, ties, losses, p, adjusted);
  }

  int instances() {
    return wins + ties + losses;
  }

  boolean isSignificant() {
    return adjustedP < ConfidenceInterval.SIGNIFICANCE;
  }

  /** Returns on how many instances a method must win for any of so many tests to show it. */
  static int fewestInstances(int pairs) {
    int instances = 1;
    while (Math.scalb((double) pairs, 1 - instances) >= ConfidenceInterval.SIGNIFICANCE) {
      instances++;
    }
    return instances;
  }
}
