package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.patina.study.Studies.assertClose;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;

class SweepTest {
  /** Swapping in Worn costs 100 every 10 years. Waiting costs 100 + damage every 12. */
  private static final String TWO_STAGES =
      """
      time unit year
      param damage = 50 in [0, 80]
      param onset = 0.1
      param spare = 1 in [0, 2]
      component Unit {
        state Good
        state Worn
        failed state Broken
        Good -> Worn rate onset
        Worn -> Broken rate 0.5
        monitoring cost 0.5
        failure { cost damage }
        replace Swap { cost 100 }
      }
      study Plan of Unit {
        minimize average cost
        %s
      }
      """;

  private static final String LEVELS =
      """
      time unit year
      param grades = 10 in [5, 20]
      param limit_at = 10
      param pace = 1
      component Unit {
        step pace
        wear %s
        fails at limit_at
        levels grades
        failure { cost 50 }
        inspect Look { cost 1 }
        replace Swap { cost 10 }
      }
      study Plan of Unit {
        minimize average cost
        policy Card { below limit_at * 0.6: Look after 2 * pace  otherwise: Swap }
      }
      """;

  private static Sweep sweep(String text, int threads, SweepRequest request) {
    PatinaModel model = Studies.checked(text);
    StudyResult base = model.solve(model.studyNames().get(0));
    var effort = new Sweep.Effort(threads, Integer.MAX_VALUE, 400, 1e-3, Long.MAX_VALUE);
    return Sweep.run(
        model,
        base,
        base.best().orElseThrow(),
        SweepPlan.of(model, base, request),
        effort,
        doing -> {});
  }

  private static Sweep sweep(String text, SweepRequest.Varied... varied) {
    return sweep(text, 2, new SweepRequest(List.of(varied), 3, false));
  }

  private static SweepRequest.Varied at(String name, Double... values) {
    return new SweepRequest.Listed(name, List.of(values));
  }

  private static double best(SweepPoint point) {
    return point.best().orElseThrow().value();
  }

  private static StudyResult solved(String text, Map<String, Double> set) {
    PatinaModel model = PatinaModel.of(Language.parse(text), Strategies.installed(), set);
    return model.solve(model.studyNames().get(0));
  }

  @Test
  void theCostOfRunningToFailureIsLinearInTheDamage() {
    Sweep sweep = sweep(TWO_STAGES.formatted("strategy run_to_failure"));
    assertThat(sweep.points())
        .extracting(it -> it.at().get(0))
        .containsExactly(0.0, 40.0, 50.0, 80.0);
    for (SweepPoint point : sweep.points()) {
      assertClose(best(point), (100 + point.at().get(0)) / 12);
      assertThat(point.loss()).hasValue(0);
    }
    assertThat(sweep.changes()).isEmpty();
    assertThat(sweep.plan().idle())
        .containsExactly(new SweepPlan.Idle("spare", "the study does not use it"));
  }

  @Test
  void aSwitchIsBracketedAndTheLossBeyondItIsTheGapBetweenTheTwoLines() {
    Sweep sweep =
        sweep(TWO_STAGES.formatted("strategy run_to_failure strategy continuous_monitoring"));
    // 10 + 0.5 = (100 + damage) / 12
    assertThat(sweep.changes()).hasSize(1);
    Sweep.Change change = sweep.changes().get(0);
    assertThat(26.0).isBetween(change.low(), change.high());
    assertThat(change.high() - change.low()).isLessThan(0.03);
    assertThat(change.before().kind().name()).isEqualTo("run_to_failure");
    assertThat(change.after().kind().name()).isEqualTo("continuous_monitoring");
    SweepPoint worst = sweep.worst().orElseThrow();
    assertThat(worst.at()).containsExactly(0.0);
    assertClose(worst.loss().orElseThrow(), 10.5 - 100.0 / 12);
    assertClose(sweep.lossShare(worst).orElseThrow(), 0.26);
  }

  @Test
  void aSwitchIsFoundAsCloselyInARangeThatIsFarTooWide() {
    String text = TWO_STAGES.formatted("strategy run_to_failure strategy continuous_monitoring");
    Sweep.Change change = sweep(text, at("damage", 0.0, 1e7)).changes().get(0);
    assertThat(26.0).isBetween(change.low(), change.high());
    assertThat(change.high() - change.low()).isLessThan(0.03);
  }

