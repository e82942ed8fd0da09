package maxccut.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("best.txt"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("best.txt");
  }

  @Test
  void linksAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("best.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void theCheckFindsProblemsAndLeavesNoTrace() throws IOException {
    AtomicFile.checkWritable(folder.resolve("new.txt"));
    assertThat(folder).isEmptyDirectory();
    for (Path bad :
        new Path[] {folder, folder.resolve("no/such"), folder.resolve("x".repeat(300))}) {
      assertThatThrownBy(() -> AtomicFile.checkWritable(bad)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void clearsAwayWhatACrashLeftLongAgo(@TempDir Path place) throws IOException {
    Path old = Files.createFile(place.resolve(".maxccut-" + new UUID(1, 1) + ".tmp"));
    Path fresh = Files.createFile(place.resolve(".maxccut-" + new UUID(1, 2) + ".tmp"));
    Path foreign = Files.createFile(place.resolve(".maxccut-notes.tmp"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));

    AtomicFile.checkWritable(place.resolve("proof.json"));

    assertThat(place.toFile().listFiles())
        .containsExactlyInAnyOrder(fresh.toFile(), foreign.toFile());
  }
}
