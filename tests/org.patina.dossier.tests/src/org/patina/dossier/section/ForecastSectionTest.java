package org.patina.dossier.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.dossier.page.Block;

/** The forecast in a report. */
class ForecastSectionTest {
  private static Subject unit(String component, String policy) {
    return Subjects.of(
        "time unit year currency \"EUR\" component Unit { %s } study Plan of Unit { minimize discounted cost at 5%% per year policy Mine { %s } }"
            .formatted(component, policy));
  }

  @Test
  void itsTableAndSentencesHoldTheFiguresOfAPoissonProcess() {
    List<Block> blocks =
        ForecastSection.of(
            unit(
                "lifetime exponential(0.1) running cost 30 replace Swap { cost 200 }",
                "on failure: Swap otherwise: wait"));
    var table = (Block.Table) blocks.get(blocks.size() - 1);
    assertThat(table.headings()).containsExactly("Year", "Replacements", "Failures", "Spend (EUR)");
    assertThat(table.rows().get(2)).containsExactly("3", "0.10", "0.10", "50.0");
    assertThat(((Block.Sentences) blocks.get(1)).text())
        .contains("fails after 10 years on average", "between 1.05 and 23 years");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pump", "carbonation", "bearing"})
  void anExampleHasTwoCharts(String name) {
    assertThat(ForecastSection.of(Subjects.example(name)))
        .filteredOn(Block.Exhibit.class::isInstance)
        .hasSize(2)
        .allSatisfy(
            block -> assertThat(((Block.Exhibit) block).picture().at(340, false)).isNotNull());
  }

  @Test
  void tooManyConditionsGetASentence() {
    Subject subject =
        unit(
            "step 1 wear normal(mean = age, sd = sqrt(age)) fails at 9 levels 600 replace Swap { cost 1 }",
            "at age 3: Swap");
    assertThat(ForecastSection.of(subject))
        .singleElement()
        .asString()
        .contains("There is no forecast", "601 conditions");
  }
}
