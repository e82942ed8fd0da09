package maxccut.bound.internal.patches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import maxccut.bound.internal.patches.ClauseSolver.Satisfiability;
import maxccut.search.Deadline;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ClauseSolverTest {
  @Property(seed = "1", tries = 400)
  void givesASolutionOrClausesThatHaveNone(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 13) int variables) {
    Random random = new Random(seed);
    List<int[]> clauses = new ArrayList<>();
    for (int count = variables * (3 + random.nextInt(4)); count > 0; count--) {
      int size = random.nextInt(40) == 0 ? 1 : 3 + random.nextInt(8) / 7;
      int[] chosen = random.ints(0, variables).distinct().limit(size).toArray();
      clauses.add(Arrays.stream(chosen).map(v -> 2 * v + random.nextInt(2)).toArray());
    }
    ClauseSolver solver = new ClauseSolver(new ArrayList<>(clauses), new boolean[variables]);

    if (solver.solve(Long.MAX_VALUE, Deadline.never()) == Satisfiability.SATISFIABLE) {
      assertThat(satisfied(clauses, solver::holds)).isTrue();
      assertThat(IntStream.range(0, variables))
          .allMatch(v -> solver.holds(2 * v) != solver.holds(2 * v + 1));
    } else {
      List<int[]> used = solver.usedClauses().stream().mapToObj(clauses::get).toList();
      assertThat(IntStream.range(0, 1 << variables))
          .noneMatch(
              bits -> satisfied(used, literal -> (bits >> (literal / 2) & 1) == literal % 2));
    }
  }

  @Example
  void needsEveryClauseAboutPigeons() {
    List<int[]> clauses = pigeons(6);
    int given = clauses.size();
    ClauseSolver solver = new ClauseSolver(clauses, new boolean[7 * 6]);

    assertThat(solver.solve(Long.MAX_VALUE, Deadline.never())).isEqualTo(Satisfiability.REFUTED);
    assertThat(solver.usedClauses().cardinality()).isEqualTo(given);
  }

  @Example
  void stopsWhenItsConflictsAreSpent() {
    ClauseSolver solver = new ClauseSolver(pigeons(12), new boolean[13 * 12]);

    assertThat(solver.solve(100, Deadline.never())).isEqualTo(Satisfiability.UNDECIDED);
  }

  /** Says that there is one pigeon more than holes, and that each has a hole of its own. */
  private static List<int[]> pigeons(int holes) {
    List<int[]> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes;
      clauses.add(IntStream.range(first, first + holes).map(v -> 2 * v).toArray());
      for (int earlier = 0; earlier < first; earlier++) {
        clauses.add(new int[] {2 * earlier + 1, 2 * (first + earlier % holes) + 1});
      }
    }
    return clauses;
  }

  private static boolean satisfied(List<int[]> clauses, IntPredicate holds) {
    return clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds));
  }
}
