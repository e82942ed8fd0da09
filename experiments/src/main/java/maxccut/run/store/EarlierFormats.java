package maxccut.run.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import maxccut.run.store.Manifest.Instance;

/**
 * What manifests of versions 1 to 3 leave unsaid. They list no methods, as there were seven fixed
 * ones. Their records need no change: they are those of the first seed.
 */
final class EarlierFormats {
  static final int FIRST_WITH_METHODS = 4;

  private EarlierFormats() {}

  static List<MethodSpec> methods(Settings settings, List<Instance> instances) {
    List<MethodSpec> methods = new ArrayList<>();
    for (String name : List.of("moh", "ls", "ls_paper", "ilp1", "ilp2", "solve", "bound")) {
      if (instances.stream().anyMatch(instance -> instance.runs().contains(name))) {
        Double limit = name.equals("bound") ? settings.boundTimeSeconds() : settings.timeSeconds();
        String start = List.of("ls", "ls_paper", "ilp2").contains(name) ? "moh" : null;
        methods.add(
            name.equals("moh") && settings.hasGivenStarts()
                ? new MethodSpec(name, "given", 0, null)
                : new MethodSpec(name, name, requireNonNull(limit, "no time limit"), start));
      }
    }
    return methods;
  }

  /** LS had the limit of all other runs, and climbed until it was up. */
  static Settings settings(Settings settings, List<MethodSpec> methods) {
    return methods.stream().anyMatch(method -> method.name().startsWith("ls"))
        ? settings.withClimbs(requireNonNull(settings.timeSeconds()), false)
        : settings;
  }
}
