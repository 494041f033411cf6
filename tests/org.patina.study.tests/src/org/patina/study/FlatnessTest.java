package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.study.Studies.assertClose;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.blueprint.Steps;

class FlatnessTest {
  /**
   * Barlow and Proschan's cost for a life that is uniform up to 10: (1 + 0.4 t) / (t - t^2 / 20).
   */
  private static final String UNIFORM =
      "lifetime uniform(0, 10) replace Swap { cost if failed then 5 else 1 }";

  private static double uniformCost(double age) {
    double t = Math.min(age, 10);
    return (1 + 0.4 * t) / (t - t * t / 20);
  }

  /** The two ages at which that cost is {@code cost}. */
  private static double uniformRoot(double cost, int sign) {
    double b = cost - 0.4;
    return (b + sign * Math.sqrt(b * b - cost / 5)) / (cost / 10);
  }

  private static List<Flatness> curves(String text) {
    StudyResult study = Studies.solve(text);
    return Flatness.of(study.best().orElseThrow(), study.terms().orElseThrow(), false);
  }

  private static Flatness curve(String component, String study) {
    return curves(Studies.model(component, study)).get(0);
  }

  private static double priced(String component, String objective, String rules) {
    return Studies.best(component, objective + " policy Card { " + rules + " }").value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strategy age_replacement",
        "policy Early { at age 0.3: Swap }",
        "policy Late { at age 60: Swap }"
      })
  void ageReplacementHasTheRangesOfItsClosedFormWhereverThePolicyStarts(String entrant) {
    Flatness curve = curve(UNIFORM, "minimize average cost " + entrant);
    // The least cost is 0.8, at age 5.
    assertThat(curve.best().at()).isCloseTo(5, within(1e-3));
    assertClose(curve.best().value(), 0.8);
    assertClose(curve.now().value(), uniformCost(curve.now().at()));
    assertThat(curve.curve())
        .hasSizeGreaterThan(20)
        .allSatisfy(it -> assertClose(it.value(), uniformCost(it.at())));
    assertThat(curve.onePercent().low().at()).isCloseTo(uniformRoot(0.808, -1), within(1e-4));
    assertThat(curve.onePercent().high().at()).isCloseTo(uniformRoot(0.808, 1), within(1e-4));
    assertThat(curve.fivePercent().low().at()).isCloseTo(uniformRoot(0.84, -1), within(1e-4));
    assertThat(curve.fivePercent().high().at()).isCloseTo(uniformRoot(0.84, 1), within(1e-4));
    assertThat(curve.fivePercent().high().end()).isEqualTo(Flatness.End.CLOSED);
    assertThat(curve.rounded().get(0).times().get(0).time()).isEqualTo(5);
    assertThat(curve.trend()).isEqualTo(Flatness.Trend.VALLEY);
  }

  @Test
  void aRangeIsOpenWhereRunningToFailureIsWithinIt() {
    // (1 + 0.06 t) / (t - t^2 / 20) is least, 0.3116, at 8.05, and 0.32 from 10 on.
    Flatness curve =
        curve(
            UNIFORM.replace("then 5", "then 1.6"),
            "minimize average cost strategy age_replacement");
    assertThat(curve.onePercent().high().end()).isEqualTo(Flatness.End.CLOSED);
    assertThat(curve.fivePercent().high().end()).isEqualTo(Flatness.End.OPEN);
    assertThat(curve.trend()).isEqualTo(Flatness.Trend.VALLEY);
  }

  @Test
  void withoutWearNoAgeIsBest() {
    Flatness curve =
        curve(
            "lifetime exponential(1) replace Swap { cost if failed then 5 else 1 }",
            "minimize average cost policy Card { at age 1: Swap }");
    // The cost is 4 + 1 / (1 - exp(-t)).
    assertThat(curve.trend()).isEqualTo(Flatness.Trend.LONGER);
    assertClose(curve.best().value(), 5);
    assertThat(curve.onePercent().low().at()).isCloseTo(Math.log(21), within(1e-3));
    assertThat(curve.onePercent().high().end()).isEqualTo(Flatness.End.OPEN);
    assertThat(curve.rounded()).isEmpty();
  }

  @Test
  void withFreeInspectionsNoIntervalIsShortEnough() {
    Flatness curve =
        curve(
            "state A state B failed state F A -> B rate 1 B -> F rate 2 inspect Look { cost 0 } replace Swap { cost if failed then 9 else 1 }",
            "minimize average cost policy Card { in A: Look after 0.1 otherwise: Swap }");
    // In the limit, each life ends in a swap after a year.
    assertThat(curve.best().value()).isCloseTo(1, within(0.005));
    assertThat(curve.trend()).isEqualTo(Flatness.Trend.SHORTER);
    assertThat(curve.onePercent().low().end()).isEqualTo(Flatness.End.UNEXPLORED);
    assertThat(curve.rounded()).isEmpty();
  }

  @Test
  void withStepsOnlyWholeOnesAreTriedAndTheRangesAreThoseOfBruteForce() {
    Flatness curve =
        curve("step 0.25 " + UNIFORM, "minimize average cost policy Card { at age 1: Swap }");
    double[] within =
        IntStream.rangeClosed(1, 60)
            .mapToDouble(it -> it / 4.0)
            .filter(it -> uniformCost(it) <= 0.84)
            .toArray();
    assertThat(curve.best().at()).isEqualTo(5);
    assertThat(curve.fivePercent().low().at()).isEqualTo(within[0]);
    assertThat(curve.fivePercent().high().at()).isEqualTo(within[within.length - 1]);
    assertThat(curve.curve()).allMatch(it -> it.at() % 0.25 == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maximize availability", "minimize discounted cost at 5% per year"})
  void theEndsOfARangeAreOnePercentWorseUnderAnyObjective(String objective) {
    String component = UNIFORM.replace("{", "{ takes if failed then 0.3 else 0.05");
    Flatness curve = curve(component, objective + " strategy age_replacement");
    double ideal = objective.startsWith("max") ? 1 : 0;
    for (Flatness.Edge edge : List.of(curve.onePercent().low(), curve.onePercent().high())) {
      double there = priced(component, objective, "at age " + edge.at() + ": Swap");
      assertThat((there - ideal) / (curve.best().value() - ideal)).isCloseTo(1.01, within(1e-5));
    }
  }

  @Test
  void severalIntervalsAreScaledTogetherAndRoundedEachByItself() {
    String pump = Studies.example("pump");
    Flatness curve = curves(pump).get(0);
    double edge = curve.fivePercent().high().at();
    String card =
        "policy %s { in New: Check after %s in Good: Check after %s otherwise: Overhaul }\n";
    StudyResult written =
        Studies.solve(
            pump.replace(
                "policy Today",
                card.formatted("Edge", edge, edge * 14.315 / 35.066)
                    + card.formatted("Round", "1 month", "2 weeks")
                    + "policy Today"));
    assertThat(Studies.named(written, "Edge").value() / curve.best().value())
        .isCloseTo(1.05, within(1e-5));
    assertClose(curve.rounded().get(0).value(), Studies.named(written, "Round").value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wear normal(mean = age, sd = sqrt(age)) fails at 10 levels 10|in levels 1 to %.0f|-1",
        "wear gamma(shape = age, scale = 1) fails at 10 levels 10|in levels 1 to %.0f|-1",
        "wear gamma(shape = age, scale = 1) starts at 12 fails at 2|above %s|0"
      })
  void aLimitOnWearIsPricedAsThePolicyWithThatLimit(String wear, String rule, int shift) {
    String component =
        "step 1 " + wear + " failure { cost 50 } inspect Look { cost 1 } replace Swap { cost 10 }";
    String rules = rule + ": Look after 2 otherwise: Swap";
    Flatness curve =
        curves(
                Studies.model(
                    component,
                    "minimize average cost policy Card { "
                        + String.format(Locale.ROOT, rules, 4.0)
                        + " }"))
            .get(1);
    assertThat(curve.now().at()).isEqualTo(4 - shift);
    for (Flatness.Spot spot :
        List.of(curve.curve().get(1), curve.best(), curve.curve().get(curve.curve().size() - 2))) {
      assertThat(spot.value())
          .isCloseTo(
              priced(
                  component,
                  "minimize average cost",
                  String.format(Locale.ROOT, rules, spot.at() + shift)),
              withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "day, 365.25, 0, 33, 30.4375",
    "day, 365.25, 1, 33, 30",
    "day, 365.25, 7, 85, 91",
    "month, 12, 0, 13, 12",
    "hour, 4000, 0, 740, 700",
    "km, 20000, 0, 23400, 25000",
    "km, 20000, 3000, 27000, 30000"
  })
  void roundFiguresFollowTheCalendarOnlyWhereTheModelDoes(
      String unit, double perYear, double step, double time, double round) {
    var terms =
        new Terms(
            Terms.Goal.AVERAGE_COST,
            "",
            unit,
            !unit.equals("km"),
            OptionalDouble.of(perYear),
            "",
            OptionalDouble.empty());
    assertThat(RoundTime.around(time, terms, new Steps(step, false)).get(0).time())
        .isEqualTo(round);
  }
}
