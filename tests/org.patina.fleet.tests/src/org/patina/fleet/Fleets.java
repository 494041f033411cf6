package org.patina.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patina.study.PatinaModel;

/** Models and registers for the tests of plans. */
final class Fleets {
  static final LocalDate TODAY = LocalDate.of(2026, 1, 1);

  static final String GRAPH =
      """
      param damage = 5000
      component Unit {
        state Good { running cost 10 }
        state Worn { running cost 60 }
        failed state Broken
        Good -> Worn rate 0.25
        Worn -> Broken rate 0.2
        failure { cost damage }
        inspect Look { cost 30 }
        replace Swap { cost 1000 }
      }
      """;

  /** Survives to the age t with the chance exp(-(t / 10)^2). */
  static final String LIFE =
      """
      component Unit {
        lifetime weibull(shape = 2, scale = 10)
        failure { cost 900 }
        replace Swap { cost 100 }
      }
      """;

  private Fleets() {}

  static PatinaModel model(String component, String objective, String rules) {
    PatinaModel model =
        PatinaModel.read(
            "model \"Test\"\ntime unit year\n"
                + component
                + "study S of Unit {\nminimize "
                + objective
                + "\n"
                + rules
                + "\n}\n");
    assertThat(model.problems()).filteredOn(it -> it.isError()).isEmpty();
    return model;
  }

  static String policy(String... rules) {
    return "policy Own {\n" + String.join("\n", rules) + "\n}";
  }

  /** The times are in days before today. A negative age leaves the date of installation out. */
  static Asset asset(int row, String condition, int ago, int age) {
    OptionalDouble measure =
        Character.isDigit(condition.charAt(0))
            ? OptionalDouble.of(Double.parseDouble(condition))
            : OptionalDouble.empty();
    return new Asset(
        row,
        "A" + row,
        "",
        condition,
        measure,
        TODAY.minusDays(ago),
        age < 0 ? Optional.empty() : Optional.of(TODAY.minusDays(age)),
        Map.of());
  }

  static Asset with(Asset asset, String component, Map<String, Double> parameters) {
    return new Asset(
        asset.row(),
        asset.name(),
        component,
        asset.condition(),
        asset.measure(),
        asset.inspected(),
        asset.installed(),
        parameters);
  }

  static PlanRequest request(PatinaModel model, int years, OptionalDouble budget) {
    return new PlanRequest(
        TODAY,
        years,
        budget,
        List.of(),
        Optional.of("Own").filter(it -> model.document().text().contains("policy Own")));
  }

  static Plan plan(PatinaModel model, PlanRequest request, List<Asset> assets) {
    var fleet = new Fleet(model, request);
    assets.forEach(fleet::add);
    return fleet.plan(progress -> {});
  }

  static Plan plan(PatinaModel model, Asset... assets) {
    return plan(model, request(model, 6, OptionalDouble.empty()), List.of(assets));
  }

  static Task task(PatinaModel model, Asset asset) {
    Plan plan = plan(model, asset);
    assertThat(plan.rejected()).isEmpty();
    return plan.tasks().get(0);
  }

  static double years(int days) {
    return days / 365.25;
  }

  /** By Simpson's rule. */
  static double integral(DoubleUnaryOperator curve, double from, double to) {
    int parts = 400;
    double width = (to - from) / parts;
    return width
        / 3
        * IntStream.rangeClosed(0, parts)
            .mapToDouble(
                at ->
                    (at == 0 || at == parts ? 1 : 2 + at % 2 * 2)
                        * curve.applyAsDouble(from + at * width))
            .sum();
  }
}
