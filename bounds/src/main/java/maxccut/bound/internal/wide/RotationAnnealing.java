package maxccut.bound.internal.wide;

import static maxccut.bound.internal.wide.WideTuning.*;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Narrows an elimination order by simulated annealing on its tree. Greedy orders are good at the
 * leaves and poor near the root, where the large tables are; on planar graphs this takes off about
 * a fifth of their width.
 *
 * <p>The <em>scope</em> of a vertex is the set of neighbors that it has when it is eliminated, and
 * its parent is the first of them to follow. A move lets a vertex change places with its parent.
 * The vertex then has the parent's old scope, so only the parent's is new, and a move takes time
 * linear in the children of the two. Only a <em>kernel</em> of a few hundred vertices near the root
 * moves, whose sets are a few machine words each.
 */
final class RotationAnnealing {

  private static final int NONE = -1;

  private final int c;

  /** The kernel, and then the rest in its given order. */
  private final int[] vertices;

  private final int size;
  private final int words;
  private final long[] neighbors;
  private final long[] scopes;
  private final long[] trial;
  private final int[] widths;
  private final int[] parent;
  private final int[] firstChild;
  private final int[] nextSibling;
  private int[] bestParent;
  private double bestCost;

  /** Takes an order with the first vertex to be eliminated last. */
  RotationAnnealing(WeightedGraph graph, int c, int[] order) {
    this.c = c;
    int n = order.length;
    int[][] given = scopesByPosition(graph, order);
    int[] kept = kernel(given);
    size = kept.length;
    words = (size + Long.SIZE - 1) / Long.SIZE;
    neighbors = new long[size * words];
    scopes = new long[size * words];
    trial = new long[words];
    widths = new int[size];
    parent = new int[size];
    firstChild = new int[size];
    nextSibling = new int[size];
    Arrays.fill(firstChild, NONE);
    vertices = new int[n];
    int[] inKernel = new int[n];
    int[] ofVertex = new int[n];
    for (int i = 0, k = 0, rest = size; i < n; i++) {
      inKernel[i] = k < size && kept[k] == i ? k++ : NONE;
      ofVertex[order[i]] = inKernel[i];
      vertices[inKernel[i] == NONE ? rest++ : inKernel[i]] = order[i];
    }
    graph.forEachEdge((u, v, weight) -> join(ofVertex[u], ofVertex[v]));
    for (int i = 0; i < n; i++) {
      int[] scope = Arrays.stream(given[i]).map(at -> inKernel[at]).toArray();
      int above = scope.length == 0 ? NONE : scope[scope.length - 1];
      if (inKernel[i] != NONE) {
        for (int member : scope) {
          add(scopes, inKernel[i], member);
        }
        widths[inKernel[i]] = scope.length;
        link(inKernel[i], above);
      } else if (above != NONE) {
        // What has been eliminated below the kernel leaves a clique on its scope.
        for (int a = 0; a < scope.length; a++) {
          for (int b = 0; b < a; b++) {
            join(scope[a], scope[b]);
          }
        }
      }
    }
    bestParent = parent.clone();
    bestCost = cost();
  }

  /** Cools down once. A sweep tries to move each vertex of the kernel. */
  void run(int sweeps, SplittableRandom random, Deadline deadline) {
    int widest = Arrays.stream(widths).max().orElse(0);
    double[] energy = new double[size];
    Arrays.setAll(energy, width -> Math.pow(ENERGY_GROWTH, width - widest) / (ENERGY_GROWTH - 1));
    for (int sweep = 0; sweep < sweeps && !deadline.expired(); sweep++) {
      double coldness = FIRST_COLDNESS + (LAST_COLDNESS - FIRST_COLDNESS) * sweep / sweeps;
      // Taking the vertices in turn would carry the same ones up the tree again and again.
      for (int tries = 0; tries < size; tries++) {
        int v = random.nextInt(size);
        if (parent[v] != NONE) {
          int width = widthAfterMoving(v);
          if (width <= widths[v]
              || random.nextDouble() < Math.exp(coldness * (energy[widths[v]] - energy[width]))) {
            move(v, width);
          }
        }
      }
      double cost = cost();
      if (cost < bestCost) {
        bestCost = cost;
        bestParent = parent.clone();
      }
    }
  }

  /** Returns the entries of the kernel's tables in the best order, the largest counted extra. */
  double bestCost() {
    return bestCost;
  }

  /** Returns the best order that was seen, in which a subtree's vertices stand together. */
  int[] order() {
    int[] order = vertices.clone();
    IntList waiting = new IntList();
    for (int placed = 0, v = NONE; placed < size; placed++) {
      for (int child = 0; child < size; child++) {
        if (bestParent[child] == v) {
          waiting.add(child);
        }
      }
      v = waiting.pop();
      order[placed] = vertices[v];
    }
    return order;
  }

