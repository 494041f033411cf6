package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.cli.FuzzTrial.Verdict;

/** A short run of what {@code tests/fuzz} does at length. */
class FuzzTest {
  @ParameterizedTest
  @CsvSource({"MODEL, 60", "LAYOUT, 10", "CSV, 20", "XLSX, 20"})
  void spoiltFilesGetAnAnswerOrAMessage(FuzzCases.Kind kind, int count, @TempDir Path folder)
      throws Exception {
    var cases = new FuzzCases();
    Set<Verdict> met = EnumSet.noneOf(Verdict.class);
    for (int seed = 0; seed < count; seed++) {
      FuzzCases.Case spoilt = cases.of(kind, seed);
      FuzzTrial trial = FuzzTrial.of(spoilt, folder.resolve("" + seed), Duration.ofMillis(200));
      assertThat(trial.verdict().fails())
          .as("Seed %d, patina %s: %s", seed, spoilt.command(), trial)
          .isFalse();
      met.add(trial.verdict());
    }
    assertThat(met).as("some files get past the reader").contains(Verdict.ANSWERED);
  }

  /** Its search follows the ageing of one stage after another, and prices no policy meanwhile. */
  @Test
  void aSearchOverAgeingStatesCanBeCancelled(@TempDir Path folder) throws Exception {
    String crane =
        Files.readString(Run.example("crane"))
            .replaceFirst("Cracked -> Dropped rate .*", "Cracked -> Dropped rate sqrt(age)");
    assertThat(crane).contains("sqrt(age)");
    var ageing =
        new FuzzCases.Case(
            Map.of("m.patina", crane.getBytes(StandardCharsets.UTF_8)), "solve m.patina");
    assertThat(FuzzTrial.of(ageing, folder, Duration.ofSeconds(2)).verdict())
        .isIn(Verdict.LONG, Verdict.ANSWERED);
  }
}
