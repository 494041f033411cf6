package org.patina.dossier.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.patina.diagram.PictureFormat;
import org.patina.dossier.page.Block;

class SensitivityAndFlatnessTest {
  /** Barlow and Proschan's cost is (1 + 0.4 t) / (t - t^2 / 20) up to age 10, and least at 5. */
  private static final String UNIFORM =
      """
      time unit year
      param damage = 4 %s
      component Unit { lifetime uniform(0, 10) failure { cost damage } replace Swap { cost 1 } }
      study Plan of Unit { minimize average cost %s }
      """;

  /** All the words, once every picture has been laid out. */
  private static String words(List<Block> blocks) {
    List<String> words = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Exhibit exhibit) {
        assertThat(PictureFormat.SVG.bytes(exhibit.picture().at(340, false)))
            .asString()
            .doesNotContain("NaN", "Infinity");
        words.add("[" + exhibit.title() + "]");
      } else {
        words.add(block.toString());
      }
    }
    return String.join("\n", words);
  }

  @Test
  void anOptimumGetsItsRanges() {
    assertThat(
            words(
                FlatnessSection.of(Subjects.of(UNIFORM.formatted("", "strategy age_replacement")))))
        .contains(
            "within 1% of its lowest with the replacement age from 4.19 to 5.91 years, and within 5% from 3.33 to 7.14 years.")
        .contains(
            "The best, 5 years, is a round figure already.", "[Cost against the replacement age]");
  }

  @Test
  void aUsersPolicyIsSetAgainstTheBestOnItsCurve() {
    // At age 2 it costs 1.8 / 1.8.
    assertThat(
            words(
                FlatnessSection.of(
                    Subjects.of(UNIFORM.formatted("", "policy Mine { at age 2: Swap }")))))
        .contains(
            "the best replacement age is 5 years, which saves 0.2000 per year (20.0%) compared with its own 2 years.");
  }

  @Test
  void aPolicyWithNoTimeBorrowsTheCurveOfItsRival() {
    String text = UNIFORM.formatted("", "strategy run_to_failure policy Mine { at age 1: Swap }");
    assertThat(words(FlatnessSection.of(Subjects.of(text))))
        .contains(
            "no interval or age in it",
            "your policy Mine, at 1.474 per year",
            "under your policy Mine]");
    assertThat(FlatnessSection.of(Subjects.of(UNIFORM.formatted("", "strategy run_to_failure"))))
        .hasSize(1);
  }

  @Test
  void theSensitivityNamesTheSwingTheChangeAndTheLoss() {
    // Age 5 costs (1 + damage / 2) / 3.75 and failure (1 + damage) / 5, which meet at damage = 1.
    String text =
        UNIFORM.formatted("in [0, 8]", "strategy run_to_failure policy Mine { at age 5: Swap }");
    assertThat(words(SensitivitySection.of(Subjects.of(text))))
        .contains(
            "goes from 0 to 8, the cost of the recommended policy goes from 0.2667 to 1.333 per year.")
        .contains("loses most with damage = 0: 0.06667 per year (33.3%).")
        .containsPattern(
            "falls, somewhere between 1 and 1.0\\d*: run to failure takes over from your policy Mine");
  }

  @Test
  void withoutRangesItSaysWhatItVariedInstead() {
    assertThat(
            words(
                SensitivitySection.of(
                    Subjects.of(UNIFORM.formatted("", "strategy run_to_failure")))))
        .contains(
            "gives no ranges",
            "by 25% either way",
            "in [2000, 9000]",
            "goes from 0.7500 to 1.250 per year");
  }

  @Test
  void anEndAtWhichTheModelIsInvalidIsExplained() {
    String text =
        UNIFORM
            .formatted("in [-1, 8]", "strategy run_to_failure")
            .replace("(0, 10)", "(0, damage)");
    assertThat(words(SensitivitySection.of(Subjects.of(text))))
        .contains("With damage = -1, some figures are missing.");
  }

  @Test
  void aModelThatNeverStopsHasNothingToLose() {
    Subject subject =
        Subjects.of(
            UNIFORM
                .formatted("", "policy Mine { at age 2: Swap }")
                .replace("minimize average cost", "maximize availability"));
    assertThat(words(FlatnessSection.of(subject))).contains("no time out of service at all");
    assertThat(words(SensitivitySection.of(subject)))
        .contains("same at both ends, 100%", "no other policy");
  }
}
