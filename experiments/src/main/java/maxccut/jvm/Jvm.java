package maxccut.jvm;

import java.util.List;

/** Gives a JVM the Vector API and native solvers without a warning on standard error. */
public final class Jvm {
  /** The options that a JVM running maxccut starts with. The launcher passes the same. */
  public static final List<String> OPTIONS =
      List.of(
          "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
          "--enable-native-access=ALL-UNNAMED",
          "-Dsun.misc.unsafe.memory.access=allow");

  private Jvm() {}

  /**
   * Loads the module {@code jdk.incubator.vector}. Naming it in {@code --add-modules} would print a
   * warning that no option turns off. Call this before the first use of the solver.
   *
   * @return whether the module is there; without it the solver uses its scalar kernel
   */
  public static boolean loadVectorModule() {
    String module = "jdk.incubator.vector";
    if (ModuleLayer.boot().findModule(module).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, module);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
