package maxccut.kflip;

/**
 * One step of a climb.
 *
 * @param k how many vertices changed color; no smaller flip improved
 * @param gain how much the value rose
 * @param seconds the time from the start of the climb
 */
public record Flip(int k, long gain, double seconds) {}
