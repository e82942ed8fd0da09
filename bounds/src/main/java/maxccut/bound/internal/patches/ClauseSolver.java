package maxccut.bound.internal.patches;

import static maxccut.bound.internal.patches.PatchTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Decides a formula by conflict-driven clause learning, and tells which clauses a refutation used.
 * Variable v has the literals 2v, which says that it is true, and 2v + 1.
 */
final class ClauseSolver {
  enum Satisfiability {
    SATISFIABLE,
    REFUTED,
    UNDECIDED
  }

  private static final int NONE = -1;

  private final List<int[]> clauses;
  private final int givenCount;

  /** For each learned clause, the clauses that imply it, and as ~v the facts that it rests on. */
  private final List<int[]> derivations = new ArrayList<>();

  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  private final int[][] watches;

  private final int[] watchCount;
  private final boolean[] holds;
  private final boolean[] phase;
  private final boolean[] seen;
  private final int[] level;
  private final int[] reason;
  private final int[] trail;
  private final IntList levelStarts = new IntList();
  private final ActivityHeap activities;
  private int assigned;
  private int propagated;
  private int lastConflict = NONE;
  private long work;

  /**
   * @param clauses none empty or with a variable twice; the list is taken over
   * @param phase for each variable, the value to try first
   */
  ClauseSolver(List<int[]> clauses, boolean[] phase) {
    this.clauses = clauses;
    this.phase = phase;
    givenCount = clauses.size();
    int variables = phase.length;
    watches = new int[2 * variables][];
    Arrays.fill(watches, new int[0]);
    watchCount = new int[2 * variables];
    holds = new boolean[2 * variables];
    seen = new boolean[variables];
    level = new int[variables];
    reason = new int[variables];
    trail = new int[variables];
    activities = new ActivityHeap(variables);
  }

  Satisfiability solve(long maxConflicts, Deadline deadline) {
    for (int id = 0; id < givenCount; id++) {
      int[] clause = clauses.get(id);
      if (clause.length > 1) {
        watchFirstTwo(id);
      } else if (holds[clause[0] ^ 1]) {
        lastConflict = id;
        return Satisfiability.REFUTED;
      } else if (!holds[clause[0]]) {
        assign(clause[0], id);
      }
    }
    work += 8L * givenCount;
    int runs = 1;
    long restartAt = RESTART_UNIT;
    while (true) {
      lastConflict = propagate();
      if (lastConflict != NONE) {
        if (levelStarts.isEmpty()) {
          return Satisfiability.REFUTED;
        }
        learn(lastConflict);
      } else if (derivations.size() >= restartAt) {
        if (derivations.size() >= maxConflicts || deadline.expired()) {
          return Satisfiability.UNDECIDED;
        }
        backtrack(0);
        restartAt += (long) RESTART_UNIT * Integer.lowestOneBit(++runs);
      } else if (!decide()) {
        return Satisfiability.SATISFIABLE;
      }
    }
  }

  boolean holds(int literal) {
    return holds[literal];
  }

  /** Returns about how many clauses it has looked at. */
  long work() {
    return work;
  }

  /** Returns the given clauses that the refutation used. */
  BitSet usedClauses() {
    BitSet used = new BitSet();
    IntList open = new IntList();
    open.add(lastConflict);
    Arrays.stream(clauses.get(lastConflict)).forEach(literal -> open.add(~(literal >> 1)));
    while (!open.isEmpty()) {
      int item = open.pop();
      if (item < 0 && !seen[~item]) {
        seen[~item] = true;
        open.add(reason[~item]);
        Arrays.stream(clauses.get(reason[~item])).forEach(literal -> open.add(~(literal >> 1)));
      } else if (item >= 0 && !used.get(item)) {
        used.set(item);
        if (item >= givenCount) {
          Arrays.stream(derivations.get(item - givenCount)).forEach(open::add);
        }
      }
    }
    return used.get(0, givenCount);
  }

  private boolean decide() {
    while (!activities.isEmpty()) {
      int variable = activities.pop();
      if (!holds[2 * variable] && !holds[2 * variable + 1]) {
        levelStarts.add(assigned);
        assign(2 * variable + (phase[variable] ? 0 : 1), NONE);
        return true;
      }
    }
    return false;
  }

  private void assign(int literal, int because) {
    holds[literal] = true;
    level[literal >> 1] = levelStarts.size();
    reason[literal >> 1] = because;
    trail[assigned++] = literal;
  }

