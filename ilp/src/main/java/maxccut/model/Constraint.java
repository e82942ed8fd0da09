package maxccut.model;

import java.util.List;

/**
 * One row of an {@link IlpModel}: the sum of the terms, compared with a constant.
 *
 * @param name unique in its model, and valid in an LP file
 * @param terms the left-hand side, with each variable at most once
 * @param relation how the two sides compare
 * @param constant the right-hand side
 */
public record Constraint(String name, List<Term> terms, Relation relation, int constant) {
  /** Copies the terms. */
  public Constraint {
    terms = List.copyOf(terms);
  }

  /** A coefficient times the variable with the given index. */
  public record Term(int coefficient, int variable) {}

  /** How a left-hand side compares with its constant. */
  public enum Relation {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }
}
