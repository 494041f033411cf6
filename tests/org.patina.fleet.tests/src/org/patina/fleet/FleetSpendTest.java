package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.fleet.Fleets.GRAPH;
import static org.patina.fleet.Fleets.LIFE;
import static org.patina.fleet.Fleets.TODAY;
import static org.patina.fleet.Fleets.asset;
import static org.patina.fleet.Fleets.model;
import static org.patina.fleet.Fleets.plan;
import static org.patina.fleet.Fleets.policy;
import static org.patina.fleet.Fleets.request;
import static org.patina.fleet.Fleets.years;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;
import org.patina.study.ForecastQuestion;
import org.patina.study.ForecastStudy;
import org.patina.study.ForecastTime;
import org.patina.study.PatinaModel;
import org.patina.study.Result;
import org.patina.study.StudyResult;

/** A fleet's forecast is the sum of its assets' own. */
class FleetSpendTest {
  private static final int YEARS = 4;

  private static final String STEPPED =
      """
      component Unit {
        step 1
        state Good { running cost 10 }
        state Worn { running cost 60 }
        failed state Broken
        Good -> Worn probability 0.2
        Worn -> Broken probability min(0.9, 0.1 + 0.02 * age)
        failure { cost 5000  running cost 700  noticed 0.6 }
        downtime cost 2000
        inspect Look { cost 30 }
        replace Swap { cost 1000  takes 0.1 }
      }
      """;

  private static final String WEAR =
      """
      component Unit {
        step 1
        wear gamma(shape = age, scale = 1)
        fails at 8
        failure { cost 900 }
        inspect Look { cost 5 }
        replace Swap { cost 100 + 5 * level }
      }
      """;

  private static final String MENDED =
      LIFE.replace("replace Swap", "repair Mend { cost 20 }\n replace Swap");

  static Stream<Arguments> kinds() {
    String inspected = policy("in Good: Look after 2", "otherwise: Swap");
    List<String> states = List.of("Good", "Worn", "Good", "Broken", "Good");
    List<String> lives = List.of("working", "working", "working", "failed");
    return Stream.of(
        Arguments.of("inspections", GRAPH, inspected, states),
        Arguments.of(
            "a sensor",
            GRAPH.replace("inspect Look", "monitoring cost 9\n inspect Look"),
            policy("in Good: monitor", "otherwise: Swap"),
            states),
        Arguments.of("hidden failures, by steps and age", STEPPED, inspected, states),
        Arguments.of("an age timer", LIFE, policy("at age 3: Swap", "on failure: Swap"), lives),
        Arguments.of(
            "minimal repairs", MENDED, policy("at age 3: Swap", "on failure: Mend"), lives),
        Arguments.of("a calendar", LIFE, policy("every 2.5: Swap", "on failure: Swap"), lives),
        Arguments.of("no plan", LIFE, policy("on failure: Swap", "otherwise: wait"), lives),
        Arguments.of(
            "measured wear",
            WEAR,
            policy("below 5: Look after 2", "otherwise: Swap"),
            List.of("")));
  }

  private static List<Asset> register(int count, List<String> conditions) {
    var random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            row -> {
              String condition = conditions.get(row % conditions.size());
              int ago = row == 0 ? 0 : random.nextInt(1200);
              return asset(
                  row,
                  condition.isEmpty() ? Double.toString(7 * random.nextDouble()) : condition,
                  ago,
                  ago + random.nextInt(1800));
            })
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void aFewAssetsAddUp(String kind, String component, String rules, List<String> conditions) {
    PatinaModel model = model(component, "average cost", rules);
    List<Asset> assets = register(4, conditions);
    Plan plan = plan(model, request(model, YEARS, OptionalDouble.empty()), assets);
    StudyResult solved = model.solve("S");
    List<Projection> own =
        assets.stream()
            .map(
                it ->
                    ForecastStudy.of(solved, plan.bases().get(0).result(), question(it), Care.QUICK)
                        .forecast()
                        .expected())
            .toList();
    assertAddsUp(plan, own);
  }

  /** With so many, ages, wear and calendars are pooled. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void manyAssetsAddUp(String kind, String component, String rules, List<String> conditions) {
    PatinaModel model = model(component, "average cost", rules);
    List<Asset> assets = register(66, conditions);
    Plan plan = plan(model, request(model, YEARS, OptionalDouble.empty()), assets);
    Result.Subject subject = plan.bases().get(0).result().subject();
    var forecaster =
        new Forecaster(subject.blueprint(), subject.policy(), Discount.NONE, Care.QUICK);
    List<String> names = new Conditions(subject.blueprint().wearing()).names();
    List<Projection> own =
        assets.stream()
            .map(
                it ->
                    new Start(
                        Math.max(0, names.indexOf(it.condition())),
                        it.measure().orElse(0),
                        since(it.installed().orElseThrow()),
                        since(it.inspected())))
            .map(it -> forecaster.forecast(it, new Periods(1, YEARS)).expected())
            .toList();
    assertAddsUp(plan, own);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " at the end cost 40 * age"})
  void assetsAddUpToAHorizon(String ending) {
    PatinaModel model =
        model(STEPPED, "total cost over 4 years" + ending, "strategy sequential_inspection");
    List<Asset> assets =
        List.of(asset(1, "Good", 0, 0), asset(2, "Worn", 0, 1461), asset(3, "Broken", 0, 1461));
    StudyResult solved = model.solve("S");
    Plan plan = plan(model, request(model, YEARS + 2, OptionalDouble.empty()), assets);
    assertAddsUp(
        plan,
        assets.stream()
            .map(
                it ->
                    ForecastStudy.of(solved, solved.best().orElseThrow(), question(it), Care.QUICK)
                        .forecast()
                        .expected())
            .toList());
    assertThat(plan.years().get(YEARS).expected().values()).containsOnly(0.0);
  }

  private static void assertAddsUp(Plan plan, List<Projection> own) {
    assertThat(plan.rejected()).isEmpty();
    for (Item item : Item.values()) {
      double whole = own.stream().mapToDouble(it -> it.total(item, YEARS - 1)).sum();
      for (int year = 0; year < YEARS; year++) {
        int at = year;
        assertThat(plan.years().get(year).expected().get(item))
            .as(item + " in year " + year)
            .isCloseTo(
                own.stream().mapToDouble(it -> it.in(item, at)).sum(),
                within(Care.QUICK.accuracy() * whole + 1e-9));
      }
    }
  }

  private static double since(LocalDate date) {
    return years((int) (TODAY.toEpochDay() - date.toEpochDay()));
  }

  private static ForecastQuestion question(Asset asset) {
    return new ForecastQuestion(
        time(YEARS),
        time(1),
        Optional.of(asset.condition()).filter(it -> asset.measure().isEmpty()),
        OptionalInt.empty(),
        asset.measure(),
        time(since(asset.installed().orElseThrow())),
        time(since(asset.inspected())).filter(it -> it.amount() > 0));
  }

  private static Optional<ForecastTime> time(double years) {
    return Optional.of(new ForecastTime(years, ""));
  }
}
