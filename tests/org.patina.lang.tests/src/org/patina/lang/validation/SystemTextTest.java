package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.lang.Language;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.lang.problem.Problem;

/** Systems and horizons in fingerprints, differences and syntax messages. */
class SystemTextTest {
  private final String text =
      Files.readString(
          Path.of(
              System.getProperty("patina.root"),
              "tests/org.patina.lang.tests/samples/system.patina"));

  SystemTextTest() throws IOException {}

  private static String fingerprint(String text, int study) {
    return Fingerprint.of(Checked.model(text).getStudies().get(study), "s", Map.of(), Map.of());
  }

  @Test
  void theSampleIsSound() {
    assertThat(Checked.problems(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 8 of | 9 of | number of units of part Idlers
          0 | Head: Roller | Head: 2 of Roller | number of units of part Head
          0 | Band: Belt | Band: Roller | component of part Band
          0 | cost 500 | cost 501 | cost of replacement Splice
          0 | cost 400 | cost 401 | set-up cost
          0 | <= 0.5 | <= 0.4 | bound of requirement on failure_rate
          1 | 2 years | 3 years | horizon
          1 | end cost 10 | end cost 11 | cost at the end
          1 | 5% | 6% | interest
          """)
  void aChangeIsNamedAndMakesPoliciesStale(int study, String before, String after, String label) {
    String changed = text.replace(before, after);
    assertThat(fingerprint(changed, study)).isNotEqualTo(fingerprint(text, study));
    assertThat(fingerprint(changed, 1 - study)).isEqualTo(fingerprint(text, 1 - study));
    assertThat(new ModelDiff(Checked.model(text), Checked.model(changed)).changes())
        .extracting(it -> it.item())
        .contains(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8 of | (4 * n) of
          Head: Roller | Head: 1 of Roller
          Belt | Strap
          Line | Plant
          """)
  void anotherSpellingKeepsTheFingerprint(String before, String after) {
    assertThat(fingerprint(text.replace(before, after), 0)).isEqualTo(fingerprint(text, 0));
  }

  @Test
  void aStoredPolicyIsStaleOnceItLeavesAFailure() {
    String stored =
        text.replace(
            "policy Today",
            "@solved(strategy = s, inputs = \"" + fingerprint(text, 0) + "\") policy Today");
    assertThat(Checked.problems(stored)).isEmpty();
    for (String rule :
        List.of("", "Gone in Torn: Splice", "in Torn: Splice", "Band in Torn: Swap")) {
      assertThat(Checked.problems(stored.replace("Band in Torn: Splice", rule)))
          .extracting(Problem::code)
          .containsExactly("stale-policy");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8 of Roller | 8 Roller | `of`
          when stopped: Swap | when stoped: Swap | Did you mean `stopped`?
          at least n | at lest n | Did you mean `least`?
          3 steps left | 3 steps | `left`
          3 steps left | 3 months left | `steps`
          Band in Torn: Splice | Band: Splice | Start it with the name of a part.
          Band in Torn: Splice | Band Torn: Splice | `in`
          otherwise: monitor | Good: monitor | `otherwise`, `at` or `every`.
          """)
  void aSlipIsExplained(String before, String after, String words) {
    assertThat(Language.parse(text.replace(before, after)).syntaxProblems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains(words);
  }
}
