package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;

/** The exact text that gestures leave, and the reasons for which they are refused. */
class GesturesTest {
  private static final String PUMP = Texts.example("pump");
  private static final Address COMPONENT = Address.component("Pump");
  private static final Address BROKEN = Address.state("Pump", "Broken");
  private static final Address WORN = Address.state("Pump", "Worn");
  private static final Address CHECK = Address.action("Pump", "Check");
  private static final Address OVERHAUL = Address.action("Pump", "Overhaul");
  private static final Address STUDY = Address.study("Compare");
  private static final Address TODAY = Address.policy("Compare", "Today");

  private static Gesture fill(Address owner, Property property, String text) {
    return fill(owner, property, "", text);
  }

  private static Gesture fill(Address owner, Property property, String detail, String text) {
    return new Gesture.Fill(new Slot(owner, property, detail), text);
  }

  private static Gesture delete(Address... parts) {
    return new Gesture.Delete(List.of(parts));
  }

  static Stream<Arguments> smallEdits() {
    return Stream.of(
        arguments(
            new Gesture.Connect("Pump", "New", "Worn"),
            "rate 0.03\n",
            "rate 0.03\n  New -> Worn rate 0.01\n"),
        arguments(new Gesture.AddState("Pump", false), "  failed", "  state Worn2\n  failed"),
        arguments(new Gesture.AddParameter(), "200]\n", "200]\nparam parameter = 1\n"),
        arguments(
            fill(Address.MODEL, Property.TITLE, "A \"big\" one"),
            "Cooling water pump",
            "A \"\"big\"\" one"),
        arguments(fill(Address.parameter("check_cost"), Property.RANGE, ""), " in [20, 200]", ""),
        arguments(
            fill(Address.parameter("check_cost"), Property.RANGE, "[1, 2]"), "20, 200", "1, 2"),
        arguments(fill(WORN, Property.RUNNING_COST, ""), " { running cost 8 }", ""),
        arguments(fill(WORN, Property.NAME, "Tired"), "Worn", "Tired"),
        arguments(fill(BROKEN, Property.FAILED, ""), "failed state", "state"),
        arguments(
            fill(COMPONENT, Property.STEP, "2"),
            "component Pump {\n",
            "component Pump {\n  step 2\n"),
        arguments(fill(COMPONENT, Property.DOWNTIME_COST, ""), "  downtime cost 400\n\n", ""),
        arguments(
            fill(COMPONENT, Property.NOTICED, "0.5"),
            "400\n",
            "400\n\n  failure {\n    noticed 0.5\n  }\n"),
        arguments(
            fill(CHECK, Property.COST, "Poor", "90"),
            "cost check_cost",
            "cost by state { Poor: 90, else: check_cost }"),
        arguments(
            fill(OVERHAUL, Property.COST, "New", "1"), "{ Worn: 3100", "{ New: 1, Worn: 3100"),
        arguments(fill(OVERHAUL, Property.DURATION, "Poor", ""), "Poor: 0.8, ", ""),
        arguments(
            fill(OVERHAUL, Property.FROM, "Poor", "yes"),
            "Overhaul {\n",
            "Overhaul {\n    from Poor\n"),
        arguments(
            fill(STUDY, Property.WITH, "breakdown", "1"),
            "  minimize",
            "  with breakdown = 1\n  minimize"),
        arguments(
            fill(STUDY, Property.OPTION, "age_replacement.inspect_first", ""),
            "(inspect_first = true)",
            ""),
        arguments(
            fill(STUDY, Property.OPTION, "periodic_inspection.longest", "9"),
            "periodic_inspection",
            "periodic_inspection(longest = 9)"),
        arguments(fill(TODAY, Property.LISTED, "1.New", ""), "in New, Good", "in Good"),
        arguments(fill(TODAY, Property.AFTER, "1", "1 month"), "after 90", "after 1 month"),
        arguments(
            new Gesture.AddRule(TODAY, "in Worn: wait"),
            "    otherwise",
            "    in Worn: wait\n    otherwise"),
        arguments(
            new Gesture.RaiseRule(TODAY, 2),
            "in New, Good: Check after 90\n    otherwise: Overhaul",
            "otherwise: Overhaul\n    in New, Good: Check after 90"),
        arguments(
            new Gesture.MakeFirst(Address.state("Pump", "Good")),
            "New { running cost 5 }\n  state Good { running cost 6 }",
            "Good { running cost 6 }\n  state New { running cost 5 }"),
        arguments(delete(TODAY), PUMP.substring(PUMP.indexOf("\n  policy")), "}\n"),
        arguments(delete(COMPONENT), PUMP.substring(PUMP.indexOf("\ncomponent")), ""));
  }

