package maxccut.io;

/** The kinds of quadratic model over two values. Both are Max-Cut with one more vertex. */
public enum Problem {
  /** Variables 0 or 1. An entry (i, j, q) adds q·xᵢ·xⱼ, so that (i, i) is linear. */
  QUBO,
  /** Variables −1 or +1. An entry (i, j, q) adds q·sᵢ·sⱼ, and (i, i, q) adds q·sᵢ. */
  ISING
}
