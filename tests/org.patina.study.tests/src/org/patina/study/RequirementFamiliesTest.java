package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;
import org.patina.lang.Language;

/** Requirements on the families that are not one decision per state, and on a plug-in. */
class RequirementFamiliesTest {
  private static final String BULB =
      "lifetime weibull(shape = 2, scale = 1) failure { cost 4 } replace Swap { cost 1 }";
  private static final String AVERAGE = "minimize average cost\n";

  /** The age that one life in twenty fails before. */
  private static final double AGE = Math.sqrt(-Math.log(0.95));

  /** Barlow and Proschan's cost of replacing the bulb at an age. */
  private static double costAt(double age) {
    return (1 + 4 * (1 - Math.exp(-age * age))) / (Math.sqrt(Math.PI) / 2 * Erf.erf(age));
  }

  @Test
  void anAgeLiesOnTheBoundWithItsShadowPrice() {
    Result result =
        Studies.best(BULB, AVERAGE + "require failure_chance <= 0.05 strategy age_replacement");
    double eased = Math.sqrt(-Math.log(0.95 - 1e-7));

    Studies.assertClose(result.value(), costAt(AGE));
    assertThat(Studies.indicator(result, Indicator.FAILURE_CHANCE)).isLessThanOrEqualTo(0.05);
    assertThat(result.compliance().proven()).isTrue();
    assertThat(result.figures().get("shadow_price_failure_chance"))
        .isCloseTo((costAt(AGE) - costAt(eased)) / 1e-7, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<", "<="})
  void theRulesAsWrittenMeetTheBoundUnderDiscounting(String sign) {
    String study = Goal.DISCOUNTED.line + "require failure_chance " + sign + " 0.05\n";
    Result result = Studies.best(BULB, study + "strategy age_replacement");
    Result again =
        Studies.best(BULB, study + "policy Mine { " + String.join("\n", result.rules()) + " }");

    Studies.assertClose(result.subject().policy().timers().get(0).age(), AGE);
    assertThat(again.compliance().isMet()).isTrue();
  }

  @Test
  void aBoundThatDoesNotBindChangesNothing() {
    Result free = Studies.best(BULB, AVERAGE + "strategy age_replacement");
    Result result =
        Studies.best(BULB, AVERAGE + "require availability >= 1 strategy age_replacement");

    assertThat(result.rules()).isEqualTo(free.rules());
    assertThat(result.compliance().isMet()).isTrue();
    assertThat(result.compliance().proven()).isTrue();
  }

  @Test
  void aBoundThatOnlyCeaselessWorkApproachesIsNoAdvice() {
    Result result =
        Studies.best(BULB, AVERAGE + "require failure_rate <= 0 strategy age_replacement");

    assertThat(result.compliance().isMet()).isFalse();
    assertThat(result.bound()).isTrue();
  }

  @Test
  void aPeriodLiesOnTheBound() {
    // For a gamma life of shape 2 the renewal function is t / 2 - (1 - exp(-2 t)) / 4.
    double period = 0.4;
    double failures = period / 2 - (1 - Math.exp(-2 * period)) / 4;
    Result result =
        Studies.best(
            "lifetime gamma(shape = 2, scale = 1) failure { cost 19 } replace Swap { cost 1 }",
            AVERAGE
                + "require failure_rate <= "
                + failures / period
                + " strategy block_replacement");

    assertThat(result.compliance().isMet()).isTrue();
    assertThat(result.value()).isCloseTo((1 + 20 * failures) / period, withinPercentage(1e-3));
  }

  @Test
  void thresholdsDoAsWellAsEveryPairOfEdges() {
    String wall =
        "step 1 wear normal(mean = 0.8 * age, sd = 0.7 * sqrt(age)) fails at 6 levels 6 failure { cost 30 } inspect Look { cost 3 } replace Swap { cost 20 }";
    List<String> family = new ArrayList<>();
    for (int limit = 1; limit <= 6; limit++) {
      for (int edge = 0; edge <= limit; edge++) {
        family.add(
            (edge > 0 ? "below " + edge + ": Look after 2\n" : "")
                + (edge < limit ? "below " + limit + ": Look after 1\n" : "")
                + "otherwise: Swap");
      }
    }
    for (double bound : new double[] {0.05, 0.01, 0.001}) {
      assertAsGood(
          wall, AVERAGE + "require failure_chance <= " + bound, "thresholds(zones = 2)", family);
    }
  }

  @Test
  void onGammaWearAnAgeAndALimitDoAsWellAsThoseListed() {
    String wall =
        "step 1 wear gamma(shape = age, scale = 1) fails at 6 failure { cost 30 } monitoring cost 1 replace Swap { cost 20 }";
    String study = AVERAGE + "require failure_chance <= 0.04";

    assertAsGood(
        wall,
        study,
        "age_replacement",
        Stream.of(1, 2, 3, 4).map(it -> "at age " + it + ": Swap").toList());
    assertAsGood(
        wall,
        study,
        "continuous_monitoring",
        Stream.of(2.0, 2.5, 2.7, 2.75, 3.0)
            .map(it -> "below " + it + ": monitor\notherwise: Swap")
            .toList());
  }

  @Test
  void beliefsDoAsWellAsEveryLimitOnTheChance() {
    String gear =
        """
        step 1 state Good state Worn failed state Seized
        Good -> Worn probability 0.2 Worn -> Seized probability 0.3 failure { cost 8 }
        inspect Oil { cost 0.1 signals Low, High Good reads [0.9, 0.1] Worn reads [0.1, 0.9] }
        replace Swap { cost 5 }""";
    List<String> family =
        Stream.of(0.01, 0.1, 0.3, 0.6, 0.9)
            .map(
                it ->
                    "on failure: Swap\nwhen chance of Worn >= "
                        + it
                        + ": Swap\notherwise: Oil after 1")
            .toList();

    assertAsGood(
        gear, AVERAGE + "require failure_rate <= 0.02", "belief_replacement(every = 1)", family);
  }

  @Test
  void overAHorizonMonitoringDoesAsWellAsEveryLastStepToAct() {
    String unit =
        """
        step 1 state Good state Worn failed state Seized
        Good -> Worn probability 0.3 Worn -> Seized probability 0.3 failure { cost 4 }
        monitoring cost 0.1 replace Swap { cost 5 }""";
    List<String> family = new ArrayList<>();
    for (int from = 1; from <= 6; from++) {
      for (int to = from; to <= 6; to++) {
        family.add(
            "on failure: Swap\nin Worn with %d to %d steps left: Swap\notherwise: monitor"
                .formatted(from, to));
      }
    }
    for (String bound : List.of("failure_chance <= 0.2", "failure_rate <= 0.03")) {
      assertAsGood(
          unit, "minimize total cost over 6 require " + bound, "continuous_monitoring", family);
    }
  }

  @Test
  void aPlugInThatOnlyAsksForRatesGivesItsBestWithinTheBound() {
    for (Goal goal : List.of(Goal.AVERAGE, Goal.DISCOUNTED)) {
      String text =
          Studies.model(BULB, goal.line + "require failure_chance <= 0.05 strategy listed_ages");
      Result result =
          PatinaModel.of(Language.parse(text), new Strategies(List.of(new ListedAges())), Map.of())
              .solve("Plan")
              .best()
              .orElseThrow();

      assertThat(result.subject().policy().timers().get(0).age())
          .isEqualTo(Math.floor(64 * AGE) / 64);
      assertThat(result.compliance().proven()).isFalse();
      assertThat(result.notes())
          .singleElement()
          .asString()
          .contains("not proven best", "% at most");
    }
  }

  /** Prices some of a strategy's policies as the user's own, beside its answer. */
  private static void assertAsGood(
      String component, String study, String strategy, List<String> family) {
    String policies =
        IntStream.range(0, family.size())
            .mapToObj(at -> "policy P" + at + " {\n" + family.get(at) + "\n}\n")
            .collect(Collectors.joining());
    List<Result> results =
        Studies.solve(Studies.model(component, study + "\nstrategy " + strategy + "\n" + policies))
            .results();
    Result found = results.stream().filter(it -> it.search().isPresent()).findFirst().orElseThrow();
    double best =
        results.stream()
            .filter(it -> it.search().isEmpty() && it.compliance().isMet())
            .mapToDouble(Result::value)
            .min()
            .orElseThrow();

    assertThat(found.compliance().isMet()).as(study).isTrue();
    assertThat(found.compliance().unconstrained().orElseThrow())
        .as(study)
        .isLessThan(found.value());
    assertThat(found.value()).as(study).isLessThanOrEqualTo(best * (1 + 1e-6));
  }

  private static final class ListedAges implements Strategy {
    @Override
    public Declaration declaration() {
      return new Declaration("listed_ages", "Replace at one of a few ages.", List.of(), 1);
    }

    @Override
    public Optional<String> objection(Question question, Options options) {
      return Optional.empty();
    }

    @Override
    public Proposal solve(Question question, Options options) {
      Remedy swap = question.blueprint().remedies().get(0);
      Policy waiting = Policy.of(List.of(Decision.WAIT, new Decision.Act(swap)));
      Policy best =
          IntStream.rangeClosed(1, 64)
              .mapToObj(
                  at ->
                      new Policy(
                          waiting.rules(),
                          List.of(new Timer(at / 64.0, Optional.empty(), Optional.of(swap)))))
              .min(Comparator.comparingDouble(question::rate))
              .orElseThrow();
      return new Proposal(best, List.of(), true);
    }
  }
}
