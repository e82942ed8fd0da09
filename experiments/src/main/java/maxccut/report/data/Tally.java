package maxccut.report.data;

import java.util.List;
import java.util.stream.Stream;
import maxccut.run.store.Weights;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Counts and averages over the instances that summaries cover. */
public final class Tally {
  /** A number of instances, and how many more might belong to it. */
  public record Count(int known, int unknown) {
    /** Returns 5 if that is certain, 5+? if there may be more, and ? if none is known. */
    public String text() {
      if (unknown == 0) {
        return Integer.toString(known);
      }
      return known == 0 ? "?" : known + "+?";
    }
  }

  private static final String COLORS = "c";
  private static final String WEIGHTS = "weights";

  private final Table table;

  private Tally(Table table) {
    this.table = table;
  }

  public static Tally of(List<Row> allRows) {
    List<Row> rows = allRows.stream().filter(Row::isCounted).toList();
    Table table =
        Table.create(
            IntColumn.create(COLORS, rows.stream().mapToInt(Row::colors)),
            StringColumn.create(WEIGHTS, rows.stream().map(row -> row.weights().name())));
    for (Fact fact : Fact.values()) {
      Stream<String> answers = rows.stream().map(row -> fact.of(row).name());
      table.addColumns(StringColumn.create(fact.name(), answers));
    }
    for (Measure measure : Measure.values()) {
      table.addColumns(DoubleColumn.create(measure.name(), rows.stream().mapToDouble(measure::of)));
    }
    return new Tally(table);
  }

  public int size() {
    return table.rowCount();
  }

  public List<Integer> colorCounts() {
    return table.intColumn(COLORS).unique().asList().stream().sorted().toList();
  }

  public Tally group(Weights weights, int colors) {
    return new Tally(
        table.where(
            table
                .stringColumn(WEIGHTS)
                .isEqualTo(weights.name())
                .and(table.intColumn(COLORS).isEqualTo(colors))));
  }

  public Tally withMoreThanTwoColors() {
    return new Tally(table.where(table.intColumn(COLORS).isGreaterThan(2)));
  }

  /** Keeps the instances that are known to have a property. */
  public Tally where(Fact fact) {
    return new Tally(table.where(table.stringColumn(fact.name()).isEqualTo(Truth.YES.name())));
  }

  public Count count(Fact fact) {
    StringColumn answers = table.stringColumn(fact.name());
    return new Count(
        answers.countOccurrences(Truth.YES.name()), answers.countOccurrences(Truth.UNKNOWN.name()));
  }

  public int count(Measure measure, int value) {
    return table.doubleColumn(measure.name()).isEqualTo(value).size();
  }

  /** Returns the values of the instances that have the measure. */
  public DoubleColumn known(Measure measure) {
    return table.doubleColumn(measure.name()).removeMissing();
  }
}
