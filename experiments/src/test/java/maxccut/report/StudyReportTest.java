package maxccut.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import maxccut.kflip.Engine;
import maxccut.report.handover.StudyReport;
import maxccut.run.handover.Study;
import maxccut.run.handover.Study.Finish;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyReportTest {
  private static final Study.Rules RULES = new Study.Rules(10, List.of(25, 75), Engine.FAST);

  @Test
  void namesTheBestMomentAndTheFamiliesOnWhichItPays() {
    StudyReport report =
        report(
            trials("G11", 12, seed -> new long[] {1000, 1004, 1010, 1001}),
            trials("G1", 4, seed -> new long[] {1000, 990, 1000, 1000}));

    assertThat(report.summary())
        .containsPattern("signed toroidal +12 +\\+0.400 \\(12:0\\) +\\+1.000 \\(12:0\\)")
        .containsPattern("unit random +4 +-1.000 \\(0:4\\) +0.000 \\(0:0\\)")
        .endsWith(
            "With 10s in all, handing over at 75% does best (+0.750% against MOH alone on average,"
                + " better in 12 and worse in 0 of 16 trials). LS clearly pays on signed toroidal"
                + " graphs (+1.000% by handing over at 75%), and on no other family.");
  }

  @Test
  void aLeadIsClearOnlyIfChanceExplainsItForNoneOfTheStrategies() {
    // Six wins have a chance of 1/32, and one of three strategies may have that luck.
    IntFunction<long[]> wins = seed -> new long[] {1000, 1000, 1010, 1000};

    assertThat(report(trials("G11", 6, wins)).summary()).contains("no strategy is clearly better");
    assertThat(report(trials("G11", 7, wins)).summary()).contains("at 75% does best");
    assertThat(
            report(trials("G11", 20, seed -> new long[] {1000, 1000, seed == 0 ? 1900 : 999, 1000}))
                .summary())
        .contains("no strategy is clearly better", "On no family")
        .doesNotContain("clearly worse");
    assertThat(
            report(
                    trials(
                        "G11", 8, seed -> new long[] {1000, 1010 - seed % 2, 1009 + seed % 2, 999}))
                .summary())
        .contains("not clearly ahead of 75%", "it is clearly worse to alternate.");
  }

  @Test
  void saysWhatItLeavesOutAndCompiles(@TempDir Path folder) throws Exception {
    List<Trial> pending = List.of(new Trial("G1", 3, 1, null));
    StudyReport report =
        report(pending, trials(Rows.AWKWARD, 2, seed -> new long[] {seed, 3, 0, 1}));
    assertThat(report.provenance()).contains("finished: 2 of 3", "no positive value: 1");

    for (StudyReport one : List.of(report(pending), report)) {
      one.write(folder, folder);
      assertThat(folder.resolve("report.html")).content().doesNotContain("<b id=x>");
      assertThat(Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "tables.tex"))
          .contains("Output written on tables.pdf");
    }
  }

  /** Takes the values of MOH alone, 25%, 75% and alternating, by seed. */
  private static List<Trial> trials(String graph, int count, IntFunction<long[]> values) {
    List<String> strategies = List.of(Study.MOH_ALONE, "25%", "75%", Study.ALTERNATE);
    List<Trial> trials = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      Map<String, Finish> finishes = new HashMap<>();
      for (int i = 0; i < strategies.size(); i++) {
        finishes.put(strategies.get(i), new Finish(values.apply(seed)[i], 0, 0));
      }
      trials.add(new Trial(graph, 3, seed, new TrialResult("abc", 30, 30.0, finishes)));
    }
    return trials;
  }

  @SafeVarargs
  private static StudyReport report(List<Trial>... groups) {
    List<Trial> trials = new ArrayList<>();
    List<GraphEntry> graphs = new ArrayList<>();
    for (List<Trial> group : groups) {
      String name = group.get(0).graph();
      graphs.add(new GraphEntry(name, name, 9, 12, Weights.UNIT, 0, "", null));
      trials.addAll(group);
    }
    return new StudyReport(new Study(1, RULES, List.of(), graphs, trials));
  }
}
