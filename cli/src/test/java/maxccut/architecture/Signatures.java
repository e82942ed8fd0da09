package maxccut.architecture;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import maxccut.cli.Main;
import picocli.CommandLine.Model.CommandSpec;

/** The public surface of the library and the command, as a line for each thing that it offers. */
final class Signatures {
  private Signatures() {}

  /** Prints the lines, for {@code api.txt}. */
  public static void main(String[] args) {
    all().forEach(System.out::println);
  }

  static SortedSet<String> all() {
    SortedSet<String> lines = new TreeSet<>();
    Product.CLASSES.stream()
        .filter(
            type ->
                type.getPackageName().matches("maxccut\\.(?!(internal|cli|jvm|run|report)$)\\w+"))
        .map(type -> type.reflect())
        .filter(Signatures::isVisible)
        .forEach(type -> addType(type, lines));
    CommandSpec.forAnnotatedObject(Main.class)
        .subcommands()
        .forEach(
            (name, command) -> {
              lines.add("command " + name);
              command
                  .getCommandSpec()
                  .optionsMap()
                  .keySet()
                  .forEach(flag -> lines.add("command " + name + " " + flag));
            });
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static void addType(Class<?> type, Set<String> lines) {
    lines.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Stream.<Type>of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(type.getName() + " is a " + parent.getTypeName()));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.<Method>of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add(member.toGenericString()));
    for (Field field : type.getFields()) {
      lines.add(
          field.toGenericString() + (field.isEnumConstant() ? " at " + ordinal(type, field) : ""));
    }
  }

  private static int ordinal(Class<?> type, Field constant) {
    return Stream.of(type.getEnumConstants())
        .map(value -> ((Enum<?>) value).name())
        .toList()
        .indexOf(constant.getName());
  }
}
