package maxccut.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Compares the public surface with that of the release, in {@code api/released.txt}. */
class ReleasedApiTest {
  private static final Set<String> PRESENT = Signatures.all();

  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    assertThat(lines("released.txt"))
        .hasSizeGreaterThan(300)
        .filteredOn(line -> !PRESENT.contains(line))
        .isEmpty();
  }

  /** What is public cannot be taken back, so nothing may become public by accident. */
  @Test
  void everyAdditionIsListed() throws IOException {
    Set<String> added = new TreeSet<>(PRESENT);
    lines("released.txt").forEach(added::remove);

    assertThat(added).containsExactlyInAnyOrderElementsOf(lines("added.txt"));
  }

  @Test
  void noReleasedInterfaceAsksMoreOfItsImplementations() throws IOException {
    List<String> released = lines("released.txt");

    assertThat(PRESENT)
        .filteredOn(line -> line.matches("public abstract .*\\(.*") && !released.contains(line))
        .map(line -> line.replaceFirst(".* (\\S+)\\.\\w+\\(.*", "$1"))
        .noneMatch(
            owner -> released.stream().anyMatch(line -> line.endsWith("interface " + owner)));
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api", file));
  }
}
