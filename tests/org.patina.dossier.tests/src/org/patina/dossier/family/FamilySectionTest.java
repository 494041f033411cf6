package org.patina.dossier.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.diagram.Svg;
import org.patina.dossier.page.Block;
import org.patina.dossier.section.FamilySection;
import org.patina.dossier.section.Subject;
import org.patina.dossier.section.Subjects;
import org.patina.study.Result;

class FamilySectionTest {
  /** All the words, once every picture has been laid out. */
  private static String read(List<Block> blocks) {
    String words =
        blocks.stream()
            .map(
                block -> {
                  if (block instanceof Block.Exhibit it) {
                    assertThat(Svg.inline(it.picture().at(340, false), ""))
                        .doesNotContain("NaN", "Infinity");
                    return it.title() + ". " + it.finding();
                  }
                  return ((Block.Sentences) block).text();
                })
            .collect(Collectors.joining("\n"));
    assertThat(words).doesNotContain("NaN", "Infinity", "undefined", "infinite");
    return words;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bearing     | 5 | 0 | 50% by 864 hours
          valve       | 6 | 0 | It is 4.38 per year at 211 hours
          pump        | 6 | 1 | Replace in Worn and Poor.
          carbonation | 3 | 2 | Replace from level 17 (a reading of 80).
          gearbox     | 6 | 1 | From age 1.5 years, replace if the chance of Worn reaches 60%.
          """)
  void eachExampleGetsItsPictures(String name, int ofComponent, int ofPolicy, String finding) {
    Subject subject = Subjects.example(name);
    assertThat(FamilySection.ofComponent(subject)).hasSize(ofComponent);
    assertThat(FamilySection.ofPolicy(subject)).hasSize(ofPolicy);
    assertThat(read(FamilySection.of(subject))).contains(finding).doesNotContain("no chart");
  }

  @Test
  void thresholdsGetAHistoryALawAndTwoSurfaces() {
    List<Block> blocks = FamilySection.ofPolicy(Models.publishedDike());
    assertThat(blocks).hasSize(4).allMatch(Block.Exhibit.class::isInstance);
    assertThat(read(blocks))
        .contains("This policy costs 10.50 per period. The best point tried")
        .contains("Held fixed: “inspect after 1 period” from 0.8 and “repair” from 1.3.");
  }

  @Test
  void anotherResultsPicturesSayWhoseTheyAre() {
    Subject pump = Subjects.example("pump");
    Result idle =
        pump.study().results().stream()
            .filter(it -> it.name().equals("run_to_failure"))
            .findFirst()
            .orElseThrow();
    assertThat(
            read(
                FamilySection.ofPolicy(
                    new Subject(pump.text(), pump.strategies(), pump.set(), pump.study(), idle))))
        .contains(
            "another option works: sequential inspection",
            "inspection, under sequential inspection");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lifetime exponential(0.1) | is the same at every age shown. It is 0.100 per year
          lifetime weibull(0.2, 10) | still work falls with age
          lifetime uniform(10, 10) | no chart of the renewals. Nearly all fail at one and the same age.
          state A; failed state F; A -> F rate hazard(weibull(0.3, 900), age) + age / 500 | falls, then rises
          state A; state B; failed state F; A -> B rate 1; B -> F rate 0 | as good as never fails
          state A; failed state F; A -> F rate exp(-age) | some may never fail: 63.2% have failed
          step 1; state A; failed state F; A -> F probability 1 | expect 3.00 failures in the first 3 years
          step 100; state A; failed state F; A -> F probability 0.5; A -> F rate 1 | It is 1.00 per year
          wear gamma(6 * (1 - exp(-age)), 1); fails at 5 | some may never fail: 61.6% have failed
          step 1; wear normal(age, 0); fails at 4.5 | The mean life is 5 years.
          """)
  void awkwardLivesAreToldTruly(String component, String finding) {
    assertThat(read(FamilySection.of(Models.leftAlone(component)))).contains(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wear gamma(age, 1); starts at 12; fails at 2 | above 8: Look after 3; above 5: Look after 1; otherwise: Swap \
          | inspected at 3 years, 6 years and 7 years. The decision is then to replace.
          wear gamma(age, 1); fails at 10 | below 9: Look after 6; otherwise: Swap | at 10 years, before the policy can act
          wear gamma(age, 1); fails at 10 | below 9: Look after 3; otherwise: Swap; at age 5: Swap | inspected at 3 years. A timer comes next.
          step 1; wear gamma(age, 1); fails at 10 | below 6: Look after 2; otherwise: Swap | only one threshold
          step 1; wear gamma(age, 1); fails at 10 | below 4: Look after 2; below 7: Look after 1; otherwise: Swap | Availability is 100% at all
          step 1; wear gamma(age, 0.1); starts at 900; fails at 901 | below 900.5: Look after 2; otherwise: Swap | no chart of a simulated history
          """)
  void awkwardPoliciesAreToldTruly(String wear, String rules, String finding) {
    Subject subject =
        Models.subject(
            wear + "; inspect Look { cost 1 }", Models.AVERAGE + "policy Own {" + rules + "}");
    assertThat(read(FamilySection.ofPolicy(subject))).contains(finding);
  }

  @Test
  void manyStatesAreShownInGroups() {
    Subject subject =
        Models.subject(
            Models.chain(28, 3) + "; inspect Look { cost 1 }",
            Models.AVERAGE + "policy Own { in S0, S1: Look after 2; otherwise: Swap }");
    assertThat(read(FamilySection.of(subject)))
        .contains("S8 to S11", "Replace in 26 states, of which the first is S2.");
  }
}
