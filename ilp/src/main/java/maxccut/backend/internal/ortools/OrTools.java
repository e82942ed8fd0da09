package maxccut.backend.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import maxccut.backend.internal.Adapter.UnavailableException;
import maxccut.backend.internal.UnpackedLibraries;

/** The native library that holds both SCIP and CP-SAT. */
final class OrTools {
  private OrTools() {}

  /** Loads it for the solver of this name, and returns its version. */
  static String load(String solver) {
    try {
      Loader.loadNativeLibraries();
      UnpackedLibraries.deleteFiles();
      return OrToolsVersion.getVersionString();
    } catch (LinkageError | RuntimeException e) {
      throw new UnavailableException(
          solver + " cannot be loaded: " + UnpackedLibraries.obstacle(), e);
    }
  }
}
