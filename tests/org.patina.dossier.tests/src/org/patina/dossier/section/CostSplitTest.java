package org.patina.dossier.section;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.chart.Legibility;
import org.patina.dossier.page.Block;
import org.patina.report.Figures;

class CostSplitTest {
  /** A life of 90 days on average and 10 to replace it: one cycle in 100 days. */
  private static String lamp(String goal) {
    return """
        time unit day
        currency "EUR"
        component Lamp {
          state Lit
          failed state Off
          Lit -> Off rate 1 / 90
          replace Swap { cost 300 takes 10 }
          downtime cost 70
        }
        study Keep of Lamp { %s strategy run_to_failure }
        """
        .formatted(goal);
  }

  private static Block.Exhibit first(Subject subject) {
    return (Block.Exhibit) CostSplit.of(subject).get(0);
  }

  @Test
  void costsAreGivenPerYearWithTheirLargestPart() {
    Block.Exhibit costs = first(Subjects.of(lamp("minimize average cost").replace("300", "900")));
    // (900 + 10 * 70) / 100 a day, for 365.25 days.
    assertThat(costs.finding()).contains("5,844 EUR per year, 56% of it for replacements");
    assertThat(Legibility.texts(costs.picture().at(700, false)))
        .contains("5,844", "Replacements", "Downtime", "Cost (EUR per year)")
        .doesNotContain("Inspections");
  }

  @Test
  void anAvailabilityStudyStartsWithTheTimeOutOfService() {
    Subject subject = Subjects.of(lamp("maximize availability"));
    assertThat(CostSplit.of(subject)).hasSize(2);
    assertThat(first(subject).finding()).contains("10.0% of the time (37 days a year)");
  }

  @Test
  void presentValuesAreNotScaledToAYear() {
    // With no time to replace, failures come at a steady rate: 300 / 90 a day, over the interest.
    String text = lamp("minimize discounted cost at 5% per year").replace(" takes 10", "");
    assertThat(first(Subjects.of(text)).finding())
        .contains(
            Figures.number(300.0 / 90 * 365.25 / Math.log(1.05))
                + " EUR in present value, all of it");
  }

  @Test
  void boundsAreMarked() {
    Scene scene = first(Subjects.example("pump")).picture().at(340, false);
    Legibility.check(scene);
    assertThat(Legibility.texts(scene))
        .contains("Continuous monitoring (a bound)", "Your policy Today");
  }
}
