package org.patina.dossier.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.dossier.section.Subjects;
import org.patina.engine.belief.BeliefMap;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.level.FoundWear;
import org.patina.engine.level.ThresholdSurface;
import org.patina.engine.level.TypicalLife;
import org.patina.engine.level.WearOutlook;
import org.patina.engine.level.WearZones;
import org.patina.engine.policy.Decision;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Simulator;
import org.patina.simulation.WearPath;
import org.patina.study.Result;

class PolicyCurvesTest {
  private static final String HIDDEN_STATES =
      """
      step 1; state A; state B; state C; failed state F
      A -> B probability 0.2; B -> C probability 0.2; C -> F probability 0.3
      inspect Look { signals Low, High; A reads [0.9, 0.1]; B reads [0.5, 0.5]; C reads [0.2, 0.8] }
      """;

  private static Result.Subject under(String component, String rules) {
    return Models.subject(component, Models.AVERAGE + "policy Own {" + rules + "}")
        .result()
        .subject();
  }

  private static ThresholdSurface surface(Result.Subject it) {
    return new ThresholdSurface(it.blueprint(), it.policy(), it.objective());
  }

  @Test
  void stationaryLawOfExponentialStepsIsFlatAndThenFalls() {
    // The readings are a Poisson process of rate 3 up to the first past 1.1: 4.3 in each life.
    Result.Subject it =
        under(
            "step 1; wear gamma(age, 1 / 3); fails at 2; inspect Look { cost 1 }",
            "below 1.1: Look after 1; otherwise: Swap");
    FoundWear found = FoundWear.of(it.blueprint(), it.policy());
    assertThat(found.bins()).hasSizeGreaterThan(50);
    for (FoundWear.Bin bin : found.bins()) {
      double past = Math.max(0, (bin.from() + bin.to()) / 2 - 1.1);
      assertThat(bin.chance() / (bin.to() - bin.from()))
          .isCloseTo(3 * Math.exp(-3 * past) / 4.3, withinPercentage(0.1));
    }
    assertThat(found.failed()).isCloseTo(Math.exp(-2.7) / 4.3, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(age, 1 / 3)",
        "gamma(0.6 * age ^ 1.3, 1 / 3)",
        "normal(age / 3, 0.3 * sqrt(age))"
      })
  void zonesAreFoundAsOftenAsInASimulation(String law) {
    Result.Subject it =
        under(
            "step 1; wear "
                + law
                + "; starts at 5; fails at 3; failure { noticed 0 }; inspect Look { cost 1 };"
                + "repair Mend { to level uniform(4.5, 5); cost 1 }",
            "above 4.2: Look after 2; above 3.8: Look after 1; above 3.5: Mend; otherwise: Swap");
    FoundWear found = FoundWear.of(it.blueprint(), it.policy());
    Map<Indicator, Estimate> seen =
        new Simulator(it.blueprint(), it.policy(), it.objective())
            .run(new Effort(1, 0.005, 300_000, 1), share -> {})
            .indicators();
    double inspections = seen.get(Indicator.INSPECTION_COST).value();
    List<WearZones.Zone> zones = WearZones.of(it.policy(), (Wearing.Wear) it.blueprint().wearing());
    assertThat(found.within(zones.get(2)))
        .isCloseTo(seen.get(Indicator.REPAIR_COST).value() / inspections, within(0.003));
    assertThat(found.failed())
        .isCloseTo(seen.get(Indicator.FAILURE_RATE).value() / inspections, within(0.003));
  }

  @Test
  void surfaceHoldsThePricesOfThePoliciesItStandsFor() {
    ThresholdSurface surface = surface(Models.publishedDike().result().subject());
    assertThat(surface.own().cost()).isCloseTo(10.5037, within(0.002));
    assertThat(surface.across().own()).isEqualTo(1.35);
    assertThat(surface.up().own()).isEqualTo(0.65);
    assertThat(surface.held().stream().map(surface::valueOf)).containsExactly(0.8, 1.3);

    String moved =
        Subjects.exampleText("dike")
            .replaceFirst("strategy thresholds.*", "")
            .replace("below 1.35: Mend(restart = 0.65)", "below 1.8: Mend(restart = 0.2)");
    Result written = Subjects.of(moved).result();
    ThresholdSurface.Point point = surface.at(1.8, 0.2).orElseThrow();
    assertThat(point.cost()).isCloseTo(written.value(), withinPercentage(0.02));
    assertThat(point.availability())
        .isCloseTo(written.indicators().get(Indicator.AVAILABILITY), withinPercentage(0.02));
    assertThat(surface.at(1.8, 1.5)).as("a repair that lands above the limit").isEmpty();
  }

