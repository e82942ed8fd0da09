package maxccut.report.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import maxccut.report.data.Figures;
import maxccut.report.data.Published;
import maxccut.report.findings.Finding.Counts;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.stats.RankTests;
import maxccut.run.store.Settings;

/** Puts a run's findings in words, for the page and the terminal. They must not be empty. */
public record FindingTexts(Findings findings) {
  /**
   * A sentence of the answer.
   *
   * @param lead the verdict, and on which graphs
   */
  public record Headline(Standing standing, String lead, String text) {
    @Override
    public String toString() {
      return lead + ": " + text;
    }
  }

  /** Returns a sentence for each claim, and two for the first if size divides its verdicts. */
  public List<Headline> answer() {
    List<Headline> answer = new ArrayList<>(onImprovement());
    for (PaperClaim claim :
        List.of(
            PaperClaim.FIRST_FLIP_ABOVE_TWO,
            PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE,
            PaperClaim.LS_BEATS_ILP)) {
      answer.add(headline(findings.overall(claim), "", lowered(claim.statement())));
    }
    return answer;
  }

  private List<Headline> onImprovement() {
    String statement = lowered(PaperClaim.LS_IMPROVES_STARTS.statement());
    Finding all = findings.overall(PaperClaim.LS_IMPROVES_STARTS);
    Optional<Finding> large = improvementOn(GraphSubset.LARGE);
    Optional<Finding> small = improvementOn(GraphSubset.SMALL);
    if (large.isEmpty() || small.isEmpty() || large.get().standing() == small.get().standing()) {
      return List.of(headline(all, "", statement));
    }
    Headline rest = headline(small.get(), " on small graphs", "the same claim");
    return List.of(
        headline(large.get(), " on large graphs", statement),
        new Headline(
            rest.standing(),
            rest.lead(),
            rest.text() + " Over all graphs it is " + all.standing().label() + "."));
  }

  private Optional<Finding> improvementOn(GraphSubset subset) {
    return findings.on(PaperClaim.LS_IMPROVES_STARTS).stream()
        .filter(finding -> finding.subset() == subset && !finding.strongStarts())
        .findFirst();
  }

  private static Headline headline(Finding finding, String where, String statement) {
    String reason = finding.judgment().reason();
    boolean plain = finding.standing() != Standing.OPEN && !reason.startsWith(Referee.WEAK_STARTS);
    String figures = finding.instances() == 0 ? "" : " (" + figures(finding) + ")";
    return new Headline(
        finding.standing(),
        capitalized(finding.standing().label()) + where,
        statement + figures + "." + (plain ? "" : " " + capitalized(reason) + "."));
  }

  /** Returns our count, and the paper's if it has one for the same instances. */
  private static String figures(Finding finding) {
    Counts counts = finding.counts();
    String ours = finding.ours();
    if (counts.ilp() != null) {
      return "%s against %s; paper: %d against %d"
          .formatted(
              ours,
              Figures.count(counts.ilp().ours()),
              requireNonNull(counts.paper()).count(),
              counts.ilp().paper());
    }
    String text = ours + " of " + finding.instances();
    if (counts.paper() == null) {
      return text;
    }
    text += "; paper: " + counts.paper().count();
    return counts.lead() == null ? text + " of " + counts.paper().outOf() : text;
  }

  /** Returns why a finding has its verdict, and what would settle an open one. */
  public static String reason(Judgment judgment) {
    return judgment.reason()
        + (judgment.settledBy().isEmpty() ? "." : ". To settle it, run: " + judgment.settledBy());
  }

  /** Returns what the counts count. */
  public String basis() {
    String text =
        ("LS counts as improving a start if it finds a flip of at most %d vertices, or %d for c = 2:"
                + " the largest that it made in the paper. Whether there is one does not depend on"
                + " the clock. A strong start is worth at least the paper's. Large graphs have %d"
                + " vertices or more, a line that we drew after seeing our own run with seed 1.")
            .formatted(Settings.papersRadius(3), Settings.papersRadius(2), GraphSubset.LARGE_FROM);
    if (findings.seeds() > 1) {
      text += " An instance counts once, with the mean over its seeds.";
    }
    long unsettled = findings.unsettledStarts();
    return unsettled == 0
        ? text
        : text
            + " Starts on which LS has not got that far, and which count as not improved: "
            + unsettled
            + ".";
  }

  /** Returns what a reader must know beside a claim's counts. */
  public String remark(PaperClaim claim) {
    return switch (claim) {
      case LS_IMPROVES_STARTS ->
          ("A verdict is about this run's starts, and does not show the paper wrong about its own."
                  + " Of its %d first flips, %d had only two vertices, so its starts were not all"
                  + " polished.")
              .formatted(Published.firstFlipSizes().length, paperFlipsOfTwo());
      case LS_BEATS_ILP ->
          "The ILP counts as improving a start if either of its two runs ends above it in time.";
      case FIRST_FLIP_ABOVE_TWO -> remarkOnSizes();
      case FIRST_FLIP_WITHIN_A_MINUTE -> remarkOnTimes();
    };
  }

  private static long paperFlipsOfTwo() {
    return DoubleStream.of(Published.firstFlipSizes()).filter(size -> size == 2).count();
  }

  private String remarkOnSizes() {
    String text =
        "This is nearly true by construction, since MOH itself tries moves of one and of two"
            + " vertices. The sizes say more.";
    double[] ours = findings.firstFlipSizes();
    double[] paper = Published.firstFlipSizes();
    if (ours.length == 0) {
      return text;
    }
    text +=
        " The median first flip has %s vertices here, and %s over all instances of the paper"
            .formatted(
                Figures.count(Figures.median(DoubleStream.of(ours))),
                Figures.count(Figures.median(DoubleStream.of(paper))));
    return findings.hasAllInstances()
        ? "%s (Mann-Whitney test: p %s)."
            .formatted(text, Figures.pRelation(RankTests.rankSum(ours, paper)))
        : text + ".";
  }

  private String remarkOnTimes() {
    String text =
        "The times are those of our implementation of the paper's algorithm, on this run's"
            + " processor. The paper's was a Xeon Silver 4116, and a newer one is faster.";
    if (findings.slowestQuickFlip().isPresent()) {
      text +=
          " Each flip that counts came within %d s."
              .formatted((long) Math.ceil(findings.slowestQuickFlip().getAsDouble()));
    }
    long untimed = findings.untimedStarts();
    return untimed == 0
        ? text
        : text
            + " Starts on which it had less than a minute and found none: "
            + untimed
            + ". They count as late.";
  }

  public static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Lowers the first letter of a sentence, unless it begins with an abbreviation. */
  private static String lowered(String sentence) {
    return Character.isUpperCase(sentence.charAt(1))
        ? sentence
        : Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