  /** Returns a clause that has become false, if any. */
  private int propagate() {
    int conflict = NONE;
    while (propagated < assigned && conflict == NONE) {
      int failed = trail[propagated++] ^ 1;
      int[] list = watches[failed];
      int count = watchCount[failed];
      int kept = 0;
      work += count / 2;
      for (int i = 0; i < count; i += 2) {
        int id = list[i];
        int other = list[i + 1];
        if (!holds[other] && conflict == NONE) {
          int[] clause = clauses.get(id);
          other = clause[0] ^ clause[1] ^ failed;
          if (!holds[other]) {
            if (moveWatch(id, clause, other, failed)) {
              continue;
            } else if (holds[other ^ 1]) {
              conflict = id;
            } else {
              assign(other, id);
            }
          }
        }
        list[kept++] = id;
        list[kept++] = other;
      }
      watchCount[failed] = kept;
    }
    return conflict;
  }

  private boolean moveWatch(int id, int[] clause, int other, int failed) {
    for (int at = 2; at < clause.length; at++) {
      if (!holds[clause[at] ^ 1]) {
        clause[0] = other;
        clause[1] = clause[at];
        clause[at] = failed;
        watch(clause[1], id, other);
        return true;
      }
    }
    return false;
  }

  private void watchFirstTwo(int id) {
    int[] clause = clauses.get(id);
    watch(clause[0], id, clause[1]);
    watch(clause[1], id, clause[0]);
  }

  private void watch(int literal, int id, int other) {
    int count = watchCount[literal];
    if (count == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * count + 16);
    }
    watches[literal][count] = id;
    watches[literal][count + 1] = other;
    watchCount[literal] = count + 2;
  }

  /** Resolves a conflict until one literal of this level is left, and jumps back to assert it. */
  private void learn(int conflict) {
    IntList derivation = new IntList();
    IntList marked = new IntList();
    int open = 0;
    int at = assigned;
    int id = conflict;
    do {
      derivation.add(id);
      for (int literal : clauses.get(id)) {
        if (!seen[literal >> 1]) {
          seen[literal >> 1] = true;
          marked.add(literal);
          activities.bump(literal >> 1);
          open += level[literal >> 1] == levelStarts.size() ? 1 : 0;
        }
      }
      do {
        at--;
      } while (!seen[trail[at] >> 1]);
      id = reason[trail[at] >> 1];
    } while (--open > 0);
    int[] learned = shortened(trail[at] ^ 1, marked, derivation);
    for (int i = 0; i < marked.size(); i++) {
      seen[marked.get(i) >> 1] = false;
    }
    activities.nextConflict();
    backtrack(learned.length == 1 ? 0 : level[learned[1] >> 1]);
    clauses.add(learned);
    derivations.add(derivation.toArray());
    if (learned.length > 1) {
      watchFirstTwo(clauses.size() - 1);
    }
    assign(learned[0], clauses.size() - 1);
  }

  /** Leaves out facts, and literals that the others imply. The latest of the rest comes second. */
  private int[] shortened(int asserted, IntList marked, IntList derivation) {
    IntList learned = new IntList();
    learned.add(asserted);
    for (int i = 0; i < marked.size(); i++) {
      int literal = marked.get(i);
      int variable = literal >> 1;
      if (level[variable] == 0) {
        derivation.add(~variable);
      } else if (level[variable] < levelStarts.size()) {
        if (reason[variable] != NONE && allSeen(clauses.get(reason[variable]))) {
          derivation.add(reason[variable]);
        } else if (learned.size() > 1 && level[variable] > level[learned.get(1) >> 1]) {
          learned.add(learned.get(1));
          learned.set(1, literal);
        } else {
          learned.add(literal);
        }
      }
    }
    return learned.toArray();
  }

  private boolean allSeen(int[] clause) {
    for (int literal : clause) {
      if (!seen[literal >> 1]) {
        return false;
      }
    }
    return true;
  }

  private void backtrack(int toLevel) {
    if (toLevel < levelStarts.size()) {
      while (assigned > levelStarts.get(toLevel)) {
        int literal = trail[--assigned];
        holds[literal] = false;
        phase[literal >> 1] = (literal & 1) == 0;
        activities.add(literal >> 1);
      }
      propagated = assigned;
      levelStarts.truncate(toLevel);
    }
  }
}