  @ParameterizedTest
  @MethodSource("smallEdits")
  void changesNothingElse(Gesture gesture, String old, String fresh) {
    String expected = PUMP.replace(old, fresh);
    assertThat(Texts.after(PUMP, gesture)).isEqualTo(expected).isNotEqualTo(PUMP);
    assertThat(Texts.after(onWindows(PUMP), gesture)).isEqualTo(onWindows(expected));
  }

  private static String onWindows(String text) {
    return text.replace("\n", "\r\n").replace("  ", "\t");
  }

  static Stream<Arguments> refusals() {
    Address check = Address.parameter("check_cost");
    return Stream.of(
        arguments(
            fill(WORN, Property.RUNNING_COST, "5 } state X { running cost 1"),
            "more than this one value"),
        arguments(fill(WORN, Property.RUNNING_COST, "5 } state X {"), "Type a number"),
        arguments(fill(WORN, Property.RUNNING_COST, "5 //"), "comment"),
        arguments(fill(CHECK, Property.COST, "5 // cheap"), "comment"),
        arguments(fill(CHECK, Property.COST, "5 /*"), "comment"),
        arguments(fill(CHECK, Property.COST, "5 online"), "more than this one value"),
        arguments(fill(CHECK, Property.COST, "5 cost 5"), "more than this one value"),
        arguments(fill(CHECK, Property.COST, "2,5"), "2.5"),
        arguments(fill(CHECK, Property.COST, "2 +"), "stops short"),
        arguments(fill(OVERHAUL, Property.COST, "New", "1, Good: 2"), "more than this one value"),
        arguments(fill(check, Property.VALUE, ""), "cannot be empty"),
        arguments(fill(check, Property.RANGE, "5"), "lowest and the highest"),
        arguments(
            fill(check, Property.RANGE, "1, 2] param x = 1 in [1, 2"), "more than this one value"),
        arguments(fill(Address.MODEL, Property.TITLE, "two\nlines"), "one line"),
        arguments(fill(check, Property.NAME, "age"), "variable"),
        arguments(fill(WORN, Property.NAME, "Good"), "taken"),
        arguments(fill(WORN, Property.NAME, "failed"), "reserved"),
        arguments(fill(WORN, Property.NAME, "Badly worn"), "without spaces"),
        arguments(fill(WORN, Property.DURATION, "1"), "no such value"),
        arguments(fill(Address.state("Pump", "Gone"), Property.NAME, "A"), "no longer"),
        arguments(new Gesture.Connect("Pump", "New", "Good"), "already"),
        arguments(new Gesture.Connect("Pump", "Broken", "Good"), "repair"),
        arguments(new Gesture.AddRule(TODAY, "in Worn: wait } policy P {"), "not one rule"),
        arguments(delete(check), "still used in the action `Check`"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void saysWhyNot(Gesture gesture, String reason) {
    assertThatThrownBy(() -> Texts.after(PUMP, gesture))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void whatChangesNothingGivesNoEdits() {
    Document pump = Language.parse(PUMP);
    assertThat(
            List.of(
                fill(CHECK, Property.DURATION, " 1.2 hours "),
                fill(COMPONENT, Property.STEP, ""),
                fill(WORN, Property.NAME, "Worn"),
                new Gesture.Reconnect(Address.transition("Pump", "New", "Good"), "New", "Good"),
                delete(Address.MODEL)))
        .allSatisfy(gesture -> assertThat(Gestures.apply(pump, gesture).edits()).isEmpty());
  }

  @Test
  void aFailedStateDrawnFirstDoesNotStayFirst() {
    assertThat(
            Texts.after(
                "",
                new Gesture.AddComponent(Gesture.Wearing.STATES),
                new Gesture.AddState("Component", true),
                new Gesture.AddState("Component", false),
                new Gesture.Connect("Component", "New", "Failed"),
                new Gesture.AddAction("Component", Gesture.Work.REPLACE),
                new Gesture.AddStudy("Component")))
        .isEqualTo(
            """
            time unit day

            component Component {
              state New
              failed state Failed
              New -> Failed rate 0.01

              replace Renew {
                cost 1000
              }
            }

            study Plan of Component {
              minimize average cost
            }
            """);
  }

  @ParameterizedTest
  @EnumSource(names = {"WEAR", "LIFETIME"})
  void otherComponentsStartComplete(Gesture.Wearing wearing) {
    String text =
        Texts.after(
            "",
            new Gesture.AddComponent(wearing),
            new Gesture.AddAction("Component", Gesture.Work.REPAIR),
            new Gesture.AddStudy("Component"),
            new Gesture.AddPolicy(Address.study("Plan")));
    Document document = Language.parse(text);
    assertThat(Texts.problems(document)).isEmpty();
    for (String law : Laws.offered(Texts.model(document).getComponents().get(0))) {
      String other = Texts.after(text, fill(Address.component("Component"), Property.LAW, law));
      assertThat(Texts.problems(Language.parse(other))).as(law).noneMatch(Problem::isError);
    }
  }

  @Test
  void aTransitionIsOfItsNeighboursKind() {
    String gearbox = Texts.example("gearbox");
    assertThat(
            Texts.after(
                gearbox,
                new Gesture.AddState("Gearbox", false),
                new Gesture.Connect("Gearbox", "Worn", "Worn2"),
                new Gesture.Connect("Gearbox", "Worn2", "Seized")))
        .contains("Worn -> Worn2 probability", "Worn2 -> Seized rate");
  }

  @Test
  void deletingAStateKeepsTheCommentsOfItsNeighbours() {
    String text =
        """
        component C {
          // The states
          state A // as new
          state B // worn
          A -> B rate 1 // fast
          replace R {
            from A, /* both */ B
            cost by state {
              A: 1, // cheap
              B: 2 // dear
            }
            takes by state { B: 2, else: 3 } // days
          }
          repair M { from B to A }
        }
        """;
    assertThat(Texts.after(text, delete(Address.state("C", "B"))))
        .isEqualTo(
            """
            component C {
              // The states
              state A // as new
              replace R {
                from A /* both */
                cost by state {
                  A: 1 // cheap
                }
                takes 3 // days
              }
            }
            """);
  }

  @Test
  void aKeywordTakesNoCommentWithIt() {
    String text = "component C {\n  failed // for now\n  state A\n}";
    assertThat(Texts.after(text, fill(Address.state("C", "A"), Property.FAILED, "")))
        .isEqualTo(text.replace("failed ", ""));
  }

  @Test
  void oneOfSeveralOutcomesCannotJustGo() {
    assertThatThrownBy(
            () -> Texts.after(Texts.example("crane"), delete(Address.state("Hoist", "Scuffed"))))
        .hasMessageContaining("outcomes of the action `Regrind`");
  }

  @Test
  void aSettingsNameReachesThePoliciesAndCapturesNothing() {
    String dike = Texts.example("dike");
    Address mend = Address.action("Dike", "Mend");
    assertThat(Texts.after(dike, fill(mend, Property.SETTING, "1", "depth")))
        .isEqualTo(dike.replace("restart", "depth"));
    assertThatThrownBy(() -> Texts.after(dike, fill(mend, Property.SETTING, "1", "mend_cost")))
        .hasMessageContaining("already means something else");
    assertThatThrownBy(
            () -> Texts.after(dike, fill(Address.parameter("mend_cost"), Property.NAME, "restart")))
        .hasMessageContaining("already means something else");
  }

  @Test
  void aSignalsNameReachesItsRules() {
    assertThat(
            Texts.after(
                Texts.EVERYTHING,
                fill(Address.action("system", "signal"), Property.SIGNALS, "Hot, below")))
        .isEqualTo(Texts.EVERYTHING.replace("above", "Hot"));
  }

  @Test
  void aModelWithErrorsCanBePutRight() {
    String text = "component C { state A state A A -> X rate 1 replace R { cost 1 cost y } }";
    assertThat(
            Texts.after(
                text,
                fill(new Address(Address.Kind.STATE, "C", "A", "", 1), Property.NAME, "B"),
                new Gesture.Reconnect(Address.transition("C", "A", "X"), "A", "B"),
                fill(Address.action("C", "R"), Property.COST, "")))
        .isEqualTo("component C { state A state B A -> B rate 1 replace R }");
  }
}
