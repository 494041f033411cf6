package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.editing.form.Command;
import org.patina.editing.form.Forms;
import org.patina.editing.form.Row;
import org.patina.engine.Refusal;
import org.patina.lang.Language;
import org.patina.model.ConditionRule;
import org.patina.model.CountBound;
import org.patina.model.Part;
import org.patina.model.PartRule;

class SystemEditsTest {
  private final String text = Texts.system();

  private static Address address(String name) {
    return switch (name) {
      case "Line" -> Address.system(name);
      case "Together", "Contract" -> Address.study(name);
      case "Today" -> Address.policy("Together", name);
      case "Easing" -> Address.policy("Contract", name);
      default -> Address.part("Line", name);
    };
  }

  private String without(Address part) {
    return Texts.after(text, new Gesture.Delete(List.of(part)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Head | COUNT | '' | (n + 1) | Head: Roller | Head: (n + 1) of Roller
          Idlers | COUNT | '' | 1 | 8 of Roller | Roller
          Idlers | COMPONENT | '' | Belt | 8 of Roller | 8 of Belt
          Idlers | NAME | '' | Rest | Idlers | Rest
          Line | NAME | '' | Plant | Line | Plant
          Line | SETUP_COST | '' | 2 * n | cost 400 | cost 2 * n
          Contract | HORIZON | '' | 30 | 2 years | 30
          Contract | INTEREST | '' | '' | ' at 5% per year' | ''
          Contract | END_COST | '' | '' | ' at the end cost 10' | ''
          Together | BOUND | 1 | 0.2 | <= 0.5 | <= 0.2
          Together | INDICATOR | 1 | repair_cost | failure_rate | repair_cost
          Today | LISTED_PART | 1.Head | '' | Head, Idlers in Stuck | Idlers in Stuck
          Today | LISTED | 2.Good | yes | Torn: Splice | Torn, Good: Splice
          Today | WHEN_STOPPED | 3 | yes | Worn if Band | Worn when stopped if Band
          Today | TESTS | 4 | '' | ' if at most 1 Idlers in Good and exactly 0 Band in Torn' | ''
          Today | TESTS | 5 | Band in Good | stopped: Swap | stopped if Band in Good: Swap
          Easing | STEPS_LEFT | 2 | 1 to 2 | 1 step left | 1 to 2 steps left
          Easing | STEPS_LEFT | 3 | '' | ' with 2 to 3 steps left' | ''
          Easing | STEPS_LEFT | 4 | 9 | in Worn: Swap | in Worn with 9 steps left: Swap
          """)
  void aSlotChangesItsOwnWordsAndBack(
      String owner, Property property, String detail, String typed, String before, String after) {
    var slot = new Slot(address(owner), property, detail);
    String changed = Texts.after(text, new Gesture.Fill(slot, typed));
    assertThat(changed).isEqualTo(text.replace(before, after));
    if (property != Property.NAME && property != Property.LISTED_PART) {
      assertThat(
              Texts.after(
                  changed, new Gesture.Fill(slot, Gestures.text(Language.parse(text), slot))))
          .isEqualTo(text);
    }
  }

  @Test
  void aSystemBuiltByGesturesIsSound() {
    String built =
        Texts.after(
            text,
            new Gesture.AddSystem(),
            new Gesture.AddPart("System", "Roller"),
            new Gesture.AddPart("System", "Roller"),
            new Gesture.AddPart("System", "Belt"),
            new Gesture.AddStudy("System"),
            new Gesture.AddPolicy(Address.study("Plan")));
    assertThat(built)
        .contains(
            "part Roller2: Roller\n  part Belt1: Belt\n  setup cost",
            "Roller1, Roller2 in Stuck: Swap");
    assertThat(Texts.problems(Language.parse(built))).isEmpty();
    var forms = new Forms(Language.parse(built), List.of(), List.of());
    List<Command.Perform> offered =
        Stream.of(
                Address.system("System"),
                Address.part("System", "Belt1"),
                Address.policy("Plan", "Today"),
                address("Together"),
                address("Contract"))
            .flatMap(part -> forms.of(part).stream())
            .flatMap(section -> section.rows().stream())
            .flatMap(row -> row instanceof Row.Commands it ? it.all().stream() : Stream.empty())
            .filter(Command.Perform.class::isInstance)
            .map(Command.Perform.class::cast)
            .toList();
    assertThat(offered)
        .extracting(Command::label)
        .contains("Add a rule", "Add a requirement", "Delete this requirement", "Delete this part");
    for (Command.Perform command : offered) {
      String after = Texts.after(built, command.gesture());
      assertThat(after).isNotEqualTo(built);
      // A part's removal or addition is the one change that the system's policy has to follow.
      assertThat(Texts.problems(Language.parse(after)))
          .as(command.label())
          .allMatch(
              it ->
                  command.label().startsWith("Add a part")
                      && it.code().equals("uncovered-condition"));
    }
  }

  @Test
  void deletionTakesRulesAlongButNeverATest() {
    assertThat(without(address("Head")))
        .doesNotContain("Head")
        .contains("    Idlers in Stuck: Swap\n");
    assertThat(without(address("Line"))).doesNotContain("Together", "Idlers").contains("Contract");
    assertThat(without(Address.action("Belt", "Splice"))).doesNotContain("Band in Torn: Splice");
    assertThat(without(Address.state("Roller", "Stuck")))
        .doesNotContain("Stuck")
        .contains("n Head, Idlers in Worn: Swap");
    for (Address tested : List.of(address("Band"), Address.state("Belt", "Torn"))) {
      assertThatThrownBy(() -> without(tested))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("Change the rule");
    }
  }

  @Test
  void aLiveModelWritesTheNewForms() {
    var live = new Live(text);
    live.named(Part.class, "Head").setCount(live.named(Part.class, "Idlers").getCount());
    PartRule rule = live.all(PartRule.class).get(2);
    rule.setWhenStopped(true);
    rule.getTests().get(1).setBound(CountBound.EXACTLY);
    live.first(PartRule.class).getTests().add(rule.getTests().get(0));
    live.all(ConditionRule.class).get(1).setMostStepsLeft(4.0);
    assertThat(live.saved())
        .contains(
            "Head: 8 of Roller",
            "Idlers: Roller",
            "Idlers in Stuck if Band in Good: Swap",
            "Head in Worn when stopped if exactly n Head, Idlers in Worn, Stuck: Swap",
            "with 1 to 4 steps left: wait");
  }
}