  @Test
  void twoChangesBetweenTheSameNeighboursAreBothFound() {
    String text =
        TWO_STAGES
            .formatted("choose spare from [0, 1, 2] strategy run_to_failure")
            .replace("cost 100", "cost 100 + (spare - damage / 40) ^ 2");
    Sweep sweep = sweep(text, at("damage", 1.0, 49.0), at("spare", 0.5));
    assertThat(sweep.plan().idle())
        .extracting(SweepPlan.Idle::reason)
        .containsExactly("the study picks its value with `choose`");
    // The recommendation is priced with the value that it chose.
    assertClose(sweep.points().get(0).kept().orElseThrow(), (101 + 0.975 * 0.975) / 12);
    List<Sweep.Change> changes =
        sweep(text.replace("damage = 50", "damage = 79"), at("damage", 1.0, 79.0)).changes();
    assertThat(changes).hasSize(2);
    assertThat(20.0).isBetween(changes.get(0).low(), changes.get(0).high());
    assertThat(60.0).isBetween(changes.get(1).low(), changes.get(1).high());
  }

  @Test
  void eachPointAgreesWithSolvingOnItsOwnAndWithTheRecommendationWrittenAsAPolicy() {
    String pump = Studies.example("pump");
    Sweep sweep =
        sweep(
            pump,
            2,
            new SweepRequest(
                List.of(at("breakdown", 2000.0, 2100.0), at("check_cost", 20.0, 21.0)), 2, true));
    String rules = String.join("\n", sweep.base().best().orElseThrow().rules());
    String kept = pump.replace("policy Today {", "policy Kept {\n" + rules + "\n}\npolicy Today {");
    assertThat(sweep.points()).hasSize(4);
    for (SweepPoint point : sweep.points()) {
      StudyResult alone =
          solved(kept, Map.of("breakdown", point.at().get(0), "check_cost", point.at().get(1)));
      assertThat(best(point)).isEqualTo(alone.best().orElseThrow().value());
      assertThat(point.best().orElseThrow().rules()).isEqualTo(alone.best().orElseThrow().rules());
      assertClose(point.kept().orElseThrow(), Studies.named(alone, "Kept").value());
    }
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    String text = TWO_STAGES.formatted("strategy run_to_failure strategy continuous_monitoring");
    var request =
        new SweepRequest(
            List.of(new SweepRequest.Declared("damage"), at("onset", 0.1, 0.2, -1.0)), 4, true);
    Sweep one = sweep(text, 1, request);
    Sweep five = sweep(text, 5, request);
    assertThat(five.points()).isEqualTo(one.points());
    assertThat(five.changes()).isEqualTo(one.changes()).hasSizeGreaterThan(1);
  }

  @Test
  void anInvalidPointHasItsCauseAndAnotherStudysFaultIsNoneOfThisOnes() {
    String other = "study Other of Unit { with onset = damage - 40 minimize average cost }";
    Sweep sweep =
        sweep(
            TWO_STAGES.formatted("strategy run_to_failure") + other,
            at("onset", -1.0, 0.5),
            at("damage", 20.0));
    assertThat(sweep.along(0).get(0).error().orElseThrow().message()).contains("-1");
    assertThat(sweep.along(0).get(0).best()).isEmpty();
    assertClose(best(sweep.along(0).get(2)), 150.0 / 4);
    assertClose(best(sweep.along(1).get(0)), 120.0 / 12);
    assertThat(sweep.hasErrors()).isTrue();
  }

