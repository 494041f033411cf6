package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.patina.editing.Shadow.MAKE;
import static org.patina.editing.Shadow.number;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.Refusal;
import org.patina.model.ActionCall;
import org.patina.model.Binary;
import org.patina.model.ByState;
import org.patina.model.Choice;
import org.patina.model.Component;
import org.patina.model.Inspection;
import org.patina.model.NumberLiteral;
import org.patina.model.Operator;
import org.patina.model.Parameter;
import org.patina.model.Policy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.State;
import org.patina.model.StateCase;
import org.patina.model.Study;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Direct edits of a live model, and the text that each gives or why there is none. */
class LiveEditsTest {
  private static final String TEXT =
      """
      // A pump
      time unit day

      param price  = 5.0 // list
      param fee = 1 + 2 /* vat */ + age

      component Pump {
        // Best first
        state New // as bought
        state Worn { running cost 1 } // noisy
        failed state Broken

        New -> Worn rate 0.010 // measured
        Worn -> Broken rate price

        inspect Look // by eye

        repair Patch { to New }

        replace Swap {
          from Worn, Broken
          cost by state {
            Worn: 1, // cheap
            Broken: 2 // dear
          }
          takes 2 hours // crew
        }
      }

      component Fan {}

      study Plan of Pump {
        minimize average cost // long run
        policy Mine {
          in New: Look after 9 // often
          otherwise: Swap
        }
      }
      """;

  static Stream<Arguments> values() {
    return Stream.of(
        edit(it -> it.first(NumberLiteral.class).setValue(14000), "5.0", "14000"),
        edit(it -> it.first(NumberLiteral.class).setValue(-2.5e-9), "5.0", "-2.5e-9"),
        edit(it -> it.first(NumberLiteral.class).setPercent(true), "5.0", "5.0%"),
        edit(it -> ((NumberLiteral) swap(it).getDuration()).setUnit(""), "2 hours", "2"),
        edit(it -> it.model.setTitle("A \"B\""), "time unit", "model \"A \"\"B\"\"\"\ntime unit"),
        edit(it -> it.model.setCurrency("EUR"), "unit day", "unit day\ncurrency \"EUR\""),
        edit(it -> state(it, "Worn").setName("Used"), "Worn", "Used"),
        edit(it -> it.first(Parameter.class).setName("toll"), "price", "toll"),
        edit(it -> state(it, "New").setFailed(true), "state New", "failed state New"),
        edit(it -> state(it, "Broken").setFailed(false), "failed state", "state"),
        edit(it -> line(it).setKind(TransitionKind.PROBABILITY), "rate 0.010", "probability 0.010"),
        edit(it -> line(it).setTarget(state(it, "Broken")), "New -> Worn", "New -> Broken"),
        edit(it -> line(it).setValue(number(3)), "0.010", "3"),
        edit(
            it -> it.first(Binary.class).setOperator(Operator.TIMES),
            "1 + 2 /* vat */ +",
            "(1 + 2) /* vat */ *"),
        edit(LiveEditsTest::doubleTheFee, "1 + 2 /* vat */ + age", "2 * (1 + 2 /* vat */ + age)"),
        edit(
            it -> it.first(Study.class).setObjective(MAKE.createAvailability()),
            "minimize average cost",
            "maximize availability"));
  }

  static Stream<Arguments> clauses() {
    return Stream.of(
        edit(
            it -> state(it, "New").setRunningCost(number(4)),
            "New //",
            "New { running cost 4 } //"),
        edit(it -> state(it, "Worn").setRunningCost(null), " { running cost 1 }", ""),
        edit(
            it -> it.first(Inspection.class).setOnline(true),
            "Look // by eye",
            "Look { // by eye\n    online\n  }"),
        edit(it -> swap(it).setDuration(null), "    takes 2 hours // crew\n", ""),
        edit(it -> swap(it).setDelay(number(3)), "// crew\n", "// crew\n    delay 3\n"),
        edit(it -> swap(it).getAllowedFrom().remove(0), "from Worn, ", "from "),
        edit(it -> swap(it).getAllowedFrom().add(0, state(it, "New")), "from ", "from New, "),
        edit(it -> swap(it).getAllowedFrom().clear(), "    from Worn, Broken\n", ""),
        edit(it -> it.first(ActionCall.class).setAfter(null), " after 9", ""),
        edit(
            it -> it.first(Repair.class).getOutcomes().get(0).setChance(number(1)),
            "to New",
            "to { New: 1 }"),
        edit(it -> table(it).setFallback(number(3)), "2 // dear", "2, // dear\n      else: 3"),
        edit(it -> table(it).getCases().remove(0), "      Worn: 1, // cheap\n", ""),
        edit(
            it -> table(it).getCases().move(0, 1),
            "Worn: 1, // cheap\n      Broken: 2 // dear",
            "Broken: 2, // dear\n      Worn: 1 // cheap"),
        edit(
            it -> it.first(Policy.class).setSolved(MAKE.createSolved()),
            "policy",
            "@solved()\n  policy"));
  }

