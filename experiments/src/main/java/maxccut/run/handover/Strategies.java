package maxccut.run.handover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.InputException;
import maxccut.run.handover.Study.Rules;
import maxccut.run.store.Manifest;
import maxccut.run.store.MethodSpec;
import maxccut.run.worker.Algorithm;

/**
 * The strategies of a study as methods. Handing over at 25% is {@code FIRST@25+ls}: LS for three
 * quarters of the budget, from what the first method finds in one quarter.
 *
 * <p>MOH does not know its limit, so checkpoints of its one run serve all shares. That saves time,
 * and keeps its luck out of the comparison. Any other method may plan by its limit, and so gets a
 * run {@code FIRST@25} for each share.
 */
public final class Strategies {
  private static final Pattern HAND_OVER = Pattern.compile("(.+)@(\\d{1,2})\\+ls");

  private Strategies() {}

  /** Returns the methods of a trial, given the id of the first method's algorithm. */
  public static List<MethodSpec> methods(Rules rules, String algorithm) {
    boolean moh = rules.first() == null;
    String alone = rules.alone();
    double budget = rules.budgetSeconds();
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        new MethodSpec(
            alone,
            algorithm,
            budget,
            null,
            null,
            null,
            moh ? rules.percents() : List.of(),
            Map.of()));
    for (int percent : rules.percents()) {
      String share = alone + "@" + percent;
      if (!moh) {
        methods.add(new MethodSpec(share, algorithm, share(budget, percent), null));
      }
      methods.add(
          new MethodSpec(
              share + "+ls",
              Algorithm.LS.id(),
              share(budget, 100 - percent),
              moh ? alone : share,
              moh ? Integer.valueOf(percent) : null,
              null,
              List.of(),
              Map.of()));
    }
    if (moh) {
      methods.add(new MethodSpec(Study.ALTERNATE, Algorithm.ALTERNATION.id(), budget, null));
    }
    return methods;
  }

  /** Returns the name of each strategy's method, beginning with the first method alone. */
  static Map<String, String> methodNames(Rules rules) {
    Map<String, String> names = new LinkedHashMap<>();
    names.put(rules.alone(), rules.alone());
    for (String strategy : rules.strategies()) {
      boolean turns = strategy.equals(Study.ALTERNATE);
      names.put(strategy, turns ? strategy : rules.alone() + "@" + strategy.replace("%", "+ls"));
    }
    return names;
  }

  /** Returns the rules that a manifest's methods were made from. */
  static Rules rules(Manifest manifest) {
    List<Matcher> handOvers =
        manifest.methods().stream()
            .map(method -> HAND_OVER.matcher(method.name()))
            .filter(Matcher::matches)
            .toList();
    if (handOvers.isEmpty()) {
      throw new InputException(
          "manifest.json is none of a hand-over study, but lies beside a study.json");
    }
    return new Rules(
        requireNonNull(manifest.settings().timeSeconds()),
        handOvers.stream().map(name -> Integer.valueOf(name.group(2))).toList(),
        requireNonNull(manifest.settings().engine()),
        handOvers.get(0).group(1));
  }

  /** Rounds to nanoseconds, so that a program is not told 0.30000000000000004. */
  private static double share(double seconds, int percent) {
    return Math.round(seconds * percent * 1e7) / 1e9;
  }
}
