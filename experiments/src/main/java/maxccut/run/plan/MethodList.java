package maxccut.run.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.program.Program;
import maxccut.run.store.Manifest;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunFolder;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;

/**
 * The methods of a run folder, joined with those of a request. A name keeps its meaning once a run
 * of it has finished. Until then it may change, so that a slip in a command can be mended.
 */
final class MethodList {
  private final Map<String, MethodSpec> methods = new HashMap<>();
  private final Map<String, String> commands;

  MethodList(RunFolder folder, Manifest old, Request request) {
    old.methods().forEach(method -> methods.put(method.name(), method));
    commands = new HashMap<>(old.commands());
    for (Program program : request.programs()) {
      String stored = commands.put(program.name(), program.command());
      if (stored != null
          && !stored.equals(program.command())
          && old.methods().stream()
              .filter(method -> MethodCatalog.programName(method).equals(program.name()))
              .anyMatch(method -> hasRecords(folder, old, method))) {
        throw new InputException(
            "%s has runs of %s with the command %s; repeat that, or give the new one another name"
                .formatted(folder.root(), program.name(), stored));
      }
    }
    for (MethodSpec asked : request.methods()) {
      for (MethodSpec stored : old.methods()) {
        boolean sameName = stored.name().equals(asked.name());
        // On some file systems, names that differ only in case would share their files.
        if (sameName
            ? !stored.equals(asked) && hasRecords(folder, old, stored)
            : stored.name().equalsIgnoreCase(asked.name())) {
          throw new InputException(
              "%s has another method by the name %s; choose another name, or another folder with --out"
                  .formatted(folder.root(), stored.name()));
        }
      }
      methods.put(asked.name(), asked);
    }
  }

  Map<String, String> commands() {
    return commands;
  }

  /** Returns the methods in the order of running, which does not depend on how they were added. */
  List<MethodSpec> inOrder() {
    Set<MethodSpec> ordered = new LinkedHashSet<>();
    methods.values().stream()
        .sorted(Comparator.comparing(this::leader).thenComparing(MethodSpec::name))
        .forEach(method -> ordered.addAll(withPrerequisites(method.name())));
    return List.copyOf(ordered);
  }

  /** Returns a method, after all that it builds on. */
  List<MethodSpec> withPrerequisites(String name) {
    MethodSpec method = requireNonNull(methods.get(name));
    List<MethodSpec> all = new ArrayList<>();
    Stream.of(method.start(), method.guide())
        .filter(Objects::nonNull)
        .forEach(before -> all.addAll(withPrerequisites(before)));
    all.add(method);
    return all;
  }

  /** Returns whether another seed can give another result. */
  boolean isRandom(String name) {
    return withPrerequisites(name).stream().anyMatch(step -> Algorithm.of(step).has(Trait.RANDOM));
  }

  /** Returns the algorithm that a method's name begins with, which keeps A and A+B together. */
  private Algorithm leader(MethodSpec method) {
    return Algorithm.of(methods.getOrDefault(method.name().replaceFirst("[+@].*", ""), method));
  }

  private static boolean hasRecords(RunFolder folder, Manifest manifest, MethodSpec method) {
    return manifest.allRuns().stream()
        .anyMatch(run -> run.method().equals(method) && Files.exists(folder.record(run)));
  }
}
