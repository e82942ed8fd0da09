package maxccut.backend;

class ScipTest extends BackendContract {
  private static final IlpSolver SOLVER = IlpSolver.open(Backend.SCIP);

  @Override
  IlpSolver solver() {
    return SOLVER;
  }
}
