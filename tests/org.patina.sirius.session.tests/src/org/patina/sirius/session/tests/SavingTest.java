package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.function.Function;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.sirius.ui.business.api.session.UserSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.model.PatinaFactory;
import org.patina.model.State;

/** Changes that no tool makes, and files in other forms. */
class SavingTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void aChangeOfTheEmfModelShowsAndSavesAsASmallDiff() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () ->
            project.change(
                () -> {
                  State added = PatinaFactory.eINSTANCE.createState();
                  added.setName("RunIn");
                  project.component("Pump").getStates().add(1, added);
                  project.component("Pump").getActions().get(0).setName("Look");
                }),
        """
        =  state New { running cost 5 }
        +  state RunIn
        ...
        -  inspect Check {
        +  inspect Look {
        ...
        -    in New, Good: Check after 90
        +    in New, Good: Look after 90
        """);
    assertThat(diagram.labels()).contains("RunIn", "inspect Look");
    diagram.assertTidy();
  }

  @Test
  void toolsAndChangesOfTheEmfModelTakeTurns() {
    Drawing diagram = project.pump();
    project.change(() -> project.model().setCurrency("USD"));
    diagram.type("Poor / 12 USD", "13");
    project.change(() -> project.component("Pump").getTransitions().remove(1));
    project.assertSaves(
        """
        -currency "EUR"
        +currency "USD"
        ...
        -  state Poor { running cost 12 }
        +  state Poor { running cost 13 }
        ...
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        """);
    project.undo();
    project.undo();
    project.undo();
    project.assertSaves("");
  }

  @Test
  void aModelThatNoTextStandsForIsNotSaved() {
    project.pump();
    project.change(() -> project.component("Pump").getStates().get(1).setName("not a name"));
    project.save();
    assertThat(project.dialogs.take())
        .singleElement()
        .asString()
        .contains("not saved", "not a name");
    assertThat(project.text()).isEqualTo(Models.PUMP);
    assertThat(project.isDirty()).isTrue();
    project.undo();
    project.assertSaves("");
  }

  @Test
  void aReadOnlyFileIsNotPassedOver() throws CoreException {
    project.pump().type("Poor / 12", "13");
    ResourceAttributes attributes = project.file().getResourceAttributes();
    attributes.setReadOnly(true);
    project.file().setResourceAttributes(attributes);
    project.save();
    assertThat(project.dialogs.take()).singleElement().asString().contains("read-only");
    assertThat(project.text()).isEqualTo(Models.PUMP);
    assertThat(project.isDirty()).isTrue();
  }

  @Test
  void aFileThatArrivesBrokenCanBeDrawnOnceItIsRepaired() throws CoreException {
    project.with(Models.PUMP + "}");
    assertThat(project.dialogs.take()).singleElement().asString().contains("syntax error");
    project.writeOutside(Models.PUMP);
    Ui.run(() -> UserSession.from(project.session()).selectViewpoint("patina"));
    assertThat(project.diagram("Pump").labels()).contains("New > Good 0.010");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void aWindowsFileKeepsItsEncodingAndLineEnds(Charset charset, boolean marked) {
    Function<String, byte[]> stored =
        text -> ((marked ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(charset);
    Drawing diagram = project.with(stored.apply(Models.PUMP)).diagram("Pump");
    diagram.create("Failed state");
    project.save();
    assertThat(project.bytes())
        .isEqualTo(
            stored.apply(
                Patch.apply(Models.PUMP, "=  failed state Broken\n+  failed state Failed\n")));
    project.undo();
    project.save();
    assertThat(project.bytes()).isEqualTo(stored.apply(Models.PUMP));
  }

  @Test
  void aLetterThatTheEncodingLacksIsNotSaved() {
    byte[] bytes = Models.PUMP.getBytes(Charset.forName("windows-1252"));
    Drawing overview = project.with(bytes).overview();
    overview.type("Cooling water pump", "Pump Ω");
    project.save();
    assertThat(project.dialogs.take()).singleElement().asString().contains("not saved", "UTF-8");
    assertThat(project.bytes()).isEqualTo(bytes);
    assertThat(project.isDirty()).isTrue();
  }
}
