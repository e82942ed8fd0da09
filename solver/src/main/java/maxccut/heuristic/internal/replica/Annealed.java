package maxccut.heuristic.internal.replica;

/**
 * The best coloring of a run.
 *
 * @param gain its value less that of the run's start, by the weights as the replica holds them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Annealed(int[] colors, double gain, long work) {}