  static Stream<Arguments> lines() {
    String first = "  New -> Worn rate 0.010 // measured\n";
    String look = "  inspect Look // by eye\n";
    return Stream.of(
        edit(
            it -> pump(it).getStates().add(1, newState("Good")),
            "bought\n",
            "bought\n  state Good\n"),
        edit(
            it -> pump(it).getStates().add(0, newState("Raw")),
            "  // Best",
            "  state Raw\n  // Best"),
        edit(it -> fan(it).getStates().add(newState("On")), "Fan {}", "Fan {\n  state On\n}"),
        edit(it -> EcoreUtil.remove(line(it)), first, ""),
        edit(it -> EcoreUtil.remove(fan(it)), "component Fan {}\n\n", ""),
        edit(
            it -> pump(it).getTransitions().move(1, 0),
            first,
            "",
            "rate price\n",
            "rate price\n" + first),
        edit(
            it -> pump(it).getActions().move(2, 0),
            look + "\n",
            "",
            "crew\n  }\n",
            "crew\n  }\n\n" + look),
        edit(
            it -> {
              fan(it).getActions().add(it.first(Inspection.class));
              it.first(Policy.class).getRules().remove(0);
            },
            look + "\n",
            "",
            "Fan {}",
            "Fan {\n" + look + "}",
            "    in New: Look after 9 // often\n",
            ""),
        edit(
            it -> {
              Replacement action = MAKE.createReplacement();
              action.setName("Renew");
              action.setCost(number(7));
              action.getAllowedFrom().add(state(it, "Worn"));
              pump(it).getActions().add(action);
            },
            "crew\n  }\n",
            "crew\n  }\n\n  replace Renew {\n    from Worn\n    cost 7\n  }\n"));
  }

  @ParameterizedTest
  @MethodSource({"values", "clauses", "lines"})
  void writesTheSmallestChange(Consumer<Live> edit, String expected) {
    var live = new Live(TEXT);
    edit.accept(live);
    assertThat(live.saved()).isEqualTo(expected);

    var windows = new Live(withTabsAndCrLf(TEXT));
    edit.accept(windows);
    assertThat(windows.saved()).isEqualTo(withTabsAndCrLf(expected));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        refused(
            it -> line(it).setValue(null),
            "The transition `New -> Worn` of the component `Pump` has no value. Give it one, or delete it."),
        refused(
            it -> EcoreUtil.remove(state(it, "New")),
            "`New -> Worn` of the component `Pump` refers to `New`, which is not in the model."),
        refused(
            it -> EcoreUtil.delete(state(it, "New")),
            "`? -> Worn` of the component `Pump` has no source."),
        refused(
            it -> pump(it).getStates().add(MAKE.createState()),
            "State 4 of the component `Pump` has no name."),
        refused(
            it -> state(it, "New").setName("As new"),
            "cannot have `As new` as its name. Use letters"),
        refused(
            it -> state(it, "New").setName("rate"),
            "The state `rate` of the component `Pump` has a name that is a reserved word"),
        refused(
            it -> state(it, "Worn").setName("New"),
            "but there `New` means something else. Rename one of the two."),
        refused(
            it -> it.first(Parameter.class).setName("age"),
            "A formula of the parameter `fee` refers to the variable `age`, but"),
        refused(it -> it.first(Study.class).setAsset(fan(it)), "which cannot be named there."),
        refused(
            it -> it.first(NumberLiteral.class).setValue(Double.NaN),
            "A formula of the parameter `price` holds a number that cannot"),
        refused(
            it -> it.first(NumberLiteral.class).setUnit("fortnights"),
            "Use hours, days, weeks, months or years."),
        refused(it -> it.first(Parameter.class).setLow(number(1)), "has only one end of a range."),
        refused(it -> it.model.setTitle("a\nb"), "The model has a line break in its title."),
        refused(it -> swap(it).setIdle(true), "Give it a delay, or clear `idle`."),
        refused(
            it -> it.first(StateCase.class).getStates().clear(), "has no states. Add at least one"),
        refused(it -> it.model.setTimeUnit("€"), "the line `time unit €`, which cannot be read."));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWhatNoTextCanSay(Consumer<Live> edit, String reason) {
    var live = new Live(TEXT);
    edit.accept(live);
    assertThatThrownBy(live::saved).isInstanceOf(Refusal.class).hasMessageContaining(reason);
  }

