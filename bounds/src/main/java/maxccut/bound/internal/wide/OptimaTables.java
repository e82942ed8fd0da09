package maxccut.bound.internal.wide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.checker.internal.check.BucketElimination;
import maxccut.checker.internal.check.PatchTable;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Counts the best colorings of a narrow graph without visiting them. It keeps all tables of the
 * dynamic program, follows every best color through them, and remembers the count below each entry
 * that it meets. It recurses as deep as the graph is large.
 */
public final class OptimaTables {
  /** All tables stay in memory, beside the counts. */
  private static final double HEAP_SHARE = 0.4;

  private final BucketElimination plan;
  private final TableReader reader;
  private final Deadline deadline;
  private final Map<Integer, PatchTable> tables = new HashMap<>();
  private final int[][] scopes;
  private final List<Map<Long, BigInteger>> counts = new ArrayList<>();
  private long best;

  private OptimaTables(WeightedGraph graph, PlannedOrder order, Deadline deadline) throws Refusal {
    this.plan = order.plan();
    this.deadline = deadline;
    reader = new TableReader(graph, order.vertices(), plan);
    scopes = new int[graph.vertexCount()][];
    for (int i = scopes.length - 1; i >= 0; i--) {
      best += reader.addTable(i, tables, deadline);
      scopes[i] = plan.scope(i);
      counts.add(new HashMap<>());
    }
  }

  /**
   * Returns a guess at the time in a program's order, or infinity if its tables do not fit
   * together.
   */
  public static double seconds(WideProgram program) {
    if (program.seconds() == Double.POSITIVE_INFINITY) {
      return program.seconds();
    }
    PlannedOrder order = program.fitting();
    double bytes =
        order.plan().peakBytes()
            + IntStream.range(0, order.vertices().length)
                .mapToDouble(order.plan()::tableBytes)
                .sum();
    return bytes < HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()
        ? order.seconds()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the number of best colorings up to the names of the colors, unless time or memory run
   * out.
   *
   * @param listener hears of them one by one, until it returns false
   * @throws IllegalStateException if the optimum is not this value
   */
  public static Optional<BigInteger> count(
      WeightedGraph graph,
      WideProgram program,
      long value,
      Predicate<int[]> listener,
      Deadline deadline) {
    PlannedOrder order = program.fitting();
    int c = order.plan().colorCount();
    BigInteger[] withColors = new BigInteger[c + 1];
    Arrays.fill(withColors, BigInteger.ZERO);
    withColors[1] = value == 0 && graph.vertexCount() > 0 ? BigInteger.ONE : BigInteger.ZERO;
    try {
      for (int k = c; k >= 2; k--) {
        OptimaTables tables =
            new OptimaTables(
                graph,
                k == c
                    ? order
                    : PlannedOrder.of(graph, k, order.vertices(), Double.MAX_VALUE).orElseThrow(),
                deadline);
        if (k == c && tables.best != value) {
          throw new IllegalStateException("the optimum is " + tables.best + ", not " + value);
        }
        if (tables.best < value) {
          break;
        }
        withColors[k] = tables.countAll();
        if (k == c) {
          tables.list(0, 0, listener);
        }
      }
    } catch (Refusal | OutOfMemoryError | StackOverflowError e) {
      return Optional.empty();
    }
    return Optional.of(graph.vertexCount() == 0 ? BigInteger.ONE : partitions(withColors));
  }

  /** A partition into j classes is k! / (k − j)! of the colorings with k colors. */
  private static BigInteger partitions(BigInteger[] withColors) {
    BigInteger[] withClasses = withColors.clone();
    for (int k = 1; k < withColors.length; k++) {
      BigInteger namings = BigInteger.valueOf(k);
      for (int j = 1; j < k; j++) {
        withClasses[k] = withClasses[k].subtract(withClasses[j].multiply(namings));
        namings = namings.multiply(BigInteger.valueOf(k - j));
      }
      withClasses[k] = withClasses[k].divide(namings);
    }
    return Stream.of(withClasses).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger countAll() throws Refusal {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < scopes.length; i++) {
      product = scopes[i].length == 0 ? product.multiply(countFrom(i)) : product;
    }
    return product;
  }

  /**
   * Counts the best colorings of a position and of all that wait for it, given its scope's colors.
   */
  private BigInteger countFrom(int i) throws Refusal {
    int c = plan.colorCount();
    long entry = 0;
    for (int at : scopes[i]) {
      entry = entry * c + Math.floorMod(reader.colors[at] - reader.colors[scopes[i][0]], c);
    }
    BigInteger sum = counts.get(i).get(entry);
    if (sum == null) {
      Refusal.ifTimeIsUp(deadline::expired);
      sum = BigInteger.ZERO;
      for (int color : reader.bestColors(i, tables)) {
        reader.set(i, color);
        BigInteger product = BigInteger.ONE;
        for (int later : plan.waitingFor(i)) {
          product = product.multiply(countFrom(later));
        }
        sum = sum.add(product);
      }
      counts.get(i).put(entry, sum);
    }
    return sum;
  }

  /** Lists the colorings that take their colors in order, and returns whether to go on. */
  private boolean list(int i, int used, Predicate<int[]> listener) {
    if (i == scopes.length) {
      return listener.test(reader.byVertex()) && !deadline.expired();
    }
    for (int color : reader.bestColors(i, tables)) {
      reader.set(i, color);
      if (color <= used && !list(i + 1, Math.max(used, color + 1), listener)) {
        return false;
      }
    }
    return true;
  }
}
