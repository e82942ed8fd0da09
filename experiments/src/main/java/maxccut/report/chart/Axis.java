package maxccut.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.report.data.Figures;

/** A scale with its ticks. {@link StrictMath} gives the same on every machine. */
public record Axis(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
  /** More labels would crowd a small panel. */
  private static final int MOST_STEPS = 4;

  /** A labelled value. Below a panel, a label may have several lines. */
  public record Tick(double value, String label) {}

  /** Returns a scale in round steps that takes in 0 and the values. */
  public static Axis linear(String title, DoubleStream values, double smallestStep) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
    double least = Math.max(smallestStep, (range.getMax() - range.getMin()) / MOST_STEPS);
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(factor -> factor * decade)
            .filter(candidate -> candidate >= least)
            .findFirst()
            .orElse(10 * decade);
    long first = (long) Math.floor(range.getMin() / step);
    long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step));
    List<Tick> ticks = LongStream.rangeClosed(first, last).mapToObj(i -> tick(i * step)).toList();
    return new Axis(title, first * step, last * step, false, ticks);
  }

  /** Returns the scale from 0 to 100. */
  public static Axis percent(String title) {
    return new Axis(
        title, 0, 100, false, IntStream.rangeClosed(0, 4).mapToObj(i -> tick(25 * i)).toList());
  }

  /** Returns a logarithmic scale with a margin around some positive values. */
  public static Axis logarithmic(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double margin = range.getMax() < 3 * range.getMin() ? 2 : 1.25;
    double low = range.getMin() / margin;
    double high = range.getMax() * margin;
    int first = (int) Math.floor(StrictMath.log10(low));
    int last = (int) Math.floor(StrictMath.log10(high));
    int stride = Math.max(1, (last - first + MOST_STEPS - 1) / MOST_STEPS);
    List<Tick> ticks = new ArrayList<>();
    for (int power = last; power >= first; power -= stride) {
      for (int factor : high / low > 100 ? List.of(1) : List.of(1, 3)) {
        double value = factor * StrictMath.pow(10, power);
        if (value >= low && value <= high) {
          ticks.add(tick(value));
        }
      }
    }
    return new Axis(title, low, high, true, ticks);
  }

  /** Returns a scale on which the labels stand at 0, 1 and so on. Of many, it shows only some. */
  public static Axis categories(String title, List<String> labels) {
    return categories(title, labels, 1 + labels.size() / 8);
  }

  /** Returns such a scale that shows all labels. */
  public static Axis everyCategory(String title, List<String> labels) {
    return categories(title, labels, 1);
  }

  private static Axis categories(String title, List<String> labels, int stride) {
    return new Axis(
        title,
        -0.5,
        labels.size() - 0.5,
        false,
        IntStream.range(0, labels.size())
            .filter(i -> (labels.size() - 1 - i) % stride == 0)
            .mapToObj(i -> new Tick(i, labels.get(i)))
            .toList());
  }

  /** Returns where a value lies, from 0 at the low end to 1 at the high end. */
  double share(double value) {
    return logarithmic
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  private static Tick tick(double value) {
    double size = Math.abs(value);
    String label =
        size >= 1e6
            ? Figures.rounded(value / 1e6, 3) + "M"
            : size >= 1e3 ? Figures.rounded(value / 1e3, 3) + "k" : Figures.rounded(value, 3);
    return new Tick(value, label.replace('-', '\u2212'));
  }
}
