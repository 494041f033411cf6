package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.editing.form.Command;
import org.patina.editing.form.Field;
import org.patina.editing.form.Forms;
import org.patina.editing.form.Row;
import org.patina.editing.form.Section;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Problem;

/** What the forms show, and that all they offer can be done. */
class FormsTest {
  private static final List<Declaration> STRATEGIES = Strategies.installed().declarations();
  private static final Address OVERHAUL = Address.action("Pump", "Overhaul");

  private static Forms forms(Document document) {
    return new Forms(document, Texts.problems(document), STRATEGIES);
  }

  private static Stream<Field> fields(List<Section> form) {
    return rows(form).filter(Field.class::isInstance).map(Field.class::cast);
  }

  private static Stream<Row> rows(List<Section> form) {
    return form.stream().flatMap(section -> section.rows().stream());
  }

  private static Stream<Command> commands(List<Section> form) {
    return rows(form)
        .flatMap(row -> row instanceof Row.Commands it ? it.all().stream() : Stream.empty());
  }

  private static Field field(String text, Address part, Property property, String detail) {
    return fields(forms(Language.parse(text)).of(part))
        .filter(it -> it.slot().property() == property && it.slot().detail().equals(detail))
        .findFirst()
        .orElseThrow();
  }

  private static List<Section> allSections(Document document) {
    var addresses = new Addresses(Texts.model(document));
    Forms forms = forms(document);
    return EcoreUtil2.eAllOfType(Texts.model(document), EObject.class).stream()
        .map(addresses::of)
        .distinct()
        .flatMap(part -> forms.of(part).stream())
        .distinct()
        .toList();
  }

  @Test
  void everyPropertyHasAField() {
    Set<Property> shown =
        Stream.concat(
                Stream.of(Texts.EVERYTHING, Texts.system()),
                Texts.EXAMPLES.stream().map(Texts::example))
            .flatMap(text -> fields(allSections(Language.parse(text))))
            .map(field -> field.slot().property())
            .collect(Collectors.toSet());
    assertThat(shown)
        .isEqualTo(EnumSet.complementOf(EnumSet.of(Property.SOLVED, Property.REQUIREMENT)));
  }

  @Test
  void everyKindOfFieldTakesWhatItOffers() {
    Set<List<Object>> tried = new HashSet<>();
    for (String text :
        List.of(
            Texts.example("dike"), Texts.example("bearing"), Texts.EVERYTHING, Texts.system())) {
      Document document = Language.parse(text);
      fields(allSections(document))
          .filter(it -> tried.add(kind(it)))
          .forEach(field -> tryOut(document, field));
    }
  }

  private static List<Object> kind(Field field) {
    Slot slot = field.slot();
    return List.of(
        slot.owner().kind(),
        slot.property(),
        slot.detail().isEmpty(),
        field.text().isEmpty(),
        tries(field).size());
  }

  private static void tryOut(Document document, Field field) {
    for (String text : tries(field)) {
      try {
        Change change = Gestures.apply(document, new Gesture.Fill(field.slot(), text));
        assertThat(change.edits().isEmpty()).as("%s", field).isEqualTo(text.equals(field.text()));
      } catch (Refusal refusal) {
        assertThat(text).as("%s: %s", field, refusal.reason()).isEmpty();
        assertThat(refusal.reason()).containsAnyOf("cannot be empty", "at least one", "still used");
      }
    }
  }

