package maxccut.heuristic.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final int LANES = Kernel.LANES;

  @Test
  void theVectorKernelServesWhereItsModuleIsPresent() {
    assertThat(Kernel.fastest().getClass().getSimpleName()).isEqualTo("VectorKernel");
  }

  @Property(seed = "1", tries = 300)
  void bothKernelsGiveTheSameColorsAndValues(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 16) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 30, random.nextDouble(), weights);
    // Low temperatures scale the weights up until vertices need coarser units.
    double temperature = (1 + graph.maxAbsWeight()) * Math.pow(0.5, random.nextInt(24));
    LaneGraph lanes = new LaneGraph(graph, c, temperature);
    Noise noise = new Noise(c, new SplittableRandom(seed));
    noise.setTemperature(temperature * lanes.scale);
    int block = random.nextInt(40);
    short[] scalar = randomColors(random, block + 30 * LANES, c);
    ArcRuns packing = Kernel.fastest().packing(lanes);
    short[] vector = Arrays.copyOf(scalar, 5 * scalar.length);

    for (int sweep = 0; sweep < 3; sweep++) {
      new ScalarKernel().sweep(lanes, scalar, block, noise, 0, 30, seed + sweep);
      if (packing == null) {
        Kernel.fastest().sweep(lanes, vector, block, noise, 0, 30, seed + sweep);
      } else {
        packing.pack(vector, block, scalar.length);
        Kernel.fastest().sweep(lanes, vector, scalar.length, noise, 0, 30, seed + sweep);
        packing.unpack(vector, block, scalar.length);
      }
      assertThat(vector).startsWith(scalar);
    }
    double[] scalarValues = new double[LANES];
    double[] vectorValues = new double[LANES];
    new ScalarKernel().addValues(lanes, scalar, block, 0, 30, scalarValues);
    Kernel.fastest().addValues(lanes, vector, block, 0, 30, vectorValues);
    assertThat(vectorValues).isEqualTo(scalarValues);
    int[] first = new int[30];
    Arrays.setAll(first, v -> vector[block + lanes.position[v] * LANES]);
    assertThat(vectorValues[0] / 2)
        .isCloseTo(
            (double) graph.value(Coloring.of(c, first)), within(0.01 * graph.totalAbsWeight()));
  }

  @Property(seed = "2", tries = 4)
  void anEdgeIsCutAsOftenAsBoltzmannSays(@ForAll @IntRange(min = 2, max = 5) int c) {
    int n = 2000;
    GraphBuilder matching = WeightedGraph.builder(n);
    for (int v = 0; v < n; v += 2) {
      matching.addEdge(v, v + 1, 1);
    }
    LaneGraph lanes = new LaneGraph(matching.build(), c, 1);
    Noise noise = new Noise(c, new SplittableRandom(c));
    noise.setTemperature(lanes.scale);
    short[] colors = new short[n * LANES];
    for (int sweep = 0; sweep < 20; sweep++) {
      new ScalarKernel().sweep(lanes, colors, 0, noise, 0, n, sweep);
    }
    double[] values = new double[LANES];
    new ScalarKernel().addValues(lanes, colors, 0, 0, n, values);
    double odds = (c - 1) * Math.E;
    assertThat(Arrays.stream(values).sum() / n / LANES).isCloseTo(odds / (1 + odds), within(0.025));
  }

  private static short[] randomColors(Random random, int length, int c) {
    short[] colors = new short[length];
    for (int i = 0; i < length; i++) {
      colors[i] = (short) random.nextInt(c);
    }
    return colors;
  }
}
