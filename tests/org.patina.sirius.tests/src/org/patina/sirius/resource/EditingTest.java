package org.patina.sirius.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.fan;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaFactory;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.sirius.OpenFile;
import org.patina.sirius.services.Looks;
import org.patina.sirius.services.Tools;
import org.patina.sirius.services.Typing;

/** Changes to the EMF model are small changes of the text, and figures keep what they show. */
class EditingTest {
  @TempDir Path folder;

  record Case(String name, Consumer<OpenFile> edit, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Transition first(OpenFile file) {
    return file.component().getTransitions().get(0);
  }

  private static void addState(OpenFile file) {
    State state = PatinaFactory.eINSTANCE.createState();
    state.setName("Dusty");
    file.component().getStates().add(1, state);
  }

  static Stream<Case> edits() {
    return Stream.of(
        new Case("rename", it -> it.state("Broken").setName("Dead"), fan("Broken", "Dead")),
        new Case(
            "number",
            it -> ((NumberLiteral) first(it).getValue()).setValue(0.3),
            fan("0.10", "0.3")),
        new Case("flag", it -> it.state("Broken").setFailed(false), fan("failed state", "state")),
        new Case(
            "reference",
            it -> first(it).setTarget(it.state("Broken")),
            fan("Good -> Worn", "Good -> Broken")),
        new Case("addition", EditingTest::addState, fan("cost 2 }\n", "cost 2 }\n  state Dusty\n")),
        new Case(
            "removal",
            it -> it.component().getTransitions().remove(1),
            fan("  Worn -> Broken rate 0.20\n", "")),
        new Case(
            "a tool that changes only the text",
            it -> new Typing().type(first(it), "0.100"),
            fan("0.10", "0.100")),
        new Case(
            "a tool that deletes a comment",
            it -> new Tools().erase(first(it)),
            fan("  Good -> Worn   rate 0.10 // measured\n", "")),
        new Case(
            "a tool between direct edits",
            it -> {
              it.state("Broken").setName("Dead");
              new Typing().type(first(it), "0.5");
              it.model().setCurrency("USD");
            },
            fan("Broken", "Dead", "0.10", "0.5", "EUR", "USD")));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditIsSavedInPlaceAndCanBeUndoneAndRedone(Case change) throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    file.resource().setTrackingModification(true);
    var recorder = new ChangeRecorder(file.resource().getResourceSet());
    change.edit().accept(file);
    ChangeDescription done = recorder.endRecording();

    assertThat(file.resource().isModified()).isTrue();
    assertThat(file.saved()).isEqualTo(change.text());
    done.applyAndReverse();
    assertThat(file.saved()).isEqualTo(FAN);
    assertThat(new Looks().caption(first(file))).isEqualTo("0.10");
    done.applyAndReverse();
    assertThat(file.saved()).isEqualTo(change.text());
    assertThat(file.desk().refusals).isEmpty();
  }

  @Test
  void aStateThatIsTakenFromUnderItsTransitionsIsNotSaved() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    EcoreUtil.delete(file.state("Worn"));

    assertThatIOException().isThrownBy(file::saved).withMessageContaining("was not saved");
    assertThat(file.path()).hasContent(FAN);
    assertThat(new Looks().caption(file.state("Good"))).isEqualTo("Good");
  }

  private static List<EObject> figures(OpenFile file) {
    return List.of(
        file.state("Worn"),
        file.state("Broken"),
        file.component().getTransitions().get(file.component().getTransitions().size() - 1),
        piece(file.state("Worn"), "cost"),
        OpenFile.lines(piece(file.model(), "parameters"))
            .get(file.model().getParameters().size() - 1),
        piece(file.state("Broken"), "cell.cost.Swap"));
  }

  @Test
  void figuresFindTheirPartsAfterOthersAreInsertedInTheText() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    List<EObject> before = figures(file);
    List<String> fragments = before.stream().map(file.resource()::getURIFragment).toList();

    file.reload(
        fan(
            "param price", "param other = 1\nparam price",
            "  // It rattles.", "  state Dusty\n  // It rattles.",
            "  Good -> Worn", "  Good -> Dusty rate 1\n  Dusty -> Worn rate 1\n  Good -> Worn"));

    assertThat(fragments)
        .startsWith(
            "components.Fan/states.Worn",
            "components.Fan/states.Broken",
            "components.Fan/transitions.Worn-Broken",
            "components.Fan/states.Worn~cost");
    assertThat(fragments.stream().map(file.resource()::getEObject)).isEqualTo(figures(file));
    assertThat(before).allMatch(EObject::eIsProxy);
    assertThat(before.stream().map(it -> EcoreUtil.resolve(it, file.resource())))
        .isEqualTo(figures(file));
    assertThat(OpenFile.captions(figures(file)))
        .containsExactly("Worn", "Broken", "0.20", "6 EUR per day", "price = 100", "400");
  }

  @Test
  void figuresKeepTheirPartsWhenAStateIsInsertedInTheModel() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    List<EObject> before = figures(file);
    List<String> fragments = before.stream().map(file.resource()::getURIFragment).toList();

    addState(file);
    new Tools().connect(file.state("Good"), file.state("Dusty"));

    assertThat(fragments.stream().map(file.resource()::getEObject)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"components.Fan/states.Gone", "components.Fan/states.Gone~cost", "states", ""})
  void theFragmentOfWhatIsGoneLeadsNowhere(String fragment) throws IOException {
    assertThat(OpenFile.of(folder, FAN).resource().getEObject(fragment)).isNull();
  }
}