  private static List<String> tries(Field field) {
    if (field.entry() instanceof Field.Pick pick) {
      return pick.offers().stream().map(Field.Offer::text).toList();
    }
    if (field.entry() instanceof Field.Tick tick) {
      return List.of("", tick.ticked());
    }
    return List.of(
        field.text(),
        "",
        switch (field.slot().property().shape) {
          case WORD, TEXT, NAMES -> "Other";
          case RANGE, NUMBERS -> "7, 8";
          case USAGE -> "7 hours per week";
          case CONDITION -> "otherwise";
          case TESTS -> "at least 2 Head in Worn";
          case INTEREST -> "7% per year";
          default -> "7";
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"bearing", "carbonation", "crane", "dike", "pump", "valve"})
  void aNewPolicyAndItsNewRulesHaveNoErrors(String name) {
    String text = Texts.example(name);
    Address study = Address.study(Texts.model(Language.parse(text)).getStudies().get(0).getName());
    Change added = Gestures.apply(Language.parse(text), new Gesture.AddPolicy(study));
    String started = TextEdit.apply(text, added.edits());
    List<Command> commands =
        commands(forms(Language.parse(started)).of(added.subject().orElseThrow())).toList();
    assertThat(commands).extracting(Command::label).contains("Add a rule", "Add a timer");
    assertThat(Texts.problems(Language.parse(started))).noneMatch(Problem::isError);
    for (Command command : commands) {
      if (command instanceof Command.Perform perform) {
        assertThat(Texts.problems(Language.parse(Texts.after(started, perform.gesture()))))
            .as("%s", command)
            .noneMatch(Problem::isError);
      }
    }
  }

  @Test
  void aFieldHasItsUnitItsDefaultAndItsValue() {
    String pump = Texts.example("pump");
    assertThat(field(pump, Address.component("Pump"), Property.RUNNING_COST, ""))
        .extracting(Field::label, Field::text, Field::fallback)
        .containsExactly("Running cost, EUR per day", "", "0");
    assertThat(field(pump, Address.action("Pump", "Check"), Property.DURATION, ""))
        .extracting(Field::label, Field::text, Field::evaluated)
        .containsExactly("Duration, days", "1.2 hours", "0.05");
    assertThat(field(pump, OVERHAUL, Property.COST, "Good").fallback()).isEqualTo("3000");
    assertThat(field(pump, OVERHAUL, Property.COST, "Broken").evaluated()).isEqualTo("14000");
    assertThat(
            field(
                    Texts.example("valve"),
                    Address.action("Valve", "Renew"),
                    Property.COST,
                    "Blocked")
                .fallback())
        .isEqualTo("3500");
  }

  @Test
  void withNothingSelectedTheFormAddsWhatIsDrawn() {
    Forms forms = forms(Language.parse("component Fan {} component Belt {} system Line {}"));
    for (Address drawn : List.of(Address.system("Line"), Address.component("Belt"))) {
      assertThat(fields(forms.of(Address.MODEL, drawn.name())).map(it -> it.slot().owner()))
          .containsOnly(Address.MODEL, drawn);
    }
    assertThat(fields(forms.of(Address.component("Fan"), "Line")).map(it -> it.slot().owner()))
        .containsOnly(Address.component("Fan"));
  }

  @Test
  void aProblemShowsAtTheNarrowestField() {
    String text = Texts.example("pump").replace("Poor: 3300", "Poor: price");
    assertThat(
            fields(forms(Language.parse(text)).of(OVERHAUL)).filter(it -> !it.problems().isEmpty()))
        .extracting(Field::slot)
        .containsExactly(new Slot(OVERHAUL, Property.COST, "Poor"));
    assertThat(rows(forms(Language.parse("component Empty {}")).of(Address.MODEL, "Empty")))
        .anyMatch(
            row -> row instanceof Row.Fault it && it.problem().message().contains("deteriorates"));
  }

  @Test
  void anyModelThatParsesHasForms() {
    var random = new Random(4);
    List<String> names =
        List.of("start", "wear", "system", "replace", "value", "signal", "most", "above");
    for (String name : names) {
      // Misspelling one use or one declaration leaves names that mean nothing, or twins.
      List<MatchResult> places =
          Pattern.compile("\\b" + name + "\\b").matcher(Texts.EVERYTHING).results().toList();
      for (MatchResult place : List.of(places.get(0), places.get(random.nextInt(places.size())))) {
        Document document =
            Language.parse(
                new StringBuilder(Texts.EVERYTHING)
                    .replace(place.start(), place.end(), random.nextBoolean() ? "Nothing" : "step")
                    .toString());
        if (document.model().isPresent()) {
          assertThat(allSections(document)).isNotEmpty();
        }
      }
    }
  }
}
