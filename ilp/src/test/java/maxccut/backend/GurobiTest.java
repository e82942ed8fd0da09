package maxccut.backend;

import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.SkipExecutionHook;

/** Runs wherever Gurobi finds a license, and is reported as skipped elsewhere. */
@AddLifecycleHook(
    value = GurobiTest.NeedsLicense.class,
    propagateTo = PropagationMode.ALL_DESCENDANTS)
class GurobiTest extends BackendContract {
  static final class NeedsLicense implements SkipExecutionHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
      try {
        IlpSolver.open(Backend.GUROBI).close();
        return SkipResult.doNotSkip();
      } catch (BackendUnavailableException e) {
        return SkipResult.skip(e.getMessage());
      }
    }
  }

  @Override
  int memoryTestVertices() {
    return 50;
  }

  @Override
  IlpSolver solver() {
    return IlpSolver.open(Backend.GUROBI);
  }
}
