package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The constraints of a program, each once, with their amounts: the dual variables. */
final class ConstraintPool {

  private CutConstraint[] constraints = new CutConstraint[64];
  private double[] amounts = new double[64];
  private int[] idleRounds = new int[64];
  private int size;

  /** A hash table by fingerprint of each constraint's index plus 1, at most half full. */
  private int[] table = new int[128];

  int size() {
    return size;
  }

  CutConstraint get(int index) {
    return constraints[index];
  }

  double amount(int index) {
    return amounts[index];
  }

  void setAmount(int index, double amount) {
    amounts[index] = amount;
  }

  /** Returns whether the constraint is new. */
  boolean add(CutConstraint constraint) {
    return add(constraint, 0);
  }

  private boolean add(CutConstraint constraint, double amount) {
    if (size == constraints.length) {
      constraints = Arrays.copyOf(constraints, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
      idleRounds = Arrays.copyOf(idleRounds, 2 * size);
      rehash();
    }
    int slot = slotOf(constraint);
    if (table[slot] > 0) {
      amounts[table[slot] - 1] += amount;
      return false;
    }
    constraints[size] = constraint;
    amounts[size] = amount;
    idleRounds[size] = 0;
    table[slot] = ++size;
    return true;
  }

  /** Ends a round, and drops the constraints that have been idle for too long. */
  void dropIdle() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int idle = amounts[i] > 0 ? 0 : idleRounds[i] + 1;
      if (idle < PATIENCE) {
        constraints[kept] = constraints[i];
        amounts[kept] = amounts[i];
        idleRounds[kept++] = idle;
      }
    }
    size = kept;
    rehash();
  }

  /** Returns a pool with the images of these constraints, and their amounts. */
  ConstraintPool mapped(Function<CutConstraint, @Nullable CutConstraint> image) {
    ConstraintPool pool = new ConstraintPool();
    for (int i = 0; i < size; i++) {
      CutConstraint constraint = image.apply(constraints[i]);
      if (constraint != null) {
        pool.add(constraint, amounts[i]);
      }
    }
    return pool;
  }

  private void rehash() {
    table = new int[2 * constraints.length];
    for (int i = 0; i < size; i++) {
      table[slotOf(constraints[i])] = i + 1;
    }
  }

  private int slotOf(CutConstraint constraint) {
    int slot = (int) (constraint.fingerprint >>> 32) & (table.length - 1);
    while (table[slot] > 0 && constraints[table[slot] - 1].fingerprint != constraint.fingerprint) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
