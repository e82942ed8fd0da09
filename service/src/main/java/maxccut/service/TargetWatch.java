package maxccut.service;

import java.math.BigDecimal;
import maxccut.graph.Coloring;
import maxccut.search.StopReason;
import maxccut.service.internal.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a search has reached the user's target. A search sees only rounded weights, so it is
 * stopped at the least value that may be enough, and sent on if its coloring then falls short.
 */
final class TargetWatch {
  private final Formulation form;
  private final @Nullable BigDecimal target;
  private long threshold;

  TargetWatch(Formulation form, CutRequest request) {
    this.form = form;
    this.target = request.get(OptionTable.TARGET).orElse(null);
    this.threshold = target == null ? Long.MAX_VALUE : form.leastValueFor(target);
  }

  boolean isSet() {
    return target != null;
  }

  /** Returns the value at which the search is to stop. */
  long threshold() {
    return threshold;
  }

  /** Returns whether a search stopped too early, and then raises the threshold past its value. */
  boolean sendsOn(StopReason reason, Coloring found, long value) {
    boolean early = reason == StopReason.TARGET_REACHED && !isReachedBy(form.decode(found));
    threshold = early ? value + 1 : threshold;
    return early;
  }

  boolean isReachedBy(Coloring shown) {
    return target != null && form.goal().reaches(form.goal().score(shown), target);
  }

  /** Returns the reason to report, given one that holds for the user's problem. */
  StopReason reason(StopReason reason, Coloring shown) {
    return reason != StopReason.OPTIMAL && isReachedBy(shown) ? StopReason.TARGET_REACHED : reason;
  }
}
