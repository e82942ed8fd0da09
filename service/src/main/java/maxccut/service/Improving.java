package maxccut.service;

import java.util.ArrayList;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.Flip;
import maxccut.kflip.HillClimbing;
import maxccut.search.Deadline;
import maxccut.service.internal.Formulation;
import maxccut.service.internal.ResultSheet;

/** {@link CutService#improve}. */
final class Improving {
  static final OptionTable OPTIONS = new OptionTable(OptionTable.THREADS, OptionTable.TARGET);
  static final RequestOption<Long> MAX_K =
      OPTIONS.declare(
          RequestOption.whole(
              "maxK",
              "K",
              1,
              Integer.MAX_VALUE,
              "Stop once no flip of up to K vertices improves. Without --time, there is then no limit."));
  static final RequestOption<Engine> ENGINE =
      OPTIONS.declare(
          RequestOption.choice(
              "engine",
              Engine.class,
              "The search: ours, or the paper's algorithm (default: fast)."));

  private Improving() {}

  static CutResult run(CutRequest request, Deadline deadline) {
    Coloring start = request.start;
    if (start == null) {
      throw new IllegalArgumentException("improve needs a coloring to start from");
    }
    Formulation form = request.problem.formulate().withRoomFor(start);
    if (form.sizes().isPresent()) {
      throw new IllegalArgumentException(
          "a flip does not keep the sizes; give the coloring to solve as its start");
    }
    TargetWatch target = new TargetWatch(form, request);
    Engine engine = request.get(ENGINE).orElse(Engine.FAST);
    int threads = request.get(OptionTable.THREADS).orElse(1L).intValue();
    ClimbOptions options =
        ClimbOptions.defaults()
            .withEngine(engine)
            .withThreads(threads)
            .withMaxK(request.get(MAX_K).map(Long::intValue).orElse(Integer.MAX_VALUE));
    List<Flip> flips = new ArrayList<>();
    double seconds = 0;
    Coloring current = form.encode(start);
    ClimbResult climb;
    do {
      options = options.withTarget(target.threshold());
      climb =
          HillClimbing.improve(form.graph(), current, options, deadline, progress(request, form));
      for (Flip flip : climb.flips()) {
        flips.add(new Flip(flip.k(), flip.gain(), seconds + flip.seconds()));
      }
      seconds += climb.seconds();
      current = climb.coloring();
    } while (target.sendsOn(climb.stopReason(), current, climb.value()));

    Coloring shown = form.decode(current, climb.value());
    ResultSheet sheet = new ResultSheet(form).addColoring(shown).addStart(start).addFlips(flips);
    if (target.isReachedBy(shown)) {
      double last = flips.isEmpty() ? 0 : flips.get(flips.size() - 1).seconds();
      sheet.addSecondsToTarget(last);
    }
    sheet
        .addCertifiedRadius(climb.certifiedRadius(), current, shown)
        .addEnding(target.reason(form.meaningOf(climb.stopReason()), shown), seconds);
    CutResult result = new CutResult(form, sheet);
    result.flips.addAll(flips);
    if (engine == Engine.PAPER && threads > 1) {
      result.notes.add("the paper engine uses one thread");
    }
    return result;
  }

  private static ClimbListener progress(CutRequest request, Formulation form) {
    return new ClimbListener() {
      @Override
      public void flipped(Flip flip, long value) {
        progressed(1, 0, value);
      }

      @Override
      public void progressed(int k, double shareOfRoots, long value) {
        request.progress.accept(
            () ->
                "k = %s, %s%% of roots done, %s"
                    .formatted(k, (int) (100 * shareOfRoots), form.describe(form.scoreOf(value))));
      }
    };
  }
}
