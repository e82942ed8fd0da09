package maxccut.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import maxccut.report.data.Fact;
import maxccut.report.data.Measure;
import maxccut.report.data.Row;
import maxccut.report.data.Tally;
import maxccut.report.data.Tally.Count;
import maxccut.report.tables.Grid.Cell;
import maxccut.run.store.Weights;
import tech.tablesaw.api.DoubleColumn;

/** The paper's tables that count instances per kind of weights and c. */
public final class SummaryTables {
  private static final List<Fact> IMPROVEMENT_COLUMNS =
      List.of(
          Fact.IMPROVABLE,
          Fact.FIRST_FLIP_WITHIN_10_S,
          Fact.FIRST_FLIP_WITHIN_10_TO_60_S,
          Fact.FIRST_FLIP_AFTER_60_S,
          Fact.LS_IMPROVES,
          Fact.ILP_IMPROVES);

  private record Group(Weights weights, int colors) {}

  /** The paper defines each table twice: ordered by kind of weights, and ordered by c. */
  private record Order(String macroSuffix, List<List<Group>> blocks) {}

  private final Tally tally;
  private final boolean firstFlips;
  private final boolean largestFlips;

  private SummaryTables(Tally tally, boolean firstFlips, boolean largestFlips) {
    this.tally = tally;
    this.firstFlips = firstFlips;
    this.largestFlips = largestFlips;
  }

  /**
   * Returns the table of improvements, and those on flips if there was a run of LS.
   *
   * @param toTheEnd whether LS went on after its first flip; if not, its largest says nothing
   */
  public static List<Grid> of(List<Row> rows, boolean withLs, boolean toTheEnd) {
    Tally tally = Tally.of(rows);
    List<Weights> kinds = List.of(Weights.values());
    List<Integer> colorCounts = tally.colorCounts();
    Order byType =
        new Order(
            "Type",
            kinds.stream()
                .map(w -> colorCounts.stream().map(c -> new Group(w, c)).toList())
                .toList());
    Order byColors =
        new Order(
            "C",
            colorCounts.stream()
                .map(c -> kinds.stream().map(w -> new Group(w, c)).toList())
                .toList());
    SummaryTables tables = new SummaryTables(tally, withLs, withLs && toTheEnd);
    List<Grid> grids = new ArrayList<>(tables.all(byType));
    grids.addAll(tables.all(byColors));
    return grids;
  }

  private List<Grid> all(Order order) {
    List<Grid> grids = new ArrayList<>(List.of(improvements(order)));
    if (firstFlips) {
      grids.add(
          histogram(
              "first",
              "Instances by the size of the first flip that LS found.",
              Fact.LS_IMPROVES,
              Measure.FIRST_FLIP_SIZE,
              order));
    }
    if (largestFlips) {
      grids.add(
          histogram(
              "largest",
              "Instances by the size of the largest flip that LS found.",
              Fact.LS_IMPROVES,
              Measure.LARGEST_FLIP_SIZE,
              order));
    }
    if (firstFlips) {
      grids.add(
          histogram(
              "firstILPBad",
              "Instances that LS improved and the ILP did not, by the size of the first flip.",
              Fact.ONLY_LS_IMPROVES,
              Measure.FIRST_FLIP_SIZE,
              order));
    }
    return grids;
  }

  private Grid improvements(Order order) {
    return new Grid(
        "improvement" + order.macroSuffix(),
        "Instances whose start is below the ILP's bound (improvable); where LS first improved it"
            + " within 10 s (I1), in 10 to 60 s (I2) or later (I3); and where LS and the ILP"
            + " improved it. A question mark stands for instances of which that is not known.",
        "r|cccccc",
        List.of("", "improvable", "I$_1$", "I$_2$", "I$_3$", "LS", "ILP"),
        blocks(
            order,
            group ->
                IMPROVEMENT_COLUMNS.stream().map(f -> Cell.of(group.count(f).text())).toList()));
  }

  private Grid histogram(String macro, String caption, Fact fact, Measure size, Order order) {
    DoubleColumn known = tally.where(fact).known(size);
    List<Integer> sizes =
        known.isEmpty()
            ? List.of()
            : IntStream.rangeClosed((int) known.min(), (int) known.max()).boxed().toList();
    boolean anyUnknown = withUnknownSize(tally, fact, size) > 0;
    List<String> header = new ArrayList<>(List.of(""));
    sizes.forEach(k -> header.add(k.toString()));
    if (anyUnknown) {
      header.add("?");
    }
    Function<Tally, List<Cell>> counts =
        group -> {
          Tally members = group.where(fact);
          List<Cell> cells = new ArrayList<>();
          sizes.forEach(k -> cells.add(Cell.of(members.count(size, k))));
          if (anyUnknown) {
            cells.add(Cell.of(withUnknownSize(group, fact, size)));
          }
          return cells;
        };
    String note = "";
    if (anyUnknown) {
      note = " The last column counts instances whose flips are unpublished or not known yet.";
    } else if (sizes.isEmpty()) {
      note = " There are none.";
    }
    return new Grid(
        macro + order.macroSuffix(),
        caption + note,
        "r|" + "r".repeat(header.size() - 1),
        header,
        blocks(order, counts));
  }

  private static int withUnknownSize(Tally group, Fact fact, Measure size) {
    Count count = group.count(fact);
    return count.known() + count.unknown() - group.where(fact).known(size).size();
  }

  private List<List<List<Cell>>> blocks(Order order, Function<Tally, List<Cell>> counts) {
    List<List<List<Cell>>> blocks = new ArrayList<>();
    for (List<Group> groups : order.blocks()) {
      List<List<Cell>> block = new ArrayList<>();
      for (Group group : groups) {
        Tally members = tally.group(group.weights(), group.colors());
        if (members.size() > 0) {
          block.add(line(label(group), counts.apply(members)));
        }
      }
      if (!block.isEmpty()) {
        blocks.add(block);
      }
    }
    blocks.add(List.of(line(Cell.of("sum"), counts.apply(tally))));
    return blocks;
  }

  private static Cell label(Group group) {
    String weights = group.weights().name().toLowerCase(Locale.ROOT);
    return new Cell(
        weights + " c = " + group.colors(), weights + " $c = " + group.colors() + "$", false);
  }

  private static List<Cell> line(Cell label, List<Cell> counts) {
    List<Cell> line = new ArrayList<>(List.of(label));
    line.addAll(counts);
    return line;
  }
}
