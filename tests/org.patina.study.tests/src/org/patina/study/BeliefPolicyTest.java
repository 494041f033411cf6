package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.study.SignalTree.Choice;

/** Prices policies that users write on a belief. */
class BeliefPolicyTest {
  /** Its signals name the state, so a belief is always certain. */
  private static final String PLAIN_SIGNALS =
      """
      state Good  state Worn { running cost 3 }  failed state Broken
      Good -> Worn rate 0.4  Good -> Broken rate 0.02  Worn -> Broken rate 0.5
      downtime cost 50
      failure { cost 20 running cost 60 noticed 0.5 }
      inspect Oil { cost 1 takes 0.01 signals Low, High  Good reads [1, 0]  Worn reads [0, 1] }
      inspect Look { cost 1 takes 0.01 }
      repair Mend { cost 2 takes 0.02 to { Good: 0.7, Worn: 0.3 } }
      repair Patch { cost 2 to { Good: 0.5, Worn: 0.5 } at most 2 times }
      replace Swap { cost 9 takes 0.05 delay 0.1 }
      """;

  static IntStream seeds() {
    return Studies.seeds(6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPolicyCostsWhatAllItsHistoriesDo(int seed) {
    var tree = new SignalTree(seed, 3, 6, Goal.inTurn(seed));
    String policy =
        """
        policy P {
          on failure: Rush
          when chance of S1, S2 > 0.5 from age 3: Swap
          when expected by state { S0: 0, S1: 1, S2: 3 } >= 0.9: Rush
          when chance of S0 < 0.7: Strip after 1
          otherwise: Oil after 1
        }
        """;
    SignalTree.Rules rules =
        (age, belief) -> {
          if (age >= 3 && belief[1] + belief[2] > 0.5) {
            return List.of(Choice.SWAP);
          }
          return List.of(
              belief[1] + 3 * belief[2] >= 0.9
                  ? Choice.RUSH
                  : belief[0] < 0.7 ? Choice.STRIP : Choice.OIL);
        };
    Result result = Studies.named(Studies.solve(tree.model(policy)), "P");
    Studies.assertClose(result.value(), tree.value(rules, Choice.RUSH));
    assertThat(result.error()).isZero();
  }

  @Test
  void mergingBeliefsStaysWithinItsError() {
    var tree = new SignalTree(1, 4, 11, Goal.AVERAGE);
    String policy =
        "policy P { on failure: Swap when chance of S3 > 0.8: Swap otherwise: Oil after 1 }";
    Result result = Studies.named(Studies.solve(tree.model(policy)), "P");
    double exact =
        tree.value((age, it) -> List.of(it[3] > 0.8 ? Choice.SWAP : Choice.OIL), Choice.SWAP);
    assertThat(result.error()).isPositive().isLessThan(1e-4 * exact);
    assertThat(result.value()).isCloseTo(exact, within(result.error()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      on signal High: Swap otherwise: Oil after 1 | in Worn: Swap otherwise: Look after 1
      when chance of Worn >= 1: Mend otherwise: Oil after 1 | in Worn: Mend otherwise: Look after 1
      when chance of Worn > 0.5: Oil after 0.3 otherwise: Oil after 1 | in Worn: Look after 0.3 otherwise: Look after 1
      at age 2.5: Swap when chance of Worn > 0: Mend otherwise: Oil after 1 | at age 2.5: Swap in Worn: Mend otherwise: Look after 1
      otherwise from age 2: Swap after 0.5 otherwise: Oil after 1 | at age 2.5: Swap otherwise: Look after 1
      when chance of Worn > 0 after 1 Mend: Swap when chance of Worn > 0: Mend otherwise: Oil after 1 | in Worn after 1 Mend: Swap in Worn: Mend otherwise: Look after 1
      when chance of Worn > 0: Patch when chance of Worn > 0: Swap otherwise: Oil after 1 | in Worn: Patch in Worn: Swap otherwise: Look after 1
      """)
  void signalsThatNameTheStateAreAnExactInspection(String onBelief, String onState) {
    for (Goal goal : Goal.values()) {
      String policies = "policy B { on failure: Swap %s } policy S { on failure: Swap %s }";
      StudyResult study =
          Studies.solve(
              Studies.model(PLAIN_SIGNALS, goal.line + policies.formatted(onBelief, onState)));
      Result belief = Studies.named(study, "B");
      Result state = Studies.named(study, "S");
      Studies.assertClose(belief.value(), state.value());
      state
          .indicators()
          .forEach((key, it) -> Studies.assertClose(key.key(), Studies.indicator(belief, key), it));
    }
  }

  @Test
  void survivingIsEvidence() {
    // Half are Worn after a step; half of those fail in the next, which leaves 1/3 Worn, not 1/2.
    String component =
        """
        step 1  state New  state Good  state Worn  failed state Broken
        New -> Good probability 0.5  New -> Worn probability 0.5
        Worn -> Broken probability 0.5
        inspect Oil { signals Any  New reads [1]  Good reads [1]  Worn reads [1] }
        replace Swap { cost 1 }
        """;
    String study =
        """
        minimize average cost
        policy P { on failure: Swap when chance of Good > 0.66: Swap otherwise: Oil after 1 }
        """;
    Studies.assertClose(Studies.best(component, study).value(), 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      when chance of Good > 0.5: Mend otherwise: Oil after 1 | when chance of Worn > 0.5: Mend | Time stops
      when chance of Good > 0.5 from age 2: Mend otherwise: Oil after 1 | when chance of Worn > 0.5 from age 2: Mend at age 9: Swap | never runs again
      """)
  void aPolicyThatOnlyRepairsIsRefused(String last, String first, String says) {
    String study = "minimize average cost policy P { on failure: Swap %s %s }";
    String component = PLAIN_SIGNALS.replace("takes 0.02", "");
    assertThat(Studies.attempt(Studies.model(component, study.formatted(first, last))).problems())
        .anyMatch(problem -> problem.isError() && problem.message().contains(says));
  }
}
