package maxccut.backend;

/** The choice of an ILP solver. */
public enum Backend {
  /** Gurobi where it has a license without a size limit, otherwise CP-SAT. */
  AUTO,
  /** Gurobi, which needs its jar on the class path and a license. */
  GUROBI,
  /** SCIP through OR-Tools, which needs no license. */
  SCIP,
  /** CP-SAT through OR-Tools, which needs no license and computes in integers. */
  CPSAT
}
