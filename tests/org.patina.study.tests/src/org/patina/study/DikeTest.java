package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.patina.engine.evaluation.Indicator;

/** The example of Castanier, Bérenguer and Grall, against values from a separate program. */
class DikeTest {
  private static final PatinaModel DIKE = Studies.checked(Studies.example("dike"));

  @Test
  void thePublishedThresholdsLoseToAnEmptyRepairZone() {
    StudyResult study = DIKE.solve("Cheapest");
    Studies.assertClose(Studies.named(study, "Published").value(), 10.50369809);
    Result best = Studies.named(study, "thresholds");
    Studies.assertClose(best.value(), 10.13724026);
    assertThat(best.rules()).hasSize(3).noneMatch(rule -> rule.contains("Mend"));
    assertThat(study.problems())
        .anyMatch(it -> it.message().contains("`downtime cost` looks too low"));
  }

  @Test
  void cheapMendingGoesAllTheWay() {
    Result best = DIKE.solve("CheapMending").best().orElseThrow();
    Studies.assertClose(best.value(), 9.364973283);
    assertThat(best.rules()).anyMatch(rule -> rule.endsWith("Mend(restart = 0)"));
  }

  @Test
  void fourZonesAreMostAvailable() {
    Result best = DIKE.solve("MostAvailable").best().orElseThrow();
    Studies.assertClose(best.value(), 0.4872645979);
    Studies.assertClose(Studies.indicator(best, Indicator.AVAILABILITY), 0.4872645979);
  }

  @Test
  void aLowFloorLetsTheDikeStandStill() {
    Result best =
        Studies.solve(with("strategy thresholds(lowest_limit = 0.0001)")).best().orElseThrow();
    assertThat(best.value()).isCloseTo(10, within(0.01));
    assertThat(best.notes()).anyMatch(note -> note.contains("lies on `lowest_limit`"));
  }

  @Test
  void otherStrategiesObjectToTheLimit() {
    assertThat(Studies.attempt(with("strategy periodic_inspection")).problems())
        .anyMatch(it -> it.isError() && it.message().contains("uses `limit`"));
  }

  private static String with(String strategy) {
    return Studies.example("dike").replaceFirst("strategy thresholds.*", strategy);
  }
}
