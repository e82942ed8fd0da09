package maxccut.run.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.program.Program;
import maxccut.run.store.MethodSpec;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Turns the names in {@code --runs} into methods, and adds those that they build on. A name is that
 * of a built-in algorithm or of a user's program, or {@code A+B} for B from the coloring of A.
 */
public final class MethodCatalog {
  /** The method that makes the start unless a name says otherwise. */
  public static final String USUAL_START = "moh";

  private static final String BOTH_ILPS = "ilp";
  private static final int MOST_STEPS = 3;

  /**
   * What the flags say of all methods.
   *
   * @param givenStarts whether the user's colorings stand in for those of MOH
   * @param settle whether LS only settles the paper's radius
   */
  public record MethodTerms(
      double seconds, double boundSeconds, double lsSeconds, boolean givenStarts, boolean settle) {}

  private final MethodTerms terms;
  private final Map<String, Program> programs = new LinkedHashMap<>();
  private final Map<String, Variant> variants = new HashMap<>();
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  public MethodCatalog(MethodTerms terms, List<Program> programs, List<Variant> variants) {
    this.terms = terms;
    Set<String> taken = new TreeSet<>(List.of(BOTH_ILPS, "alternate"));
    listed().forEach(algorithm -> taken.add(algorithm.id()));
    for (Program program : programs) {
      if (!taken.add(lowerCase(program.name()))) {
        throw new InputException("--method: the name " + program.name() + " is taken");
      }
      this.programs.put(lowerCase(program.name()), program);
    }
    for (Variant variant : variants) {
      if (!taken.add(lowerCase(variant.name()))) {
        throw new InputException("--variant: the name " + variant.name() + " is taken");
      }
      this.variants.put(lowerCase(variant.name()), variant);
    }
  }

  /** Returns the name of the program that a method calls: mine for solve+mine, or for mine@10. */
  public static String programName(MethodSpec method) {
    return method.name().replaceFirst(".*\\+", "").replaceFirst("@.*", "");
  }

  /** Returns all that were added, each after those that it builds on. */
  public List<MethodSpec> methods() {
    return List.copyOf(methods.values());
  }

  /** Returns the programs that these methods call. */
  public List<Program> calledPrograms() {
    List<String> called =
        methods.values().stream()
            .filter(method -> Algorithm.of(method) == Algorithm.PROGRAM)
            .map(MethodCatalog::programName)
            .toList();
    return programs.values().stream().filter(program -> called.contains(program.name())).toList();
  }

  /** Adds the methods of a name, and returns the last. */
  public MethodSpec add(String name) {
    if (name.strip().equalsIgnoreCase(BOTH_ILPS)) {
      add(Algorithm.ILP1.id());
      return add(Algorithm.ILP2.id());
    }
    String[] steps = name.split("\\+", -1);
    if (steps.length > MOST_STEPS) {
      throw new InputException("'" + name + "' joins more than " + MOST_STEPS + " methods");
    }
    MethodSpec method = step(null, steps[0].strip());
    for (int i = 1; i < steps.length; i++) {
      if (Algorithm.of(method).has(Trait.BOUND_ONLY)) {
        throw new InputException(name + ": " + method.name() + " has no coloring to start from");
      }
      method = step(method, steps[i].strip());
    }
    return method;
  }

  private MethodSpec step(@Nullable MethodSpec before, String word) {
    Program program = programs.get(lowerCase(word));
    Variant variant = variants.get(lowerCase(word));
    Algorithm algorithm =
        program != null ? Algorithm.PROGRAM : variant != null ? variant.algorithm() : builtIn(word);
    String own =
        program != null ? program.name() : variant != null ? variant.name() : algorithm.id();
    Map<String, String> options = variant == null ? Map.of() : variant.options();
    if (!(program == null ? algorithm.has(Trait.TAKES_START) : program.takesStart())) {
      if (before != null) {
        throw new InputException(
            "%s+%s: %s takes no start; ls, ls_paper, ilp2 and programs with {start} do"
                .formatted(before.name(), own, own));
      }
      return enter(
          algorithm == Algorithm.MOH && terms.givenStarts()
              ? new MethodSpec(own, Algorithm.GIVEN.id(), 0, null)
              : new MethodSpec(
                  own, algorithm.id(), limit(algorithm), null, null, null, List.of(), options));
    }
    MethodSpec start = before == null ? step(null, USUAL_START) : before;
    String name = start.name().equals(USUAL_START) ? own : start.name() + "+" + own;
    String guide =
        algorithm == Algorithm.LS_PAPER && terms.settle()
            ? step(start, Algorithm.LS.id()).name()
            : null;
    return enter(
        new MethodSpec(
            name,
            algorithm.id(),
            limit(algorithm),
            start.name(),
            null,
            guide,
            List.of(),
            Map.of()));
  }

  private MethodSpec enter(MethodSpec method) {
    methods.putIfAbsent(method.name(), method);
    return method;
  }

  private double limit(Algorithm algorithm) {
    if (algorithm.has(Trait.BOUND_ONLY)) {
      return terms.boundSeconds();
    }
    return algorithm.has(Trait.CLIMBS) ? terms.lsSeconds() : terms.seconds();
  }

  private Algorithm builtIn(String word) {
    return listed()
        .filter(algorithm -> algorithm.id().equals(lowerCase(word)))
        .findFirst()
        .orElseThrow(
            () -> {
              List<String> known = new ArrayList<>(listed().map(Algorithm::id).toList());
              programs.values().forEach(program -> known.add(program.name()));
              variants.values().forEach(variant -> known.add(variant.name()));
              return new InputException(
                  "'%s' is none of the methods %s; a program of yours needs --method '%s=COMMAND' every time"
                      .formatted(word, String.join(", ", known), word));
            });
  }

  private static Stream<Algorithm> listed() {
    return Stream.of(Algorithm.values()).filter(algorithm -> !algorithm.has(Trait.UNLISTED));
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
