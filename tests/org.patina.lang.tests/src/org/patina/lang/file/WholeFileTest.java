package org.patina.lang.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results, pictures and layout files are replaced with the same care as models. */
class WholeFileTest {
  private static final byte[] NEW = {'n', 'e', 'w'};

  @TempDir Path folder;

  private Path file(String name, int minutesOld) throws IOException {
    return Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), "old"),
        FileTime.from(Instant.now().minus(Duration.ofMinutes(minutesOld))));
  }

  @Test
  void aFailurePartWayLeavesTheOldFileAndNoOther() throws IOException {
    Path file = file("costs.csv", 0);
    WholeFile.Content failing =
        out -> {
          out.write(NEW);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing)).hasMessage("No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("costs.csv");
  }

  @Test
  void aPrivateFileStaysPrivateAndAReadOnlyOneStaysAsItIs() throws Exception {
    Path file = file("costs.csv", 0);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    WholeFile.write(file, NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThatThrownBy(() -> WholeFile.write(file, new byte[0])).hasMessage("it is read-only");
    assertThat(file).hasContent("new");
  }

  @Test
  void removesOnlyDraftsThatWereAbandoned() throws Exception {
    Path abandoned = file(".patina-" + UUID.randomUUID() + ".tmp", 11);
    Path inUse = file(".patina-" + UUID.randomUUID() + ".tmp", 9);
    Path theirs = file(".patina-notes.tmp", 11);
    WholeFile.write(folder.resolve("costs.csv"), NEW);
    assertThat(abandoned).doesNotExist();
    assertThat(inUse).exists();
    assertThat(theirs).exists();
  }
}
