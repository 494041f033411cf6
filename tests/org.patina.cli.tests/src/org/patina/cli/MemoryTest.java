package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Running out of memory gives advice, not a trace. */
class MemoryTest {
  /** Two units are solved in no room at all; 1,400 have nearly a million joint states. */
  @Test
  void onAWorkerOfARealProcess(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("m.patina"),
        """
        param units = 2
        component Roller {
          step 1
          state Good
          state Worn
          failed state Stuck
          Good -> Worn probability 0.1
          Worn -> Stuck probability 0.1
          replace Swap { cost if failed then 50 else 10 }
        }
        system Line { part Rollers: units of Roller }
        study Stops of Line {
          minimize average cost
          strategy grouped_maintenance(exact = true)
        }
        """);
    try (var patina = Spawned.start(folder, "true", "24m", "sweep m.patina --vary units=2,1400")) {
      Run run = patina.finished();
      assertThat(run.err()).contains("out of memory", "-Xmx").doesNotContain("java.", "bug");
      assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    }
  }

  @Test
  void isFoundInsideOtherFaults() {
    var wrapped = new IllegalStateException(new CompletionException(new OutOfMemoryError()));
    assertThat(Memory.ranOut(wrapped)).isTrue();
    assertThat(Memory.ranOut(new CompletionException(new StackOverflowError()))).isFalse();
  }
}
