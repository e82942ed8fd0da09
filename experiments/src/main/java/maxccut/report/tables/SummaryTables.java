package maxccut.report.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import maxccut.report.data.Fact;
import maxccut.report.data.Measure;
import maxccut.report.data.Row;
import maxccut.report.data.Tally;
import maxccut.report.data.Tally.Count;
import maxccut.report.tables.Grid.Cell;
import maxccut.run.store.Settings;
import maxccut.run.store.Weights;
import tech.tablesaw.api.DoubleColumn;

/** The paper's tables that count instances per kind of weights and c. */
public final class SummaryTables {

  private record Group(Cell label, Tally members) {}

  private final Tally tally;
  private final String macroSuffix;
  private final List<List<Group>> blocks = new ArrayList<>();

  /** The paper defines each table twice: ordered by kind of weights, and ordered by c. */
  private SummaryTables(Tally tally, boolean byWeights) {
    this.tally = tally;
    this.macroSuffix = byWeights ? "Type" : "C";
    Map<Object, List<Group>> groups = byWeights ? new LinkedHashMap<>() : new TreeMap<>();
    for (Weights weights : Weights.values()) {
      for (int c : tally.colorCounts()) {
        String name = Settings.flagValue(weights);
        Cell label = new Cell(name + " c = " + c, name + " $c = " + c + "$", false);
        Tally members = tally.group(weights, c);
        if (members.size() > 0) {
          groups
              .computeIfAbsent(byWeights ? weights : c, unused -> new ArrayList<>())
              .add(new Group(label, members));
        }
      }
    }
    blocks.addAll(groups.values());
    blocks.add(List.of(new Group(Cell.of("sum"), tally)));
  }

  /**
   * Returns the table of improvements, and those on flips if there was a run of LS.
   *
   * @param toTheEnd whether LS went on after its first flip; if not, its largest says nothing
   */
  public static List<Grid> of(List<Row> rows, boolean withLs, boolean toTheEnd) {
    List<Grid> grids = new ArrayList<>();
    for (boolean byWeights : List.of(true, false)) {
      SummaryTables tables = new SummaryTables(Tally.of(rows), byWeights);
      grids.add(tables.improvements());
      if (withLs) {
        grids.add(
            tables.histogram(
                "first",
                "Instances by the size of the first flip that LS found.",
                Fact.LS_IMPROVES,
                Measure.FIRST_FLIP_SIZE));
        if (toTheEnd) {
          grids.add(
              tables.histogram(
                  "largest",
                  "Instances by the size of the largest flip that LS found.",
                  Fact.LS_IMPROVES,
                  Measure.LARGEST_FLIP_SIZE));
        }
        grids.add(
            tables.histogram(
                "firstILPBad",
                "Instances that LS improved and the ILP did not, by the size of the first flip.",
                Fact.ONLY_LS_IMPROVES,
                Measure.FIRST_FLIP_SIZE));
      }
    }
    return grids;
  }

  private Grid improvements() {
    return new Layout<Group>()
        .add("", Group::label)
        .rule()
        .add('c', "improvable", count(Fact.IMPROVABLE))
        .add('c', "I$_1$", count(Fact.FIRST_FLIP_WITHIN_10_S))
        .add('c', "I$_2$", count(Fact.FIRST_FLIP_WITHIN_10_TO_60_S))
        .add('c', "I$_3$", count(Fact.FIRST_FLIP_AFTER_60_S))
        .add('c', "LS", count(Fact.LS_IMPROVES))
        .add('c', "ILP", count(Fact.ILP_IMPROVES))
        .blocks(
            "improvement" + macroSuffix,
            "Instances whose start is below the ILP's bound (improvable); where LS first improved it"
                + " within 10 s (I1), in 10 to 60 s (I2) or later (I3); and where LS and the ILP"
                + " improved it. A question mark stands for instances of which that is not known.",
            blocks);
  }

  private static Function<Group, String> count(Fact fact) {
    return group -> group.members.count(fact).text();
  }

  private Grid histogram(String macro, String caption, Fact fact, Measure size) {
    DoubleColumn known = tally.where(fact).known(size);
    Layout<Group> layout = new Layout<Group>().add("", Group::label).rule();
    String note = " There are none.";
    if (!known.isEmpty()) {
      note = "";
      IntStream.rangeClosed((int) known.min(), (int) known.max())
          .forEach(k -> layout.add("" + k, group -> group.members.where(fact).count(size, k)));
    }
    if (withUnknownSize(tally, fact, size) > 0) {
      note = " The last column counts instances whose flips are unpublished or not known yet.";
      layout.add("?", group -> withUnknownSize(group.members, fact, size));
    }
    return layout.blocks(macro + macroSuffix, caption + note, blocks);
  }

  private static int withUnknownSize(Tally group, Fact fact, Measure size) {
    Count count = group.count(fact);
    return count.known() + count.unknown() - group.where(fact).known(size).size();
  }
}
