package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import maxccut.jvm.Jvm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own shows: signals, standard input, the heap and the launcher. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aSignalWritesTheBestSoFar() throws Exception {
    Files.writeString(folder.resolve("flat.txt"), "1\n".repeat(800));
    Process improve = start("-Xmx256m", "improve G1 @flat.txt -c 3 --time 2h -o @out.txt --json");
    BufferedReader err = improve.errorReader();
    assertThat(err.readLine()).startsWith("G1: G-set, 800 vertices");
    String progress = err.readLine();
    while (progress.endsWith("searching")) {
      progress = err.readLine();
    }
    assertThat(progress).matches("\\d+ of 7200 s: k = \\d+, \\d+% of roots done, value \\d+");

    improve.toHandle().destroy();

    JsonNode result = Invocation.parse(improve.inputReader().readLine());
    assertThat(improve.waitFor()).isEqualTo(128 + 15);
    assertThat(result.get("status").asText()).isEqualTo("interrupted");
    assertThat(Invocation.of(folder, "verify G1 @out.txt --json").json().get("value"))
        .isEqualTo(result.get("value"));
  }

  @Test
  void aProofThatIsKilledLeavesNoFile() throws Exception {
    Process prove = start("-Xmx256m", "prove G1 -c 3 --time 2h --certificate @proof.json");
    assertThat(prove.errorReader().lines().limit(2)).last().asString().contains("of 7200 s");

    prove.destroyForcibly().waitFor();

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void solveReadsStandardInputAndPrintsNoWarningInAnyLocale() throws Exception {
    Process solve = start("-Duser.language=de", "solve - -c 2 --steps 5");
    feed(solve, "Köln b 0.5\nb c 1234.25\n");
    assertThat(solve.inputReader().lines()).contains("value: 1234.75");
    assertThat(solve.errorReader().lines())
        .filteredOn(line -> !line.matches("\\d+ s: .*"))
        .containsExactly(
            "standard input: edge list, 3 vertices, 2 edges, weights 0.5 to 1234.25; named vertices");
    assertThat(solve.waitFor()).isZero();
  }

  @Test
  void tooLittleHeapGetsALineThatSaysHowToRaiseIt() throws Exception {
    Process verify = start("-Xmx32m", "verify -");
    feed(verify, "40000000 1\n1 2 1\n");
    assertThat(verify.errorReader().lines())
        .singleElement()
        .asString()
        .contains("MAXCCUT_OPTS=-Xmx");
    assertThat(verify.waitFor()).isEqualTo(2);
  }

  @Test
  void anInstalledLauncherFindsItsJarsThroughALinkAndPassesTheJvmOptions() throws Exception {
    Path prefix = Files.createDirectories(folder.resolve("my tools/bin")).getParent().toRealPath();
    Files.copy(Path.of("../maxccut"), prefix.resolve("bin/maxccut"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/maxccut"));
    Path java = Files.createDirectories(folder.resolve("a jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    ProcessBuilder launcher = new ProcessBuilder("sh", link.toString(), "verify", "a b*");
    launcher.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    launcher.environment().put("MAXCCUT_OPTS", "-Xmx1g -ea");

    assertThat(launcher.start().inputReader().lines())
        .containsAll(Jvm.OPTIONS)
        .endsWith(
            "-Xmx1g",
            "-ea",
            "-cp",
            prefix + "/lib/maxccut/*",
            Main.class.getName(),
            "verify",
            "a b*");
  }

  @ParameterizedTest
  @CsvSource({"11.0.2,true", "1.8.0_392,false", "16,false"})
  void anOldJavaGetsALine(String version, boolean hasReleaseFile) throws Exception {
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    if (hasReleaseFile) {
      Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
    }
    ProcessBuilder launcher = new ProcessBuilder("sh", "../maxccut", "--help");
    launcher.environment().put("JAVA_HOME", folder.resolve("jdk").toString());

    Process process = launcher.start();

    assertThat(process.errorReader().lines())
        .singleElement()
        .asString()
        .contains("Java " + version, "17 or later");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void onlyTheIlpNeedsToLoadNativeCode() throws Exception {
    Path missing = Files.createDirectory(folder.resolve("gone"));
    Files.writeString(missing.resolve("file"), "");
    String option = "-Djava.io.tmpdir=" + missing.resolve("file");
    Process ilp = start(option, "ilp G11 -c 2 --backend cpsat");

    assertThat(ilp.errorReader().lines().filter(line -> !line.startsWith("WARNING")))
        .singleElement()
        .asString()
        .contains("CP-SAT cannot be loaded", "TMPDIR");
    assertThat(ilp.waitFor()).isEqualTo(2);
    assertThat(start(option, "solve G11 -c 2 --steps 5").waitFor()).isZero();
  }

  private Process start(String jvmOption, String line) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Jvm.OPTIONS);
    command.addAll(
        List.of(jvmOption, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(Invocation.words(folder, line)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private static void feed(Process process, String text) throws IOException {
    try (Writer in = process.outputWriter()) {
      in.write(text);
    }
  }
}
