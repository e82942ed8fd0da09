package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import maxccut.bound.internal.cycles.ShortCycles;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.sdp.QuickBound;
import maxccut.bound.internal.strategy.Race.Bid;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** The relaxations that may suit a block, in a {@link Race}, with colorings between their turns. */
final class Portfolio {

  private final BlockTask task;
  private final RootProof root;
  private final ColoringSearch colorings;
  private final long heldBytes;
  private final Race race;
  private final SemidefiniteMethod semidefinite;
  private final List<TreeMethod> trees = new CopyOnWriteArrayList<>();
  private final boolean isSmallAndDense;
  private boolean started;
  private boolean cyclesWait;
  private boolean patchesWait;
  private @Nullable Racer beforeDenseTree;
  private volatile @Nullable TreeMethod committed;

  Portfolio(BlockTask task, RootProof root, ColoringSearch colorings, long heldBytes) {
    this.task = task;
    this.root = root;
    this.colorings = colorings;
    this.heldBytes = heldBytes;
    this.race = new Race(root.bound());
    WeightedGraph graph = task.graph();
    int n = graph.vertexCount();
    isSmallAndDense =
        n <= MOST_DENSE_VERTICES
            && !Density.hasFewBonds(graph, task.c())
            && Density.of(graph) >= Math.max(LEAST_DENSE_NEIGHBORS, LEAST_DENSE_SHARE * n);
    cyclesWait = task.proves() && isSmallAndDense;
    semidefinite = new SemidefiniteMethod(task, root);
    if (!cyclesWait) {
      enter(TreeMethod.onCycles(task, heldBytes));
    }
    if (task.proves() && SearchMethod.suits(task)) {
      race.enter(new SearchMethod(task, root));
    }
    patchesWait = !PatchMethod.suits(graph);
    if (!patchesWait) {
      race.enter(new PatchMethod(task, root));
    }
    if (task.proves() && n <= MOST_DENSE_VERTICES) {
      enter(TreeMethod.dense(task, heldBytes));
    } else {
      race.enter(semidefinite);
      beforeDenseTree = task.proves() && n <= MOST_VERTICES_TO_BRANCH ? semidefinite : null;
    }
  }

  private void enter(TreeMethod tree) {
    trees.add(tree);
    race.enter(tree);
  }

  /** Returns the lowest bound of a tree. The other methods give theirs to the root. */
  long bound() {
    long bound = Long.MAX_VALUE;
    for (TreeMethod tree : trees) {
      bound = Math.min(bound, tree.bound());
    }
    return bound;
  }

  /** Returns the tree that is the block's proof, or null if a leaf with this bound is. */
  @Nullable TreeMethod treeBelow(long ofRoot) {
    return committed != null ? committed : lowestTree(tree -> tree.bound() < ofRoot);
  }

  /**
   * Returns a tree that can hold back no more entries and has won the race, or null. On a small
   * block it also wins if no other method can go on.
   */
  @Nullable TreeMethod fullWinner() {
    long value = task.best().value();
    boolean lastResort =
        task.graph().vertexCount() <= MOST_VERTICES_TO_CLOSE
            && beforeDenseTree == null
            && race.next(value).isEmpty();
    return lowestTree(tree -> tree.isFull() && (lastResort || race.isWonBy(tree, value)));
  }

  private @Nullable TreeMethod lowestTree(Predicate<TreeMethod> eligible) {
    return trees.stream()
        .filter(eligible)
        .min(Comparator.comparingLong(TreeMethod::bound))
        .orElse(null);
  }

  /** Makes a tree the block's proof, and gives up all other methods. */
  void commit(TreeMethod winner) {
    committed = winner;
    cyclesWait = false;
    beforeDenseTree = null;
    trees.retainAll(List.of(winner));
    race.keepOnly(winner);
    winner.commit();
  }

  /** Tells whether a search without branching has nothing left to try. */
  boolean hasConverged() {
    return !task.proves() && race.next(task.best().value()).isEmpty();
  }

  boolean lacksMatrix() {
    return semidefinite.lacksOrder();
  }

  boolean isCommitted() {
    return committed != null;
  }

  /**
   * Tells whether the method that is ahead is of a kind that closes gaps on such a block. Patches
   * find their own colorings, but a tree needs a good one.
   */
  boolean mayClose() {
    return race.ahead()
        .filter(method -> !method.hasEnded())
        .filter(
            method ->
                method instanceof PatchMethod patches
                    ? patches.isOnPace()
                    : method != semidefinite
                        && colorings.isSettled()
                        && task.graph().vertexCount() <= MOST_VERTICES_TO_CLOSE)
        .isPresent();
  }

