package maxccut.report.methods;

import static tech.tablesaw.aggregate.AggregateFunctions.mean;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import maxccut.report.data.Figures;
import maxccut.report.methods.SeedRuns.EndedRun;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** One method over the instances that all methods have run on. Each instance weighs the same. */
public final class MethodSummary {
  private static final String RANK = "rank";
  private static final String GAP = "gap";
  private static final String SECONDS = "seconds";

  private final String name;
  private final List<SeedRuns> instances;
  private final Table figures;

  MethodSummary(String name, List<InstanceRuns> common) {
    this.name = name;
    this.instances = common.stream().map(instance -> instance.of(name)).toList();
    this.figures =
        Table.create(
            DoubleColumn.create(RANK, common.stream().mapToDouble(instance -> instance.rank(name))),
            DoubleColumn.create(GAP, instances.stream().mapToDouble(SeedRuns::meanGap)),
            DoubleColumn.create(SECONDS, instances.stream().mapToDouble(MethodSummary::seconds)));
  }

  private static double seconds(SeedRuns runs) {
    return runs.ended().stream()
        .filter(run -> run.seconds() != null)
        .mapToDouble(EndedRun::seconds)
        .average()
        .orElse(Double.NaN);
  }

  public String name() {
    return name;
  }

  int runs() {
    return instances.stream().mapToInt(SeedRuns::size).sum();
  }

  int withoutValue() {
    return instances.stream().mapToInt(SeedRuns::withoutValue).sum();
  }

  double meanRank() {
    return meanOf(RANK);
  }

  /** Returns NaN if it has no value on some instance: a mean over the rest would not compare. */
  double meanGap() {
    return figures.column(GAP).countMissing() > 0 ? Double.NaN : meanOf(GAP);
  }

  /** Returns the mean time of a run that did not fail, with that of its start. */
  double meanSeconds() {
    return meanOf(SECONDS);
  }

  private double meanOf(String column) {
    return mean.summarize(figures.doubleColumn(column));
  }

  /** Returns the runs that reached the best known value. */
  List<EndedRun> hits() {
    return instances.stream().flatMap(runs -> runs.hits().stream()).toList();
  }

  int instancesHit() {
    return (int) instances.stream().filter(runs -> !runs.hits().isEmpty()).count();
  }

  /** Returns the gaps to the best known value, in percent, of the runs that have a value. */
  public DoubleStream gaps() {
    return instances.stream().flatMapToDouble(SeedRuns::gaps).filter(Double::isFinite);
  }

  /** Returns how many percent of its runs end within a gap: its performance profile. */
  public double percentWithin(double gap) {
    return percentOfRuns(runs -> runs.gaps().filter(own -> own <= gap).count());
  }

  /** Returns whether each run that reached the best known value has recorded when. */
  public boolean isTimed() {
    return isTimed(hits());
  }

  static boolean isTimed(List<EndedRun> hits) {
    return hits.stream().allMatch(run -> run.bestSeconds() != null);
  }

  /** Returns when its runs reached the best known value, at the latest. */
  public DoubleStream hitSeconds() {
    return hits().stream().mapToDouble(EndedRun::latestSeconds);
  }

  /** Returns how many percent of its runs have reached the best known value by a time. */
  public double percentHitBy(double seconds) {
    return percentOfRuns(
        runs -> runs.hits().stream().filter(run -> run.latestSeconds() <= seconds).count());
  }

  private double percentOfRuns(ToDoubleFunction<SeedRuns> count) {
    return instances.stream()
        .mapToDouble(runs -> 100 * count.applyAsDouble(runs) / runs.size())
        .average()
        .orElseThrow();
  }

  /**
   * Returns the median time of some hits, or NaN. It is exact only if each has recorded its own.
   */
  static double medianSeconds(List<EndedRun> hits) {
    return Figures.median(hits.stream().mapToDouble(EndedRun::latestSeconds));
  }
}
