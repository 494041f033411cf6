package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model stays whole when its writer is killed, or finds no room or no permission. */
class MishapsTest {
  /** Each command changes it. The comment makes it longer than any block of a disk. */
  private static final String MODEL =
      "// "
          + "long ".repeat(2000)
          + """

          param life = 9
          component Unit {
          lifetime weibull(shape = 3, scale = life)
          replace Swap { cost if failed then 5 else 1 }
          }
          data Lives of Unit {
          file "lives.csv"
          columns(age = "age", failed = "failed")
          fit life
          }
          study When of Unit {
          minimize average cost
          strategy run_to_failure
          }
          """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeFiles() throws IOException {
    model = Files.writeString(folder.resolve("m.patina"), MODEL);
    Files.writeString(folder.resolve("lives.csv"), "age,failed\n4,1\n7,1\n9,0\n11,1\n13,1\n");
  }

  private Run run(String command) {
    return Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(model)).toArray());
  }

  private void assertUntouched() {
    assertThat(model).hasContent(MODEL);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.patina", "lives.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format", "solve --write", "fit --write"})
  void killedAsItStartsToWrite(String command) throws Exception {
    try (WatchService changes = folder.getFileSystem().newWatchService()) {
      folder.register(
          changes, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      try (var patina = Spawned.start(folder, "true", "512m", command + " m.patina")) {
        assertThat(changes.poll(3, TimeUnit.MINUTES)).isNotNull();
        patina.process().destroyForcibly().waitFor();
      }
    }
    String left = Files.readString(model);
    Files.writeString(model, MODEL);
    assertThat(run(command).exit()).isZero();
    assertThat(Files.readString(model)).isNotEqualTo(MODEL);
    assertThat(left).isIn(MODEL, Files.readString(model));
  }

  /** A limit on the size of files fails a write part-way, as a full disk does. */
  @Test
  void noRoom() throws Exception {
    try (var patina = Spawned.start(folder, "ulimit -f 4", "512m", "solve --write m.patina")) {
      Run run = patina.finished();
      assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains("left as it is", "disk has room", "[file-unwritable]");
    }
    assertUntouched();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format", "solve --write", "fit --write"})
  void aReadOnlyFolder(String command) throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    Run run = run(command);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("folder is read-only", "[file-read-only]");
    assertUntouched();
  }
}
