package maxccut.report.handover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.chart.Svg;
import maxccut.report.data.Conditions;
import maxccut.report.data.Csv;
import maxccut.report.data.Facet;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import maxccut.report.page.Html;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Latex;
import maxccut.report.tables.Layout;
import maxccut.run.handover.Study;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;

/** The table, the chart and the answer of a hand-over study. They depend on its trials alone. */
public final class StudyReport {

  /** How much of a strategy's column its trials are spread over, so that equal ones show. */
  private static final double SPREAD = 0.5;

  private final Study study;
  private final List<String> strategies;

  /** The strategy of the first method alone, and what a sentence calls that method. */
  private final String alone;

  private final String first;
  private final List<Score> finished;
  private final List<Score> scores;
  private final Verdicts verdicts;

  public StudyReport(Study study) {
    this.study = study;
    this.strategies = study.rules().strategies();
    this.alone = study.rules().alone();
    this.first = study.rules().firstName();
    this.finished = Score.of(study);
    this.scores = finished.stream().filter(Score::isComparable).toList();
    this.verdicts = new Verdicts(scores, study.rules());
  }

  /** Writes the LaTeX files in one folder and the rest in another, which may be the same. */
  public void write(Path tables, Path page) throws IOException {
    Chart chart = chart();
    Latex.write(tables, Map.of("handover.tex", List.of(grid())), provenance());
    chart.write(page, provenance());
    RunFolder.write(page.resolve("trials.csv"), csv());
    RunFolder.write(
        page.resolve(Html.FILE),
        Html.fill(
            "handover.html",
            Map.of(
                "first", Svg.escape(first),
                "answer", Svg.escape(verdicts.answer()),
                "provenance", Svg.escape(provenance()),
                "chart", chart.html(),
                "table", Html.table(grid()),
                "environments", Html.environments(study.environments()))));
  }

  /** Returns the table and the answer, for the terminal. */
  public String summary() {
    return grid().plainText() + "\n" + provenance() + "\n" + verdicts.answer();
  }

  /** Returns the rules of the study, how far it is, and all that is amiss. */
  public String provenance() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Budget: %s for %s and LS together, on one thread. LS engine: %s. Instances: %d. Trials finished: %d of %d."
            .formatted(
                Times.exact(study.rules().budgetSeconds()),
                first,
                Settings.flagValue(study.rules().engine()),
                study.trials().stream()
                    .map(t -> new Row.Key(t.graph(), t.colors()))
                    .distinct()
                    .count(),
                finished.size(),
                study.trials().size()));
    sentences.addAll(
        Conditions.warningsOn(
            finished.stream()
                .flatMap(score -> Stream.of(score.result().commit().split(", ", -1)))
                .collect(Collectors.toCollection(TreeSet::new))));
    long starved = finished.stream().filter(score -> score.result().starved()).count();
    if (starved > 0) {
      sentences.add("Trials that were starved of processor time: " + starved + ".");
    }
    if (scores.size() < finished.size()) {
      sentences.add(
          "Trials left out, as %s alone has no positive value: %d."
              .formatted(first, finished.size() - scores.size()));
    }
    return String.join(" ", sentences);
  }

  private boolean alternates() {
    return strategies.contains(Study.ALTERNATE);
  }

  private Grid grid() {
    record ScoreGroup(String label, List<Score> scores) {}
    var layout =
        new Layout<ScoreGroup>()
            .add('l', "graphs", ScoreGroup::label)
            .rule()
            .add("trials", group -> group.scores.size())
            .rule();
    strategies.forEach(
        strategy -> layout.add(Latex.escape(strategy), group -> cell(group.scores, strategy)));
    return layout.blocks(
        "handover",
        first
            + " hands over to LS after a share of the budget"
            + (alternates() ? ", or the two alternate whenever one stalls." : ".")
            + " A cell has the mean lead over "
            + first
            + " alone in percent, and in brackets the trials that"
            + " end better and worse. Bold: clearly ahead, by a sign test at 5% that allows for the"
            + " number of strategies.",
        List.of(
            Score.byFamily(scores).stream()
                .map(facets -> new ScoreGroup(facets.get(0).family().label(), Facet.all(facets)))
                .toList(),
            List.of(new ScoreGroup("all", scores))));
  }

  private Cell cell(List<Score> own, String strategy) {
    Lead lead = Lead.of(own, strategy, alone);
    return Cell.signed("%s (%d:%d)".formatted(lead.mean(), lead.better(), lead.worse()))
        .boldIf(lead.isClear(strategies.size()));
  }

  private Chart chart() {
    List<String> labels =
        strategies.stream()
            .map(s -> s.equals(Study.ALTERNATE) ? "alt." : s.replace("%", ""))
            .toList();
    return new Chart(
        "handover",
        verdicts.title(),
        "The lead over "
            + first
            + " alone with the same seed and budget."
            + (alternates() ? " At alt., the two alternate whenever one stalls." : ""),
        List.of(
            new Series(Pen.BLUE, Mark.POINTS, "a trial"),
            new Series(Pen.ORANGE, Mark.POINTS, "their mean")),
        Panel.forEach(
            Score.byFamily(scores),
            Axis.categories(first + "'s share of the time, %", labels),
            family ->
                Axis.linear(
                    "lead, %",
                    Facet.all(family).stream()
                        .flatMapToDouble(
                            score -> strategies.stream().mapToDouble(s -> score.percent(s, alone))),
                    0.01),
            this::paint));
  }

  private void paint(Panel panel, Facet<Score> facet) {
    List<Score> own = facet.items();
    for (int column = 0; column < strategies.size(); column++) {
      String strategy = strategies.get(column);
      for (int i = 0; i < own.size(); i++) {
        Score score = own.get(i);
        double lead = score.percent(strategy, alone);
        panel.mark(
            Pen.BLUE,
            column + SPREAD * ((i + 0.5) / own.size() - 0.5),
            lead,
            "%s, seed %d: %s"
                .formatted(score.graph().name(), score.seed(), Figures.fixed(lead, 3)));
      }
      Lead lead = Lead.of(own, strategy, alone);
      panel.mark(Pen.ORANGE, column, lead.meanPercent(), "mean: " + lead.mean());
    }
  }

  private String csv() {
    record TrialLine(Score score, String strategy, Study.Finish finish) {}
    List<TrialLine> lines = new ArrayList<>();
    for (Score score : finished) {
      Stream.concat(Stream.of(alone), strategies.stream())
          .forEach(name -> lines.add(new TrialLine(score, name, score.result().finish(name))));
    }
    return new Csv<TrialLine>()
        .add("graph", line -> line.score.graph().name())
        .add("c", line -> line.score.colors())
        .add("seed", line -> line.score.seed())
        .add("strategy", TrialLine::strategy)
        .add("value", line -> line.score.graph().toUserUnits(line.finish.value()))
        .add("flip_gain", line -> line.score.graph().toUserUnits(line.finish.flipGain()))
        .add("handovers", line -> line.finish.handovers())
        .print(lines);
  }
}