  @Test
  void givesBackTheSameTextIfAnEditIsTakenBack() {
    var live = new Live(TEXT);
    state(live, "New").setName("Other");
    state(live, "Other").setName("New");
    assertThat(live.saved()).isSameAs(TEXT);
  }

  @Test
  void startsAFileThatHasOnlyAComment() {
    var live = new Live("// Soon");
    live.model.setTimeUnit("day");
    Component component = MAKE.createComponent();
    component.setName("C");
    live.model.getComponents().add(component);
    assertThat(live.saved()).isEqualTo("// Soon\ntime unit day\n\ncomponent C {}\n");
  }

  @Test
  void sparesWhatIsWrongInTheText() {
    String text =
        "component C { state A A -> X rate f(y) replace R { cost 1 cost 2 from A, X, A } }";
    var live = new Live(text);
    live.first(State.class).setName("B");
    swap(live).setCost(number(3));
    assertThat(live.saved()).isEqualTo(text.replace("A", "B").replace("2", "3"));
  }

  @Test
  void keepsTheOrderOfAnAnnotation() {
    String text = "study S of C { @solved(value = 1, set a = 5, strategy = x) policy P {} }";
    var live = new Live(text);
    live.first(Policy.class).getSolved().setValue(-2.0);
    assertThat(live.saved()).isEqualTo(text.replace("1", "-2"));
  }

  @Test
  void movesEachCommentOnce() {
    var live = new Live("study S of C {\n with /* x */ a = 1 // one\n with b = 2\n}");
    live.first(Study.class).getOverrides().move(1, 0);
    assertThat(live.saved())
        .isEqualTo("study S of C {\n with b = 2\n with /* x */ a = 1 // one\n}");

    live = new Live("study S of C { choose a from [\n 1 // one\n , // comma\n 2\n] }");
    live.first(Choice.class).getValues().move(1, 0);
    assertThat(live.saved()).containsOnlyOnce("// comma").containsOnlyOnce("1 // one");

    live = new Live("study S of C { choose a from [\n 1\n , 2\n , 3 // three\n] }");
    live.first(Choice.class).getValues().move(0, 2);
    assertThat(live.saved()).containsOnlyOnce("// three");
  }

  @Test
  void editsTheLongestFormulaThatCanBeRead() {
    String text = "param p = 1" + " + 2".repeat(998);
    var live = new Live(text);
    live.first(NumberLiteral.class).setValue(3);
    assertThat(live.saved()).isEqualTo(text.replace("1", "3"));
  }

  /** The edit, then pairs of an old and a new piece of text. */
  private static Arguments edit(Consumer<Live> edit, String... pairs) {
    String text = TEXT;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(text).contains(pairs[i]);
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return Arguments.of(edit, text);
  }

  private static Arguments refused(Consumer<Live> edit, String reason) {
    return Arguments.of(edit, reason);
  }

  private static String withTabsAndCrLf(String text) {
    return text.replace("  ", "\t").replace("\n", "\r\n");
  }

  private static void doubleTheFee(Live live) {
    Parameter fee = live.named(Parameter.class, "fee");
    Binary product = MAKE.createBinary();
    product.setLeft(number(2));
    product.setOperator(Operator.TIMES);
    product.setRight(fee.getValue());
    fee.setValue(product);
  }

  private static State newState(String name) {
    State state = MAKE.createState();
    state.setName(name);
    return state;
  }

  private static State state(Live live, String name) {
    return live.named(State.class, name);
  }

  private static Component pump(Live live) {
    return live.named(Component.class, "Pump");
  }

  private static Component fan(Live live) {
    return live.named(Component.class, "Fan");
  }

  private static Transition line(Live live) {
    return live.first(Transition.class);
  }

  private static Replacement swap(Live live) {
    return live.first(Replacement.class);
  }

  private static ByState table(Live live) {
    return live.first(ByState.class);
  }
}
