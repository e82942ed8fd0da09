package maxccut.run.slurm;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kinds of limit that a site sets, each known by the words that Slurm has for it. The names are
 * those of Slurm's page "Job Reason Codes".
 *
 * <p>A limit on one job keeps a job that exceeds it waiting forever. A limit on a group, such as
 * {@code AssocGrpWallLimit}, only keeps it waiting until others have ended.
 */
enum SiteLimit {
  /** On the time of one job. */
  TIME("\\w*MaxWallDuration\\w*|time limit is invalid|Partition(TimeLimit|Config)"),
  /** On the memory of one job. */
  MEMORY("(Assoc|QOS)MaxMem(ory)?Per(Job|Node)|MaxMemPerLimit"),
  /** On anything else that one job asks for. */
  REQUEST("(Assoc|QOS)Max\\w*Per(Job|Node)\\w*|QOSMin\\w+"),
  /** On the time of all jobs of a group. */
  GROUP_TIME("\\w*GrpWall\\w*"),
  /**
   * On the number of jobs in the queue. It comes last, as Slurm's closing line for every limit of
   * an account speaks of the number of jobs too.
   */
  JOB_COUNT(
      "\\w*Submit(Job\\w*|\\w*Limit)|MaxJobCount|\\A[^\\n]*job submit limit|temporarily unable to accept"
          + "|Resource temporarily unavailable");

  private final Pattern words;

  SiteLimit(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  /** Returns the limit that a message of sbatch speaks of. */
  static Optional<SiteLimit> in(String text) {
    return Stream.of(values()).filter(limit -> limit.words.matcher(text).find()).findFirst();
  }

  /** Returns one of a pending job's reasons that waiting will not remove. */
  static Optional<String> lastingReason(String reasons) {
    return Stream.of(TIME, MEMORY, REQUEST)
        .map(limit -> limit.words.matcher(reasons))
        .filter(Matcher::find)
        .map(Matcher::group)
        .findFirst();
  }
}
