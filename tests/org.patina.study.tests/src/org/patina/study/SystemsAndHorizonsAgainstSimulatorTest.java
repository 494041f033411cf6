package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.propagation.Care;
import org.patina.simulation.SystemSimulator;
import org.patina.simulation.Transient;

/** The solvers and forecasts of systems and of horizons, against the simulator. */
class SystemsAndHorizonsAgainstSimulatorTest {
  private static final int HISTORIES = 1500;

  static IntStream plants() {
    return Studies.seeds(3);
  }

  /** Rates, probabilities and an ageing graph come first, and are quick. */
  static IntStream contracts() {
    return Studies.seeds(3);
  }

  @ParameterizedTest
  @MethodSource("plants")
  void theyAgreeOnARandomSystem(int seed) {
    String text = RandomPlant.text(seed, false);
    StudyResult study = Studies.solve(text);
    assertThat(study.results()).hasSize(2);
    for (Result result : study.results()) {
      assertAgreement(text, result);
      ForecastStudy answer = ForecastStudy.of(study, result, periods(0.7, 7), Care.FULL);
      var system = (Result.SystemSubject) result.priced();
      assertAgreement(
          text,
          answer.forecast(),
          new SystemSimulator(system.assembly(), system.policy(), system.objective())
              .forecast(answer.calendar().periods(), HISTORIES, seed));
    }
  }

  @Test
  void theyAgreeOnASystemWithTooManyJointStates() {
    String text = RandomPlant.text(0, true).replace("strategy grouped_maintenance", "");
    StudyResult study = Studies.solve(text);
    Result result = study.best().orElseThrow();
    assertThat(result.error()).isPositive();
    assertAgreement(text, result);
    assertThat(ForecastStudy.of(study, result, periods(1, 3), Care.QUICK).forecast().histories())
        .isPositive();
  }

  @ParameterizedTest
  @MethodSource("contracts")
  void theyAgreeOnARandomHorizon(int seed) {
    String text = RandomContract.text(seed);
    PatinaModel model = Studies.checked(text);
    for (String name : model.studyNames()) {
      StudyResult study = model.solve(name);
      study.results().forEach(result -> assertAgreement(text, result));
      study.best().ifPresent(best -> assertForecastAddsUp(text, study, best));
    }
  }

  @Test
  void theSpendOfASystemTendsToItsValue() {
    StudyResult study = Studies.checked(Studies.example("conveyor")).solve("Together");
    Result best = study.best().orElseThrow();
    Projection expected =
        ForecastStudy.of(study, best, periods(200, 400), Care.FULL).forecast().expected();
    Studies.assertClose(expected.in(Item.SPEND, 1) / 200, best.value());
  }

  @Test
  void fromAWornStartTheTotalIsThatStartsValueWhetherComputedOrSimulated() {
    String text =
        Studies.example("conveyor")
            .replace(
                "over 2 years",
                "over 2 years at 5% per year at the end cost by state { Good: -90, else: 300 }");
    StudyResult study = Studies.checked(text).solve("LastTwoYears");
    Result best = study.best().orElseThrow();
    double value = best.startValues().get("Worn");
    ForecastStudy computed = ForecastStudy.of(study, best, worn(3), Care.QUICK);
    ForecastStudy simulated = ForecastStudy.of(study, best, worn(2.5), Care.QUICK);
    assertThat(computed.forecast().histories()).isZero();
    Studies.assertClose(computed.ending().orElseThrow().total(), value);
    ForecastStudy.Ending ending = simulated.ending().orElseThrow();
    assertThat(simulated.forecast().histories()).isPositive();
    assertThat(ending.cost())
        .isCloseTo(computed.ending().orElseThrow().cost(), within(ending.error()));
    assertThat(ending.total())
        .isCloseTo(value, within(ending.error() + simulated.forecast().error().mostCost()));
  }

  private static void assertForecastAddsUp(String text, StudyResult study, Result result) {
    ForecastStudy answer = ForecastStudy.of(study, result, ForecastQuestion.USUAL, Care.QUICK);
    double error = 1e-9 * Math.abs(result.value()) + result.error();
    assertThat(answer.ending().orElseThrow().total())
        .as(text)
        .isCloseTo(result.value(), within(error + answer.forecast().error().mostCost()));
    Result.Subject subject = result.subject();
    assertAgreement(
        text,
        answer.forecast(),
        new Transient(subject.blueprint(), subject.policy(), subject.objective())
            .forecast(answer.start(), answer.calendar().periods(), HISTORIES, 1));
  }

  private static void assertAgreement(String text, Result result) {
    assertThat(CrossCheck.disagreements(result, CrossCheck.simulate(result, 0.03)))
        .as("%s in %s", result.name(), text)
        .isEmpty();
  }

  /** Each figure gets twice its 99% margin, as in {@link CrossCheck}. */
  private static void assertAgreement(String text, Forecast computed, Forecast simulated) {
    assertThat(computed.histories()).as(text).isZero();
    Projection gap = computed.expected().gapTo(simulated.expected());
    Projection own = computed.error();
    Projection margin = simulated.error();
    for (int at = 0; at < gap.periods(); at++) {
      for (Item item : Item.values()) {
        assertThat(gap.total(item, at))
            .as("%s in period %d of %s", item, at, text)
            .isLessThanOrEqualTo(own.total(item, at) + 2 * margin.total(item, at));
      }
      assertThat(gap.presentTotal(Item.SPEND, at))
          .as("present value in period %d of %s", at, text)
          .isLessThanOrEqualTo(
              own.presentTotal(Item.SPEND, at) + 2 * margin.presentTotal(Item.SPEND, at));
      for (int condition = 0; condition < gap.conditions(); condition++) {
        assertThat(gap.chance(condition, at))
            .as("condition %d in period %d of %s", condition, at, text)
            .isLessThanOrEqualTo(own.chance(condition, at) + 2 * margin.chance(condition, at));
      }
    }
  }

  private static ForecastQuestion periods(double every, double until) {
    return question(Optional.of(new ForecastTime(until, "")), every, Optional.empty());
  }

  private static ForecastQuestion worn(double every) {
    return question(Optional.empty(), every, Optional.of("Worn"));
  }

  private static ForecastQuestion question(
      Optional<ForecastTime> until, double every, Optional<String> state) {
    return new ForecastQuestion(
        until,
        Optional.of(new ForecastTime(every, "")),
        state,
        OptionalInt.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
