package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The words for a policy must not claim more conditions than a rule covers. */
class PolicyCardTest {
  @Test
  void theLastRuleOnLevelsIsForTheOtherConditions(@TempDir Path folder) throws IOException {
    String policy = "policy %s { in levels 1 to 3: Look after %d otherwise: Swap }";
    Path file =
        Files.writeString(
            folder.resolve("liner.patina"),
            """
        time unit day
        component Liner {
          step 1  wear gamma(shape = age, scale = 0.5)  fails at 5  levels 5
          failure { cost 900 }  inspect Look { cost 1 }  replace Swap { cost 100 }
        }
        study Plan of Liner { minimize average cost %s %s }
        """
                .formatted(policy.formatted("Often", 1), policy.formatted("Seldom", 9)));
    assertThat(Run.of("solve", file).out())
        .containsPattern("Otherwise, if working +replace")
        .contains("Seldom: inspect every 9 days; replace in any other condition.");
  }
}
