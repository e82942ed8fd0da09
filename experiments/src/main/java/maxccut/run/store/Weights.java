package maxccut.run.store;

import maxccut.io.GraphFile;

/** The kinds of graph that summaries tell apart. */
public enum Weights {
  /** Every weight is 1. */
  UNIT,
  /** Every weight is 1 or -1. */
  SIGNED,
  GENERAL;

  static Weights of(GraphFile file) {
    if (file.decimals() != 0 || file.graph().maxAbsWeight() > 1) {
      return GENERAL;
    }
    return file.graph().positiveWeight() == file.graph().edgeCount() ? UNIT : SIGNED;
  }
}
