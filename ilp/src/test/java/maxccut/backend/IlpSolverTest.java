package maxccut.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import maxccut.backend.internal.Adapter;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IlpSolverTest {
  private static final WeightedGraph TRIANGLE =
      WeightedGraph.builder(3).addEdge(0, 1, 2).addEdge(1, 2, 3).addEdge(0, 2, 4).build();

  private record FixedBound(double bound) implements Adapter {
    @Override
    public String version() {
      return "fixed";
    }

    @Override
    public Answer solve(Task task) {
      return new Answer(Optional.of(Coloring.of(2, 0, 0, 0)), bound, Ending.STOPPED);
    }
  }

  @ParameterizedTest
  @CsvSource({"7.9999999,8", "7.9,7", "5,9", "1e20,9", "-1e100,9", "NaN,9", "Infinity,9"})
  void believesOnlyPlausibleBounds(double reported, long believed) {
    IlpSolver solver =
        new IlpSolver(
            Backend.SCIP, new FixedBound(reported), Optional.empty(), OptionalLong.empty());
    IlpModel model = IlpModel.of(TRIANGLE, 2).withStart(Coloring.of(2, 1, 0, 0));

    IlpResult result = solver.solve(model, 1, Deadline.never());

    assertThat(result.upperBound()).isEqualTo(believed);
    assertThat(result.value()).hasValue(6);
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
  }

  @Test
  void explainsAMissingLicense() {
    IlpSolver auto = IlpSolver.open(Backend.AUTO);
    assumeTrue(auto.notice().orElse("").contains("no valid license"), "Gurobi has a license here");

    assertThat(auto.backend()).isEqualTo(Backend.CPSAT);
    assertThat(auto.version()).matches("CP-SAT [0-9.]+");
    assertThatThrownBy(() -> IlpSolver.open(Backend.GUROBI))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("GRB_LICENSE_FILE")
        .hasMessageNotContaining("\n");
  }

  @Test
  void worksWithoutGurobisJarAndKeepsNoLibraryOnDisk(@TempDir Path temporary) throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !new File(entry).getName().startsWith("gurobi"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(solveInNewJvm(classPath, temporary))
        .startsWith("using CP-SAT: Gurobi is not installed")
        .endsWith("bound 7");
    assumeTrue(Files.exists(Path.of("/proc/self/maps")), "there is no /proc");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void loadsNoLibraryThatLiesInTheSharedFolder(@TempDir Path temporary) throws Exception {
    for (String platform : List.of("linux64", "armlinux64")) {
      Path folder = Files.createDirectories(temporary.resolve(".gurobi/v12.0.3/" + platform));
      Files.writeString(folder.resolve("libgurobi120.so"), "someone else's file");
    }

    assertThat(solveInNewJvm(System.getProperty("java.class.path"), temporary))
        .doesNotContain("cannot be loaded")
        .endsWith("bound 7");
    assumeTrue(Files.exists(Path.of("/proc/self/maps")), "there is no /proc");
    assertThat(temporary.toFile().list()).containsExactly(".gurobi");
  }

  private static String solveInNewJvm(String classPath, Path temporary) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                classPath,
                SolveTriangle.class.getName())
            .start();

    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return out;
  }

  static final class SolveTriangle {
    public static void main(String[] args) {
      IlpSolver solver = IlpSolver.open(Backend.AUTO);
      IlpResult result = solver.solve(IlpModel.of(TRIANGLE, 2), 1, Deadline.never());
      System.out.print(solver.notice().orElse("") + ", bound " + result.upperBound());
      System.out.flush();
      // As a killed process would, this skips the deletions at exit.
      Runtime.getRuntime().halt(0);
    }

    private SolveTriangle() {}
  }
}
