package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Timers, alone and beside condition rules. */
class TimerTest {
  static IntStream seeds() {
    return Studies.seeds(30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTimerBesideRulesMatchesSimulation(int seed) {
    Machine machine = new Machine(seed);
    var random = new SplittableRandom(-seed);
    List<String> policy = new ArrayList<>();
    for (int state = 0; state < machine.states; state++) {
      boolean mends =
          machine.fixes.stream()
                  .anyMatch(fix -> fix.name().equals("Mend") && fix.to().containsKey(0))
              && machine.remedies(state).contains("Mend");
      String look = "Look after " + random.nextInt(1, 4);
      policy.add(state >= machine.working ? "Swap" : mends ? "Mend" : look);
    }
    int timer = random.nextInt(2, 8);
    String text =
        Studies.model(
            machine.component(),
            Goal.AVERAGE.line
                + "policy Mine { at age %d: Swap %s }".formatted(timer, Machine.rules(policy)));

    Simulation.Estimate drawn = new Simulation(machine).averageCost(policy, timer, 30_000);

    assertThat(Studies.solve(text).best().orElseThrow().value())
        .as(text)
        .isCloseTo(drawn.mean(), within(5 * drawn.error() + 1e-9));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noAgeBeatsAgeReplacement(int seed) {
    Goal goal = Goal.inTurn(seed);
    String rivals =
        IntStream.of(1, 2, 3, 4, 6, 9, 14, 25, 60)
            .mapToObj(age -> "policy At%d { at age %d: Swap }\n".formatted(age, age))
            .collect(Collectors.joining());
    String text =
        Studies.model(
            new Machine(seed).component(), goal.line + "strategy age_replacement\n" + rivals);

    StudyResult study = Studies.solve(text);

    double found = goal.loss(Studies.named(study, "age_replacement").value());
    assertThat(study.results())
        .as(text)
        .allMatch(rival -> found <= goal.loss(rival.value()) + 1e-8 * Math.abs(found));
  }

  @Test
  void anOverdueTimerEndsAChainOfRepairs() {
    Result result =
        Studies.best(
            """
        state New failed state Broken step 100 New -> Broken probability 0.5
        repair Mend { to New cost 1 delay 2 } replace Swap { cost 10 }
        """,
            Goal.AVERAGE.line
                + "policy Mine { at age 100: Swap on failure: Swap otherwise: Mend }");

    // The repair ordered at age 100 still goes first.
    Studies.assertClose(result.value(), (51 + 10) / 102.0);
  }

  @Test
  void aRuleFromAnAgeWaitsForThatAge() {
    Result result =
        Studies.best(
            """
            step 1 state New state Worn { running cost 2 } failed state Broken
            New -> Worn probability 1 Worn -> Broken probability 0.5
            inspect Look { cost 1 } replace Swap { cost if failed then 20 else 5 }
            """,
            Goal.AVERAGE.line
                + "policy Mine { in Worn from age 3: Swap on failure: Swap otherwise: Look after 1 }");

    // Half fail at age 2, a quarter at age 3, and a quarter are replaced then.
    Studies.assertClose(result.value(), (2 * 1.5 + 1.75 + 0.75 * 20 + 0.25 * 5) / 2.5);
  }
}
