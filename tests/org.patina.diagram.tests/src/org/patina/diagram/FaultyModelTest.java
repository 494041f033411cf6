package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.lang.Language;

/** Models that are unfinished or wrong. */
class FaultyModelTest {
  private static final String FAULTY =
      """
      param p = nothing
      component C {
        state A
        state B { running cost oops }
        state A
        failed state F
        A -> B rate 1 / 0
        B -> F rate 1
        B -> Nowhere rate 1
        replace R { cost missing }
      }
      """;

  @Test
  void eachProblemShowsOnItsPart() {
    Drawn drawn = Drawn.of(FAULTY);
    assertThat(drawn.diagram().states()).containsExactly("A", "B", "F");
    assertThat(drawn.node("B").tip()).contains("Error", "oops");
    assertThat(drawn.of(Address.transition("C", "A", "B")))
        .hasSize(2)
        .allMatch(it -> it.tip().startsWith("Error"));
    assertThat(drawn.of(Address.transition("C", "B", "F")))
        .noneMatch(it -> it.tip().contains("Error"));
    assertThat(drawn.of(Address.transition("C", "B", "Nowhere")))
        .anyMatch(it -> it.tip().contains("`Nowhere`"));
    assertThat(drawn.of(new Address(Address.Kind.STATE, "C", "A", "", 1)))
        .anyMatch(it -> it.tip().contains("Error"));
    assertThat(drawn.of(Address.action("C", "R"))).anyMatch(it -> it.tip().contains("`missing`"));
    assertThat(drawn.of(Address.parameter("p"))).anyMatch(it -> it.tip().contains("`nothing`"));
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void aProblemAddsABadgeAndLeavesTheSize() {
    Drawn faulty = Drawn.of(FAULTY);
    Drawn sound = Drawn.of(FAULTY.replace("oops", "1"));
    assertThat(faulty.node("B").box()).isEqualTo(sound.node("B").box());
    assertThat(faulty.of(Address.state("C", "B")))
        .hasSize(sound.of(Address.state("C", "B")).size() + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "param a = 1", "component C { }"})
  void anEmptyModelHasAHintAndRoomToClick(String text) {
    Drawn drawn = Drawn.of(text);
    Box bounds = drawn.scene().bounds();
    assertThat(drawn.text()).contains("Double-click");
    assertThat(bounds.width()).isGreaterThan(500);
    assertThat(drawn.scene().figures())
        .filteredOn(figure -> figure.box().overlaps(Shapes.around(bounds.centre(), 400, 80)))
        .allMatch(figure -> figure.role() == Figure.Role.DECOR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wear 3 fails at 1",
        "wear gamma(age, 1)",
        "wear gamma(age, 1) starts at 2 fails at 2",
        "wear gamma(age, 1) fails at 1e300",
        "wear gamma(age, 1e-300) fails at 1",
        "wear gamma(age, 1e-9) starts at 1e9 fails at 1e9 + 0.01",
        "wear gamma(1 - age, 1) fails at 100",
        "wear normal(0, 0) fails at 1",
        "wear normal(-age, 1) fails at -1",
        "wear gamma(level, by state { else: 1 }) fails at 1",
        "wear gamma(age, 1) fails at 1e13",
        "wear gamma(1e200 * age, 1e200) fails at 1",
        "lifetime gamma(1e14, 1)",
        "lifetime 1 + poisson(1e14)",
        "lifetime 0",
        "lifetime weibull(0.01, 1)",
        "lifetime weibull(2, 1e200)",
        "lifetime exponential(1e200)",
        "lifetime normal(-1000, 1)",
        "lifetime poisson(3)",
        "lifetime what(1)",
        "failed state A failed state B A -> B rate 1 replace R",
        "replace R repair M { to A }"
      })
  void oddComponentsDraw(String lines) {
    Drawn drawn = Drawn.of("component C { " + lines + " }");
    assertThat(Tidiness.faults(drawn)).isEmpty();
    assertThat(drawn.scene().toString()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void examplesWithWordsSwappedAtRandomDraw() throws IOException {
    var dice = new Random(4);
    List<String> others =
        List.of("nothing", "0", "-1", "1e308", "age", "New", "true", "failed", "level");
    int drawnCount = 0;
    for (String example : Drawn.examples()) {
      String text = Drawn.example(example).replaceAll("//.*", "");
      List<MatchResult> words =
          Pattern.compile("\\b[A-Z]\\w*|\\b\\d[\\d.]*|\\w+_\\w+").matcher(text).results().toList();
      for (int round = 0; round < 20; round++) {
        var word = words.get(dice.nextInt(words.size()));
        String changed =
            text.substring(0, word.start())
                + others.get(dice.nextInt(others.size()))
                + text.substring(word.end());
        if (Language.parse(changed).model().isPresent()) {
          assertThat(Tidiness.faults(Drawn.of(changed))).as(changed).isEmpty();
          drawnCount++;
        }
      }
    }
    assertThat(drawnCount).isGreaterThan(50);
  }
}
