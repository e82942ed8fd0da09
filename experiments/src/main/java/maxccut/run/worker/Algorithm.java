package maxccut.run.worker;

import static maxccut.run.worker.Algorithm.Trait.BOUND_ONLY;
import static maxccut.run.worker.Algorithm.Trait.CERTIFIES;
import static maxccut.run.worker.Algorithm.Trait.CLIMBS;
import static maxccut.run.worker.Algorithm.Trait.NATIVE;
import static maxccut.run.worker.Algorithm.Trait.RANDOM;
import static maxccut.run.worker.Algorithm.Trait.TAKES_START;
import static maxccut.run.worker.Algorithm.Trait.UNLISTED;
import static maxccut.run.worker.Algorithm.Trait.VECTORS;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;

/**
 * What a worker can call, in the order of running. A constant with its function is all that a new
 * built-in method needs: {@code --runs} then takes its name, and its traits decide the rest.
 */
@SuppressWarnings("ImmutableEnumChecker") // the sets are unmodifiable, and the functions stateless
public enum Algorithm {
  GIVEN(Heuristics::given, UNLISTED),
  MOH(Heuristics::moh, RANDOM),
  LS(Climbers::ours, TAKES_START, CLIMBS),
  LS_PAPER(Climbers::papers, TAKES_START, CLIMBS),
  ILP1(ProofRuns::ilp, RANDOM, NATIVE),
  ILP2(ProofRuns::ilp, RANDOM, NATIVE, TAKES_START),
  SOLVE(Heuristics::solve, RANDOM, VECTORS),
  PROVE(ProofRuns::prove, RANDOM, VECTORS, CERTIFIES),
  BOUND(ProofRuns::bound, CERTIFIES, BOUND_ONLY),
  PROGRAM(Heuristics::program, RANDOM, UNLISTED),
  ALTERNATION(Climbers::alternation, RANDOM, UNLISTED);

  /** What planning and supervising must know of an algorithm. */
  public enum Trait {
    /** Its result depends on the seed. */
    RANDOM,
    /** It begins from another method's coloring, by default from that of {@code moh}. */
    TAKES_START,
    /** It is LS: it has the limit {@code --ls-time}, and yields flips and a radius. */
    CLIMBS,
    /** It runs an ILP solver, outside the heap. */
    NATIVE,
    /** It anneals, which takes a larger heap and aligned vectors. */
    VECTORS,
    /** It writes a certificate and checks it. */
    CERTIFIES,
    /** It yields no coloring, and has the limit {@code --bound-time}. */
    BOUND_ONLY,
    /** Its name is none for {@code --runs}. */
    UNLISTED
  }

  @FunctionalInterface
  private interface Performer {
    RunRecord perform(Execution execution) throws IOException;
  }

  private final Performer performer;
  private final Set<Trait> traits;

  Algorithm(Performer performer, Trait... traits) {
    this.performer = performer;
    this.traits = Set.of(traits);
  }

  public static Algorithm of(MethodSpec method) {
    return Stream.of(values())
        .filter(algorithm -> algorithm.id().equals(method.algorithm()))
        .findFirst()
        .orElseThrow(
            () -> new InputException("the method " + method.name() + " needs a newer maxccut"));
  }

  /** Returns its name in a manifest, and in {@code --runs}. */
  public String id() {
    return Settings.flagValue(this);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  static RunRecord perform(Job job) throws IOException {
    return of(job.run().method()).performer.perform(new Execution(job));
  }
}