  /** Gives a turn to a method, or to colorings. */
  void advance(BooleanSupplier enough, Deadline deadline) {
    if (!started) {
      started = true;
      answerEarly(deadline);
    }
    if (beforeDenseTree != null && beforeDenseTree.hasEnded()) {
      beforeDenseTree = null;
      enter(TreeMethod.dense(task, heldBytes));
    }
    if (cyclesWait && isHeadStartOver()) {
      cyclesWait = false;
      enter(TreeMethod.onCycles(task, heldBytes));
    }
    Optional<Bid> next = race.next(task.best().value());
    if (next.isPresent() && (!task.proves() || next.get().due() <= coloringsDue())) {
      run(next.get().entrant(), enough, deadline);
    } else if (colorings.isExhausted()) {
      LockSupport.parkNanos(IDLE_NANOS);
    } else {
      colorings.searchFor(colorings.nextSeconds(), target(), task.threads(), deadline);
    }
  }

  /** Takes a rough bound where the first round of a relaxation may come too late. */
  private void answerEarly(Deadline deadline) {
    if (isSmallAndDense && deadline.remainingSeconds() < SHORT_LIMIT) {
      ScaledProblem problem = new ScaledProblem(task.graph(), task.c());
      QuickBound.offer(problem, new BestBound(problem, root::offer), deadline);
      if (task.proves()) {
        colorings.searchFor(colorings.nextSeconds(), target(), task.threads(), deadline);
      }
    } else if (task.graph().edgeCount() >= LEAST_SLOW_EDGES) {
      root.offer(
          ShortCycles.pack(task.graph(), task.c(), deadline.share(SHORT_CYCLES_SHARE)), deadline);
    }
  }

  private boolean isHeadStartOver() {
    TreeMethod dense = trees.get(0);
    int vertices = task.graph().vertexCount();
    return dense.hasEnded()
        || (double) dense.rounds() * TreeMethod.denseRoundSeconds(vertices) > DENSE_HEAD_START;
  }

  /**
   * The first colorings are due once a tree branches, as a dense root finds its own until then.
   * With more than two colors its roundings are poor, and the search over the colors needs a good
   * one at once.
   */
  private double coloringsDue() {
    if (colorings.seconds() == 0
        && (SearchMethod.suits(task) || trees.stream().anyMatch(TreeMethod::hasBranched))) {
      return 0;
    }
    return colorings.seconds() == 0 && cyclesWait ? Double.POSITIVE_INFINITY : colorings.due();
  }

  private void run(Race.Entrant entrant, BooleanSupplier enough, Deadline deadline) {
    Racer method = entrant.method;
    double left = deadline.remainingSeconds();
    double usable = method instanceof TreeMethod ? (1 - PROVING_SHARE) * left : left;
    // A last turn that could not grow is better added to this one.
    double turn = 2 * entrant.nextSeconds() > usable ? usable : entrant.nextSeconds();
    Stopwatch clock = new Stopwatch();
    long known = target();
    BooleanSupplier pause =
        () ->
            clock.seconds() > turn
                || enough.getAsBoolean()
                || task.goal().isMetBy(Math.min(known, root.bound()));
    boolean usesAll = method instanceof TreeMethod tree && tree.hasBranched();
    if (usesAll || task.threads() == 1 || turn < LEAST_SHARED_SECONDS || colorings.isExhausted()) {
      method.advance(pause, deadline);
    } else {
      besideColorings(() -> method.advance(pause, deadline), turn);
    }
    entrant.ran(clock.seconds());

    // Without the matrix and without branching, nothing else is left for such a block.
    if (patchesWait && !task.proves() && semidefinite.isTooLarge()) {
      patchesWait = false;
      race.enter(new PatchMethod(task, root));
    }
  }

  /** The bound uses one thread, so the others search for colorings meanwhile. */
  private void besideColorings(Runnable bounding, double turn) {
    Deadline meanwhile = Deadline.after(Duration.ofNanos((long) (1e9 * turn)));
    long target = target();
    try (Crew crew = new Crew(2)) {
      crew.run(
          2,
          job -> {
            if (job == 1) {
              colorings.search(target, task.threads() - 1, meanwhile);
              return;
            }
            try {
              bounding.run();
            } finally {
              meanwhile.cancel();
            }
          });
    }
  }

  private long target() {
    return Math.min(root.bound(), bound());
  }
}
