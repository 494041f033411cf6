package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;

/** What a picture says that a policy does. */
class OverlayTest {
  private static final String PUMP = Drawn.example("pump");

  private static String with(String model, String rules) {
    String component =
        Pattern.compile("component (\\w+)")
            .matcher(model)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return model.replaceAll("(?s)\\nstudy .*", "")
        + "\nstudy S of "
        + component
        + " { minimize average cost policy Own { "
        + rules
        + " } }";
  }

  private static Drawn under(String model, String rules) {
    String text = with(model, rules);
    return Drawn.of(text, Drawn.solved(text, "Own"));
  }

  @Test
  void withoutAResultNothingIsShownOfAPolicy() {
    assertThat(Drawn.of(PUMP).on("New")).isEqualTo("New 5 EUR per day");
    assertThat(Drawn.of(Drawn.example("dike")).text()).doesNotContain("after", "per period");
  }

  @Test
  void eachStateCarriesItsDecision() {
    Drawn drawn = Drawn.of(PUMP, Drawn.solved(PUMP, "sequential_inspection"));
    assertThat(drawn.on("New")).endsWith("inspect after 35 days");
    assertThat(List.of("Worn", "Poor", "Broken")).allMatch(it -> drawn.on(it).endsWith("replace"));
    assertThat(drawn.text())
        .contains("sequential_inspection", "32.28 EUR per day")
        .doesNotContain("Out of date");
  }

  @Test
  void aRuleOnAgeGoesIntoTheCard() {
    Drawn drawn =
        under(
            PUMP,
            "in Good from age 100: Overhaul in New, Good: Check after 20 otherwise: Overhaul");
    assertThat(drawn.on("New")).endsWith("inspect after 20 days");
    assertThat(drawn.on("Good")).endsWith("depends on age");
    assertThat(drawn.text()).contains("Good, from age 100 days replace (Overhaul)");
  }

  @Test
  void aTimerIsNoDecisionOfAState() {
    Drawn drawn = under(PUMP, "at age 150: Overhaul");
    assertThat(drawn.on("Poor")).endsWith("let it run");
    assertThat(drawn.text()).contains("At age 150 days replace (Overhaul)");
  }

  @Test
  void aRuleThatNeverFiresIsNotShown() {
    Drawn drawn = under(PUMP, "in New: wait otherwise: Overhaul");
    assertThat(drawn.on("Poor")).endsWith("let it run");
    assertThat(drawn.on("Broken")).endsWith("replace");
  }

  @Test
  void hiddenStatesGetNoDecision() {
    Drawn drawn =
        under(
            Drawn.example("gearbox"),
            "on failure: Swap on signal High: Swap otherwise: OilSample after 0.5");
    assertThat(List.of("Good", "Worn")).allMatch(it -> drawn.on(it).endsWith("depends on signals"));
    assertThat(drawn.text()).contains("Signal High replace (Swap)");
  }

  @Test
  void aStaleResultSaysSoAndSkipsStatesThatItDoesNotKnow() {
    Overlay fresh = Drawn.solved(PUMP, "run_to_failure");
    var stale = new Overlay(fresh.study(), fresh.result(), true);
    Drawn drawn = Drawn.of(PUMP.replace("Worn", "Tired").replace("Compare", "Other"), stale);
    assertThat(drawn.text()).contains("Out of date");
    assertThat(drawn.on("Tired")).isEqualTo("Tired 8 EUR per day");
    assertThat(drawn.on("Good")).endsWith("let it run");
    for (String wearing : List.of("", "lifetime exponential(1)", "wear gamma(age, 1) fails at 3")) {
      assertThat(Tidiness.faults(Drawn.of("component Pump { " + wearing + " }", stale))).isEmpty();
    }
  }

  @Test
  void zonesFollowTheFirstRuleThatFits() {
    Drawn drawn =
        under(
            Drawn.example("dike"),
            "below 0.8: Look after 2 below 1.3: Look after 1 below 1.35: Mend(restart = 0.65) otherwise: Rebuild");
    assertThat(drawn.text())
        .contains(
            "0 to 0.8 inspect after 2 periods",
            "0.8 to 1.3 inspect after 1 period",
            "1.3 to 1.35 repair, restart = 0.65",
            "1.35 to 2 replace");
  }

  @Test
  void aFallingMeasureHasItsZonesAndItsFailureAtTheBottom() {
    String wall =
        "time unit year component Pipe { step 1 wear normal(0.3 * age, 0.35 * sqrt(age)) starts at 12 fails at 4 levels 16"
            + " inspect Pig { cost 1 } replace Relay { cost 40 } }";
    Drawn drawn = under(wall, "above 7: Pig after 5 otherwise: Relay");
    assertThat(drawn.text())
        .containsSubsequence("7 to 12 inspect after 5 years", "4 to 7 replace", "failed replace");
    assertThat(drawn.label(new Slot(Address.component("Pipe"), Property.FAILS_AT)).box().y())
        .isGreaterThan((Plot.TOP + Plot.BOTTOM) / 2);
  }

  @Test
  void aLifetimeShowsItsReplacementAge() {
    // exp(-0.5 ^ 2.5) is 0.838.
    assertThat(under(Drawn.example("bearing"), "at age 500: Swap").text())
        .contains("replace at age 500 hours", "83.8% get this far");
  }

  @Test
  void aStudysOwnValuesShapeThePicture() {
    String text =
        "param limit_at = 2 component C { step 1 wear gamma(age, 0.3) fails at limit_at replace R { cost 1 } }"
            + " study S of C { with limit_at = 50 minimize average cost strategy run_to_failure }";
    Drawn drawn = Drawn.of(text, Drawn.solved(text, "run_to_failure"));
    assertThat(drawn.text()).contains("2, here 50", "0 to 50 let it run");
    assertThat(drawn.words()).map(Shape.Words::text).contains("40");
  }
}
