package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.study.SignalTree.Choice;

class BeliefReplacementTest {
  private static final String NAME = "belief_replacement";

  private static final String AGELESS =
      """
      state Good  state Worn  failed state Broken
      Good -> Worn rate 0.3  Good -> Broken rate 0.01  Worn -> Broken rate 0.8
      downtime cost 100
      failure { cost 40 }
      inspect Oil { cost 0.2 takes 0.001 signals Low, High  Good reads [0.9, 0.1]  Worn reads [0.2, 0.8] }
      replace Swap { cost 5 takes if failed then 0.2 else 0.02 }
      """;

  /** A policy of the user's must fit every step that a study chooses from. */
  private static String withOneStep(String gearbox) {
    return gearbox.replaceAll("choose interval.*", "with interval = 0.6");
  }

  static IntStream seeds() {
    return Studies.seeds(9);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, FreeSamples, 8.778316159",
    "0.6, FreeSamples, 8.709680909",
    "0.5, BestInterval, 9.78810082"
  })
  void theGearboxCostsWhatASeparateProgramFound(String interval, String study, double cost) {
    String text = Studies.example("gearbox").replace("interval = 0.5", "interval = " + interval);
    Result result = Studies.named(Studies.checked(text).solve(study), NAME);
    Studies.assertClose(result.value(), cost);
    assertThat(result.figures()).containsEntry("optimality_gap", 0.0);
  }

  @Test
  void theGearboxSaysWhatItsInspectionsAreWorth() {
    Result result =
        Studies.named(Studies.checked(Studies.example("gearbox")).solve("FreeSamples"), NAME);
    assertThat(result.figures().get("perfect_information")).isCloseTo(8.7745, within(5e-5));
    String blind =
        Studies.example("gearbox")
            .replace("belief_replacement(every = interval)", "age_replacement");
    Studies.assertClose(
        result.figures().get("no_information"),
        Studies.checked(blind).solve("FreeSamples").best().orElseThrow().value());
    assertThat(result.notes()).anyMatch(note -> note.contains("8.7745"));
    StoredPolicies.assertRoundTrip(withOneStep(Studies.example("gearbox")));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOptimumOverAllHistoriesLiesWithinTheGap(int seed) {
    Goal goal = Goal.inTurn(seed);
    var tree = new SignalTree(seed, 2 + seed / 3 % 3, 6, goal);
    double best =
        Stream.of(Choice.SWAP, Choice.RUSH)
            .mapToDouble(onFailure -> goal.loss(tree.value(SignalTree.ANY, onFailure)))
            .min()
            .orElseThrow();
    Result result =
        Studies.named(Studies.solve(tree.model("strategy belief_replacement(every = 1)")), NAME);
    double gap = result.figures().get("optimality_gap");
    double rounding = 1e-7 * Math.abs(best);
    assertThat(goal.loss(result.value())).isBetween(best - rounding, best + gap + rounding);
    assertThat(gap).isLessThan(1e-4 * Math.abs(best));
    assertThat(goal.loss(result.figures().get("perfect_information"))).isLessThan(best + rounding);
  }

  @Test
  void theBoundFromAGridIsBelowTheOptimum() {
    var tree = new SignalTree(0, 4, 11, Goal.AVERAGE, 0.2);
    String text =
        tree.model("strategy belief_replacement(every = 1)")
            .replaceAll("(inspect Strip|replace Rush).*", "");
    double best =
        tree.value(
            (age, belief) -> age == 0 ? List.of(Choice.OIL) : List.of(Choice.OIL, Choice.SWAP),
            Choice.SWAP);
    Result result = Studies.named(Studies.solve(text), NAME);
    double gap = result.figures().get("optimality_gap");
    assertThat(result.figures())
        .as("Only a grid of beliefs leaves a gap to sample")
        .containsKey("sampled_gap");
    assertThat(gap).isPositive();
    assertThat(result.value() - gap).isLessThan(best * (1 + 1e-8));
    assertThat(result.value()).isCloseTo(best, withinPercentage(0.01));
  }

  /**
   * A worn component is safe at even ages only, so the best policy has a rule for every age. Doubt
   * between two sound states that behave alike changes nothing, but makes the beliefs countless.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void tooManyRulesAreCutAndTheLossIsStated(double doubt) {
    String component =
        """
        step 1  state Good  state Fair  state Worn  failed state Broken
        Good -> Fair probability %s
        Good -> Worn probability 0.025  Fair -> Worn probability 0.025
        Worn -> Broken probability if (-1) ^ age < 0 then 0.9 else 0
        failure { cost 100 }
        inspect Oil {
          signals Low, Middle, High
          Good reads [0.7, 0.3, 0]  Fair reads [0.4, 0.6, 0]  Worn reads [0, 0, 1]
        }
        replace Swap { cost 10 }
        """
            .formatted(doubt);
    String text =
        Studies.model(component, Goal.AVERAGE.line + "strategy belief_replacement(every = 1)");
    Result result = Studies.named(Studies.solve(text), NAME);
    // The age at wear is geometric, and a life is one step longer if that age is even.
    double best = 10 / (1 / 0.025 + 0.975 / 1.975);
    double loss = result.value() - best;
    assertThat(result.rules()).hasSizeBetween(190, 200);
    assertThat(result.notes()).anyMatch(note -> note.contains("too many rules"));
    assertThat(loss).isBetween(1e-5 * best, 2e-4 * best);
    assertThat(result.figures().get("optimality_gap")).isCloseTo(loss, within(1e-6 * best));
    if (doubt == 0) {
      StoredPolicies.assertRoundTrip(text);
    } else {
      assertThat(result.figures().get("sampled_gap")).isGreaterThan(loss - 1e-6 * best);
    }
  }

  @Test
  void anInspectionThatCostsNoAvailabilityGetsAStandInInterval() {
    String study = Goal.AVAILABILITY.line + "strategy belief_replacement";
    String text =
        Studies.model(AGELESS.replace("takes 0.001", "").replace("0.9, 0.1", "1, 0"), study);
    assertThat(Studies.named(Studies.solve(text), NAME).notes())
        .anyMatch(note -> note.contains("stands in for inspecting all the time"));
  }

  @Test
  void aRepairThatWasNotConsideredIsNamed() {
    String study = Goal.AVERAGE.line + "strategy belief_replacement(every = 2)";
    String text = Studies.model(AGELESS + "repair Mend { cost 1 to { Good: 1 } }", study);
    assertThat(Studies.named(Studies.solve(text), NAME).notes())
        .anyMatch(note -> note.startsWith("Not considered: `Mend`"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theIntervalThatItFindsBeatsOthersAndItsPolicyCanBeStored(int turn) {
    Goal goal = Goal.inTurn(turn);
    String free = Studies.model(AGELESS, goal.line + "strategy belief_replacement");
    Result best = Studies.named(Studies.solve(free), NAME);
    assertThat(best.rules()).hasSize(3).noneMatch(rule -> rule.contains("from age"));
    for (String every : List.of("0.15", "0.3", "0.6")) {
      String fixed = free.replace(NAME, NAME + "(every = " + every + ")");
      assertThat(goal.loss(best.value()))
          .isLessThanOrEqualTo(goal.loss(Studies.named(Studies.solve(fixed), NAME).value()));
    }
    StoredPolicies.assertRoundTrip(free.replace(NAME, NAME + "(every = 0.5)"));
  }

  @Test
  void aReplacementBetweenInspectionsCanOnlyHelp() {
    String text =
        Studies.example("gearbox").replace("every = interval", "every = interval, anytime = true");
    Result result = Studies.named(Studies.checked(text).solve("FreeSamples"), NAME);
    assertThat(result.value()).isLessThan(8.7783);
    assertThat(result.rules()).anyMatch(rule -> rule.contains("Swap after"));
    StoredPolicies.assertRoundTrip(withOneStep(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      signals .*] | '' | no inspection with `signals`
      replace Swap . | replace Swap { from Worn, Broken | allowed in every working state
      cost 40 | cost 40 + age | the age at which a failure shows
      downtime cost 100 | step 0.3 | whole number of steps
      takes 0.001 | takes by state { Good: 0.1, else: 0.2 } | depends on the working state
      """)
  void whatItCannotSolveIsRefusedWithTheReason(String from, String to, String says) {
    String study = Goal.DISCOUNTED.line + "strategy belief_replacement(every = 1)";
    assertThat(Studies.attempt(Studies.model(AGELESS.replaceAll(from, to), study)).problems())
        .anyMatch(problem -> problem.isError() && problem.message().contains(says));
  }
}