  @Test
  void parametersFollowTheOnesThatTheyDependOnAndTheStudysOwnLines() {
    String text =
        TWO_STAGES
            .replace("damage = 50 in", "damage = 50 * spare in")
            .formatted("with onset = 0.5, damage = 2 * damage strategy run_to_failure");
    Sweep sweep = sweep(text, at("spare", 2.0), at("damage", 10.0), at("onset", 1.0));
    assertClose(best(sweep.along(0).get(0)), 300.0 / 4);
    assertClose(best(sweep.along(1).get(0)), 120.0 / 4);
    assertThat(sweep.plan().idle())
        .containsExactly(new SweepPlan.Idle("onset", "the study fixes it in its `with` line"));
    Sweep grid =
        sweep(text, 1, new SweepRequest(List.of(at("spare", 2.0), at("damage", 10.0)), 2, true));
    assertThat(grid.plan().idle()).extracting(SweepPlan.Idle::name).containsExactly("spare");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"normal(mean = age, sd = 0.5 * sqrt(age))", "gamma(shape = age, scale = 1)"})
  void aKeptPolicyFitsOnlyWhereItsLevelsAndStepsDo(String wear) {
    Sweep sweep =
        sweep(
            LEVELS.formatted(wear),
            new SweepRequest.Declared("grades"),
            at("limit_at", 12.0),
            at("pace", 0.75));
    assertThat(sweep.plan().axes().get(0).values()).containsExactly(5.0, 12.0, 20.0);
    // Where it fits, it is the same as the user's own policy, which follows the parameters.
    for (SweepPoint fits :
        List.of(sweep.along(0).get(0), sweep.along(0).get(3), sweep.along(1).get(0))) {
      assertClose(fits.kept().orElseThrow(), best(fits));
    }
    assertThat(sweep.along(0).get(2).misfit().orElseThrow()).contains("10 levels", "12");
    assertThat(sweep.along(0).get(2).loss()).isEmpty();
    assertThat(sweep.along(2).get(0).misfit().orElseThrow()).contains("steps of 0.75");
    assertThat(sweep.changes()).isEmpty();
  }

  @Test
  void aStateThatComesIntoReachKeepsTheOthersRulesInPlace() {
    String text =
        TWO_STAGES
            .replace(
                "state Worn", "state Wet state Worn Good -> Wet rate spare - 1 Wet -> Worn rate 1")
            .formatted("strategy run_to_failure");
    assertClose(
        sweep(text, at("spare", 1.1)).points().get(0).kept().orElseThrow(), 150 / (5 + 0.5 + 2));
    assertThat(
            sweep(text.replace("run_to_failure", "continuous_monitoring"), at("spare", 1.1))
                .points()
                .get(0)
                .kept()
                .orElse(-1))
        .as("with a rule for each state, there is none for the new one")
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime weibull(shape = 2.5, scale = 10 / k)",
        "lifetime lognormal(2 - ln(k), 0.3)",
        "lifetime gompertz(0.05, 0.4 * k)",
        "step 1 wear normal(mean = k * age, sd = sqrt(k * age)) fails at 10 levels 5",
        "state A state B failed state F A -> B rate 0.2 * k B -> F rate 0.1 * k * (k * age)"
      })
  void withoutRangesEachFigureIsScaledAsIfTheModelSaidSo(String wearing) {
    String text =
        "param k = 1 param f = 1 param r = 1 param d = 1\n"
            + Studies.model(
                wearing
                    + " downtime cost 30 * d failure { cost 20 * f } replace Swap { takes 0.1 cost if failed then 15 * f else 10 * r }",
                "minimize average cost policy Card { at age 6: Swap }");
    Sweep sweep = sweep(text);
    assertThat(sweep.plan().axes())
        .extracting(SweepAxis::name)
        .containsExactly("wear_speed", "failure_cost", "replacement_cost", "downtime_cost");
    for (int axis = 0; axis < 4; axis++) {
      double written =
          solved(text, Map.of("kfrd".substring(axis, axis + 1), 1.25)).best().orElseThrow().value();
      assertClose(best(sweep.along(axis).get(2)), written);
      assertClose(sweep.along(axis).get(2).kept().orElseThrow(), written);
    }
  }

  @Test
  void withLittleEffortEveryPointIsStillPricedAndTheWeightiestAreSolved() {
    PatinaModel model = Studies.checked(TWO_STAGES.formatted("strategy run_to_failure"));
    StudyResult base = model.solve("Plan");
    Result kept = base.best().orElseThrow();
    SweepPlan plan =
        SweepPlan.of(
            model, base, new SweepRequest(List.of(at("damage", 51.0), at("onset", 0.5)), 2, false));
    Sweep few =
        Sweep.run(
            model, base, kept, plan, new Sweep.Effort(1, 1, 0, 1, Long.MAX_VALUE), doing -> {});
    Sweep spent = Sweep.run(model, base, kept, plan, new Sweep.Effort(1, 2, 0, 1, 1), doing -> {});
    assertThat(few.points()).extracting(it -> it.best().isPresent()).containsExactly(false, true);
    assertThat(spent.points()).allMatch(it -> it.best().isEmpty() && it.problems().isEmpty());
    assertClose(few.points().get(0).kept().orElseThrow(), 151.0 / 12);
    assertClose(spent.points().get(1).kept().orElseThrow(), 150.0 / 4);
  }

  @Test
  void anInterruptStopsIt() {
    PatinaModel model = Studies.checked(TWO_STAGES.formatted("strategy run_to_failure"));
    StudyResult base = model.solve("Plan");
    SweepPlan plan = SweepPlan.of(model, base, new SweepRequest(List.of(), 1000, false));
    Consumer<String> interrupt = doing -> Thread.currentThread().interrupt();
    assertThatThrownBy(
            () ->
                Sweep.run(
                    model, base, base.best().orElseThrow(), plan, Sweep.Effort.full(), interrupt))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