  @Test
  void discountedSurfaceOfAFallingMeasureKeepsToItsLevels() {
    String wall =
        "step 1; wear gamma(age, 0.5); starts at 10; fails at 6; levels 8; inspect Look { cost 1 }";
    String rules =
        "policy Own { in levels 1 to %d: Look after 2; in levels %d to %d: Look after 1; otherwise: Swap }";
    ThresholdSurface surface =
        surface(
            Models.subject(wall, Models.DISCOUNTED + rules.formatted(2, 3, 5)).result().subject());
    double written =
        Models.subject(wall, Models.DISCOUNTED + rules.formatted(3, 4, 6)).result().value();
    assertThat(surface.across().ticks()).containsExactly(0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0);
    assertThat(surface.at(3, 1.5).orElseThrow().cost()).isCloseTo(written, withinPercentage(0.02));
    assertThat(surface.at(1, 1.5)).isEmpty();
  }

  @Test
  void samplePathObeysThePolicy() {
    Result.Subject dike = Models.publishedDike().result().subject();
    WearPath path = WearPath.varied(dike.blueprint(), dike.policy());
    assertThat(path).isEqualTo(WearPath.varied(dike.blueprint(), dike.policy()));
    assertThat(path.marks().stream().map(WearPath.Mark::kind)).contains(WearPath.Kind.values());
    double found = 0;
    for (WearPath.Mark mark : path.marks()) {
      if (mark.kind() == WearPath.Kind.REPAIR) {
        assertThat(found).isBetween(1.3, 1.35);
        assertThat(mark.measure()).isBetween(0.0, 0.65);
      } else if (mark.kind() == WearPath.Kind.REPLACEMENT) {
        assertThat(found).isBetween(1.35, 2.0);
        assertThat(mark.measure()).isZero();
      } else if (mark.kind() == WearPath.Kind.INSPECTION) {
        found = mark.measure();
      }
    }
  }

  @Test
  void carbonationFollowsItsPapersCurveAndTable() {
    Result.Subject deck = Subjects.example("carbonation").result().subject();
    var outlook = new WearOutlook(deck.blueprint());
    double start = Math.pow(2.5 / 18, 2);
    assertThat(outlook.mean(13)).isCloseTo(18 * Math.sqrt(13 + start), within(1e-9));
    assertThat(outlook.quantile(13, 0.95) - outlook.mean(13))
        .isCloseTo(1.644854 * 4 * Math.sqrt(13), within(1e-4));
    // The mean is in level 13 at 13 years and in level 16 at 19, whose intervals are 6 and 3.
    TypicalLife life = TypicalLife.of(deck.blueprint(), deck.policy());
    assertThat(life.inspections()).containsExactly(13.0, 19.0, 22.0);
    assertThat(life.last()).isInstanceOf(Decision.Act.class);
  }

  @Test
  void oneScoreSpeaksForEveryBelief() {
    String rules =
        "on failure: Swap; when chance of B, C >= 0.4 from age 6: Swap; when chance of B, C >= 0.9: Swap;"
            + "otherwise: Look after 2";
    BeliefMap map = BeliefMap.of(under(HIDDEN_STATES, rules).policy(), List.of(0, 1, 2));
    assertThat(map.complete()).isTrue();
    assertThat(map.periods().stream().map(BeliefMap.Period::fromAge)).containsExactly(0.0, 6.0);
    assertThat(map.periods().stream().map(it -> it.stretches().get(1).from()))
        .containsExactly(0.9, 0.4);
  }

  @Test
  void severalScoresAreReadBetweenNeighbouringStates() {
    String rules =
        "on failure: Swap; when chance of B, C >= 0.5 from age 6: Swap; when chance of C >= 0.25: Swap;"
            + "otherwise: Look after 2";
    BeliefMap map = BeliefMap.of(under(HIDDEN_STATES, rules).policy(), List.of(0, 1, 2));
    assertThat(map.complete()).isFalse();
    assertThat(map.periods().stream().map(it -> it.stretches().get(1).from()))
        .containsExactly(1.25, 0.5);
  }
}
