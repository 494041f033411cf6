package org.patina.dossier.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.dossier.section.Subjects;
import org.patina.engine.Refusal;
import org.patina.engine.deterioration.Curve;
import org.patina.engine.deterioration.LifeCurves;
import org.patina.engine.deterioration.LifeLaw;
import org.patina.engine.deterioration.RenewalCurves;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Simulator;
import org.patina.study.Result;

class LifeCurvesTest {
  private static void follows(Curve curve, DoubleUnaryOperator expected, double tolerance) {
    assertThat(curve.size()).isGreaterThan(5);
    for (int at = 0; at < curve.size(); at++) {
      assertThat(curve.value(at))
          .as("at " + curve.age(at))
          .isCloseTo(expected.applyAsDouble(curve.age(at)), within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime weibull(2, 10)",
        "step 3; lifetime weibull(2, 10)",
        "state A; failed state F; A -> F rate age / 50"
      })
  void weibullLifeHasItsClosedForms(String component) {
    LifeLaw law = Models.life(component);
    var curves = new LifeCurves(law);
    follows(curves.reliability(), age -> Math.exp(-age * age / 100), 1e-9);
    follows(curves.density(), age -> age / 50 * Math.exp(-age * age / 100), 1e-5);
    follows(curves.hazard(), age -> age / 50, 1e-7);
    assertThat(law.mean().orElseThrow()).isCloseTo(5 * Math.sqrt(Math.PI), within(1e-7));
    assertThat(law.ageBy(0.5)).isCloseTo(10 * Math.sqrt(Math.log(2)), within(1e-4));
    assertThat(law.hazard(7)).isCloseTo(0.14, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime weibull(0.5, 10)",
        "state A; failed state F; A -> F rate hazard(weibull(0.5, 10), age)"
      })
  void hazardThatIsInfiniteAtZeroIsAveragedOverEachCell(String component) {
    Curve hazard = new LifeCurves(Models.life(component)).hazard();
    double half = hazard.age(0);
    follows(
        hazard,
        age -> (Math.sqrt((age + half) / 10) - Math.sqrt((age - half) / 10)) / (2 * half),
        1e-6);
  }

  @Test
  void exponentialRenewalsArePoisson() {
    RenewalCurves renewals = new LifeCurves(Models.life("lifetime exponential(0.1)")).renewals();
    follows(renewals.function(), time -> time / 10, 1e-8);
    follows(renewals.density(), time -> 0.1, 1e-8);
    follows(renewals.deviation(), time -> Math.sqrt(time / 10), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime gamma(2, 1)",
        "state A; state B; failed state F; A -> B rate 1; B -> F rate 1",
        "state A; state B; state C; failed state F; A -> B rate 1; B -> C rate 1e9; C -> F rate 1"
      })
  void erlangRenewalsHaveTheirClosedForm(String component) {
    RenewalCurves renewals = new LifeCurves(Models.life(component)).renewals();
    follows(renewals.function(), time -> time / 2 + Math.expm1(-2 * time) / 4, 1e-5);
    follows(renewals.density(), time -> -Math.expm1(-2 * time) / 2, 1e-3);
  }

  @Test
  void failuresOfTheFirstInstantAddToEveryRenewal() {
    // Each lasting component comes after a geometric number of duds, with a mean of 1/3.
    LifeLaw law =
        Models.life(
            "state A; state B; failed state F; A -> B rate 3e8; A -> F rate 1e8; B -> F rate 1");
    follows(
        new LifeCurves(law).renewals().function(),
        time -> time == 0 ? 0 : (1 + 4 * time) / 3,
        3e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.001})
  void chancePerStepGivesBinomialRenewals(double step) {
    double chance = step / 5;
    var curves =
        new LifeCurves(
            Models.life(
                "step " + step + "; state A; failed state F; A -> F probability " + chance));
    follows(curves.reliability(), age -> Math.pow(1 - chance, age / step), 1e-9);
    follows(curves.hazard(), age -> 0.2, 1e-9);
    follows(curves.renewals().function(), time -> time / 5, 1e-8);
    follows(curves.renewals().deviation(), time -> Math.sqrt(time / 5 * (1 - chance)), 1e-3);
  }

  @Test
  void renewalsByRateAndByStepMatchSampling() {
    LifeLaw law =
        Models.life("step 1; state A; failed state F; A -> F rate 0.3; A -> F probability 0.4");
    Curve count = new RenewalCurves(law, 5).function();
    var dice = new SplittableRandom(1);
    double[] sampled = new double[6];
    int histories = 100_000;
    for (int history = 0; history < histories; history++) {
      for (double time = 0; time <= 5; ) {
        double steps = Math.ceil(Math.log(dice.nextDouble()) / Math.log(0.6));
        time += Math.min(steps, -Math.log(dice.nextDouble()) / 0.3);
        for (int year = (int) Math.ceil(time); year <= 5; year++) {
          sampled[year] += 1.0 / histories;
        }
      }
    }
    for (int year = 1; year <= 5; year++) {
      int at = year * (count.size() - 1) / 5;
      assertThat(count.age(at)).isCloseTo(year, within(1e-9));
      assertThat(count.value(at)).isCloseTo(sampled[year], within(0.012));
    }
  }

  @Test
  void longChainPassesThroughItsStatesAsPoissonCounts() {
    var curves = new LifeCurves(Models.life(Models.chain(120, 12)));
    List<Curve> states = curves.states(121);
    follows(states.get(60), age -> Models.poisson(12 * age, 60), 1e-9);
    follows(states.get(120), age -> 1 - Models.poissonBelow(12 * age, 120), 1e-9);
    follows(curves.density(), age -> 12 * Models.poisson(12 * age, 119), 2e-3);
  }

  @Test
  void whereSomeNeverFailThereIsNoMeanAndRenewalsDieOut() {
    LifeLaw law =
        Models.life("state A; state Safe; failed state F; A -> F rate 2; A -> Safe rate 1");
    assertThat(law.mean()).isEmpty();
    assertThat(law.everFailing()).isCloseTo(2.0 / 3, within(1e-9));
    follows(new LifeCurves(law).renewals().function(), time -> -2 * Math.expm1(-time), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wear gamma(age, 0.5); fails at 3",
        "step 1; wear gamma(age, 0.5); fails at 3",
        "step 1; wear gamma(age, 0.5); starts at 12; fails at 9; levels 4; failure { noticed 0.5; noticed later 0.1 }"
      })
  void gammaWearFirstPassesAsPoissonCountsDo(String component) {
    // After n years it works if at least n points of a Poisson process lie in the span.
    LifeLaw law = Models.life(component);
    for (int age = 1; age < 15; age++) {
      assertThat(law.working(age)).isCloseTo(1 - Models.poissonBelow(6, age), within(1e-12));
    }
    assertThat(law.mean().orElseThrow()).isCloseTo(law.step() > 0 ? 7 : 6.5, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "step 1; wear normal(18 * sqrt(age), 4 * sqrt(age)); fails at 100; levels 20",
        "step 0.5; wear normal(age, 0.8 * sqrt(age)); starts at 12; fails at 4",
        "step 0.0005; wear gamma(age ^ 2, 0.1); fails at 3",
        "step 0.5; state A; state B; failed state F; A -> B probability 0.6; A -> F rate age; B -> F rate 3 * age"
      })
  void meanLifeIsTheSimulatorsToo(String component) {
    Result.Subject idle = Models.leftAlone(component).result().subject();
    Estimate life =
        new Simulator(idle.blueprint(), idle.policy(), new Objective.AverageCost())
            .run(new Effort(1, 0.004, 100_000, 1), share -> {})
            .indicators()
            .get(Indicator.EXPECTED_LIFE);
    assertThat(LifeLaw.of(idle.blueprint()).mean().orElseThrow())
        .isCloseTo(life.value(), within(2 * life.margin()));
  }

  @Test
  void valveRenewsAsItsPaperSays() {
    LifeLaw law = LifeLaw.of(Subjects.example("valve").result().subject().blueprint());
    Curve count = new RenewalCurves(law, 2932).function();
    int last = count.size() - 1;
    double cost = (3500 * count.value(last) + 1000) / count.age(last);
    assertThat(count.age(last)).isCloseTo(2932, within(12.0));
    assertThat(cost).isCloseTo(2.09, within(0.005));
  }

  @Test
  void narrowLifeIsFollowedAroundItsMean() {
    var curves = new LifeCurves(Models.life("lifetime normal(1000, 1)"));
    follows(
        curves.density(),
        age -> Math.exp(-Math.pow(age - 1000, 2) / 2) / Math.sqrt(2 * Math.PI),
        1e-4);
    assertThatThrownBy(curves::renewals).isInstanceOf(Refusal.class);
  }
}