  /** Puts into {@code trial} the scope that v's parent would have below v, and returns its size. */
  private int widthAfterMoving(int v) {
    int above = parent[v];
    for (int w = 0; w < words; w++) {
      trial[w] = neighbors[above * words + w] & scopes[above * words + w];
    }
    for (int child = firstChild[above]; child != NONE; child = nextSibling[child]) {
      if (child != v) {
        include(child);
      }
    }
    for (int child = firstChild[v]; child != NONE; child = nextSibling[child]) {
      if (hasInScope(child, above)) {
        include(child);
      }
    }
    trial[above / Long.SIZE] &= ~(1L << above);
    add(trial, 0, v);
    int width = 0;
    for (long word : trial) {
      width += Long.bitCount(word);
    }
    return width;
  }

  private void move(int v, int width) {
    int above = parent[v];
    int top = parent[above];
    unlink(v);
    unlink(above);
    int child = firstChild[v];
    firstChild[v] = NONE;
    while (child != NONE) {
      int next = nextSibling[child];
      link(child, hasInScope(child, above) ? above : v);
      child = next;
    }
    link(above, v);
    link(v, top);
    System.arraycopy(scopes, above * words, scopes, v * words, words);
    System.arraycopy(trial, 0, scopes, above * words, words);
    widths[v] = widths[above];
    widths[above] = width;
  }

  private void link(int v, int above) {
    parent[v] = above;
    if (above != NONE) {
      nextSibling[v] = firstChild[above];
      firstChild[above] = v;
    }
  }

  private void unlink(int v) {
    if (parent[v] == NONE) {
      return;
    }
    int before = firstChild[parent[v]];
    if (before == v) {
      firstChild[parent[v]] = nextSibling[v];
      return;
    }
    while (nextSibling[before] != v) {
      before = nextSibling[before];
    }
    nextSibling[before] = nextSibling[v];
  }

  private void include(int v) {
    for (int w = 0; w < words; w++) {
      trial[w] |= scopes[v * words + w];
    }
  }

  private boolean hasInScope(int v, int member) {
    return (scopes[v * words + member / Long.SIZE] >>> member & 1) != 0;
  }

  private void add(long[] sets, int set, int member) {
    sets[set * words + member / Long.SIZE] |= 1L << member;
  }

  private void join(int u, int v) {
    if (u != NONE && v != NONE) {
      add(neighbors, u, v);
      add(neighbors, v, u);
    }
  }

  private double cost() {
    int widest = 0;
    for (int width : widths) {
      widest = Math.max(widest, width);
    }
    return entries() + WEIGHT_OF_LARGEST * Math.pow(c, Math.max(0, widest - 1));
  }

  private double entries() {
    int[] counts = new int[size];
    for (int width : widths) {
      counts[width]++;
    }
    double entries = 0;
    for (int width = size - 1; width >= 1; width--) {
      entries = entries * c + counts[width];
    }
    // The symmetry of the colors saves a vertex in each scope that has one.
    return entries + (size == 0 ? 0 : counts[0]);
  }

  /** Returns the positions with the widest scopes at or below them, which include their parents. */
  private static int[] kernel(int[][] scopes) {
    int[] widest = new int[scopes.length];
    for (int i = scopes.length - 1; i >= 0; i--) {
      int width = scopes[i].length;
      widest[i] = Math.max(widest[i], width);
      if (width > 0) {
        widest[scopes[i][width - 1]] = Math.max(widest[scopes[i][width - 1]], widest[i]);
      }
    }
    return IntStream.range(0, scopes.length)
        .boxed()
        .sorted(Comparator.comparingInt(i -> -widest[i]))
        .limit(MOST_IN_KERNEL)
        .mapToInt(i -> i)
        .sorted()
        .toArray();
  }

  /** Returns each position's scope, as rising positions. */
  private static int[][] scopesByPosition(WeightedGraph graph, int[] order) {
    int n = order.length;
    int[] position = new int[n];
    IntList[] members = new IntList[n];
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
      members[i] = new IntList();
    }
    graph.forEachEdge(
        (u, v, weight) ->
            members[Math.max(position[u], position[v])].add(Math.min(position[u], position[v])));
    int[][] scopes = new int[n][];
    for (int i = n - 1; i >= 0; i--) {
      int[] scope = Arrays.stream(members[i].toArray()).sorted().distinct().toArray();
      for (int j = 0; j + 1 < scope.length; j++) {
        members[scope[scope.length - 1]].add(scope[j]);
      }
      scopes[i] = scope;
    }
    return scopes;
  }
}
