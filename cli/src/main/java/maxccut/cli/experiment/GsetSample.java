package maxccut.cli.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import maxccut.gset.GSet;
import maxccut.report.data.Family;

/** A seeded draw of G-set graphs from every family. */
final class GsetSample {
  /** The usual numbers of colors, 2 to 4, get different graphs as far as a family has enough. */
  private static final int HANDS = 3;

  private GsetSample() {}

  /** Returns up to so many graphs of each family. A larger sample contains every smaller one. */
  static List<String> draw(int perFamily, int colors, long seed) {
    List<String> drawn = new ArrayList<>();
    // The algorithms of Random and of the shuffle are fixed, so every Java draws the same.
    Random random = new Random(seed);
    for (Family family : Family.values()) {
      List<String> deck =
          new ArrayList<>(GSet.names().stream().filter(name -> Family.of(name) == family).toList());
      Collections.shuffle(deck, random);
      Collections.rotate(deck, (colors % HANDS) * (deck.size() / HANDS));
      drawn.addAll(deck.subList(0, Math.min(perFamily, deck.size())));
    }
    return drawn;
  }
}
