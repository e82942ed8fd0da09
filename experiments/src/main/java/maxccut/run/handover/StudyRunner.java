package maxccut.run.handover;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import maxccut.internal.Stopwatch;
import maxccut.run.handover.Study.Finish;
import maxccut.run.handover.Study.Rules;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.Build;
import maxccut.run.store.Environment;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;

/**
 * Works through a study's trials, each on one thread of this process, and stores each as it ends.
 * The caller holds the folder's lock.
 */
public final class StudyRunner {
  /** Without a warm-up, the strategy that comes first would pay for compiling the code. */
  private static final double WARM_UP_BUDGET_SECONDS = 0.5;

  private final RunFolder folder;
  private final StudyPlan plan;
  private final int jobs;
  private final Consumer<String> progress;
  private final @Nullable Build build = Build.current();
  private final Rules rules;
  private Study study;
  private int done;

  public StudyRunner(RunFolder folder, StudyPlan plan, int jobs, Consumer<String> progress) {
    this.folder = folder;
    this.plan = plan;
    this.jobs = jobs;
    this.progress = progress;
    this.study = plan.study();
    this.rules = study.rules();
  }

  public void run() throws IOException, InterruptedException {
    plan.study().write(folder);
    if (plan.missing().isEmpty()) {
      return;
    }
    double warmUp = Math.min(WARM_UP_BUDGET_SECONDS, rules.budgetSeconds());
    strategies(plan.missing().get(0), new Rules(warmUp, rules.percents(), rules.engine())).run();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
      for (Trial trial : plan.missing()) {
        Future<Boolean> unused = ended.submit(() -> store(trial, perform(trial)));
      }
      for (int i = 0; i < plan.missing().size(); i++) {
        ended.take().get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof OutOfMemoryError cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private TrialResult perform(Trial trial) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    boolean measured = threads.isCurrentThreadCpuTimeSupported();
    long before = measured ? threads.getCurrentThreadCpuTime() : 0;
    Stopwatch clock = new Stopwatch();
    Map<String, Finish> finishes = strategies(trial, rules).run();
    return new TrialResult(
        build == null ? Build.UNKNOWN : build.label(),
        Times.millis(clock.seconds()),
        measured ? Times.millis((threads.getCurrentThreadCpuTime() - before) / 1e9) : null,
        finishes);
  }

  private Strategies strategies(Trial trial, Rules rules) {
    return new Strategies(
        requireNonNull(plan.graphs().get(trial.graph())), trial.colors(), trial.seed(), rules);
  }

  private synchronized boolean store(Trial trial, TrialResult result) throws IOException {
    study = study.with(trial, result, Environment.current(build, jobs));
    study.write(folder);
    GraphEntry graph = study.graphOf(trial);
    StringJoiner values = new StringJoiner(", ");
    result
        .finishes()
        .forEach(
            (strategy, finish) ->
                values.add(strategy + " " + graph.toUserUnits(finish.value()).toPlainString()));
    progress.accept(
        "[%d/%d] %s c=%d seed %d: %s%s"
            .formatted(
                ++done,
                plan.missing().size(),
                graph.name(),
                trial.colors(),
                trial.seed(),
                values,
                result.starved() ? "; STARVED of processor time" : ""));
    return true;
  }
}
