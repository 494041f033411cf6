package org.patina.sirius.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.SIGN;
import static org.patina.sirius.OpenFile.fan;
import static org.patina.sirius.OpenFile.lines;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.sirius.OpenFile;

class ToolsTest {
  private static final String LAST_ACTION = "else: price }\n  }\n";
  private static final String LAST_TRANSITION = "rate 0.20\n";

  private final Tools tools = new Tools();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  private void assertText(String expected) throws IOException {
    assertThat(file.desk().refusals).isEmpty();
    assertThat(file.saved()).isEqualTo(expected);
  }

  private void assertRefused(String reason) throws IOException {
    assertThat(file.desk().refusals).singleElement().asString().startsWith(reason);
    assertThat(file.saved()).isEqualTo(FAN);
  }

  @ParameterizedTest
  @CsvSource({"STATES, }", "WEAR, '  wear '", "LIFETIME, '  lifetime '"})
  void addsAComponent(String way, String firstLine) throws IOException {
    assertThat(tools.addComponent(file.model(), way)).isSameAs(file.model());

    assertThat(file.saved())
        .startsWith(FAN.substring(0, FAN.indexOf("study")) + "component Component {\n" + firstLine)
        .endsWith(FAN.substring(FAN.indexOf("}\n\nstudy")));
  }

  @Test
  void addsStates() throws IOException {
    tools.addState(file.component(), false);
    tools.addState(file.component(), true);

    assertText(
        fan(
            "  failed state Broken\n",
            "  state Worn2\n  failed state Broken\n  failed state Failed\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "INSPECT, inspect Check {/  cost 50/}",
    "REPAIR, repair Mend {/  to Good/  cost 300/}",
    "REPLACE, replace Renew {/  cost 1000/}"
  })
  void addsAnAction(String work, String lines) throws IOException {
    tools.addAction(file.component(), work);

    assertText(fan(LAST_ACTION, LAST_ACTION + "\n  " + lines.replace("/", "\n  ") + "\n"));
  }

  @Test
  void addsAStudyFromALineOfItsComponent() throws IOException {
    tools.addStudy(new Contents().pieces(file.component(), "gist.").get(0));

    assertText(FAN + "\nstudy Plan2 of Fan {\n  minimize average cost\n}\n");
  }

  @Test
  void aStudyNeedsAComponent() throws IOException {
    tools.addStudy(file.model());

    assertRefused("This needs a component.");
  }

  @Test
  void addsAParameter() throws IOException {
    tools.addParameter(file.component());

    assertText(fan("// list price\n", "// list price\nparam parameter = 1\n"));
  }

  @Test
  void connectsStatesEvenByTheirPieces() throws IOException {
    tools.connect(piece(file.state("Good"), "cost"), piece(file.state("Broken"), "cost"));

    assertText(fan(LAST_TRANSITION, LAST_TRANSITION + "  Good -> Broken rate 0.01\n"));
  }

  @Test
  void nothingLeavesAFailedState() throws IOException {
    tools.connect(file.state("Broken"), file.state("Good"));

    assertRefused("Nothing leaves the failed state `Broken`");
  }

  @Test
  void drawsARepair() throws IOException {
    tools.addRepair(file.state("Broken"), file.state("Worn"));

    assertText(
        fan(
            LAST_ACTION,
            LAST_ACTION + "\n  repair Mend {\n    from Broken\n    to Worn\n    cost 300\n  }\n"));
  }

  @Test
  void movesEitherEndOfATransitionAndKeepsTheObject() throws IOException {
    EObject last = file.component().getTransitions().get(1);
    tools.reconnect(last, file.state("Good"), true);
    assertText(fan("Worn -> Broken", "Good -> Broken"));
    assertThat(file.component().getTransitions().get(1)).isSameAs(last);

    file.reload(FAN);
    tools.reconnect(file.component().getTransitions().get(0), file.state("Broken"), false);
    assertText(fan("Good -> Worn", "Good -> Broken"));
  }

  @Test
  void startsInAnotherState() throws IOException {
    file.reload(fan("  // It rattles.\n", ""));
    tools.startIn(file.state("Worn"));

    assertText(
        fan(
            "Good { running cost 2 }\n  // It rattles.\n  state Worn { running cost 6 }",
            "Worn { running cost 6 }\n  state Good { running cost 2 }"));
  }

  @Test
  void marksAStateAsWorkingAndAsFailed() throws IOException {
    tools.setFailed(file.state("Broken"), false);
    assertText(fan("failed state", "state"));
    tools.setFailed(file.state("Broken"), true);
    assertText(FAN);
  }

  @Test
  void erasesAStateWithWhatRefersToIt() throws IOException {
    EObject broken = file.state("Broken");
    tools.erase(broken);

    assertText(
        fan(
            "  failed state Broken\n", "",
            "  Worn -> Broken rate 0.20\n", "",
            "by state { Broken: 400, else: price }", "price"));
    assertThat(tools.isErasable(broken)).isFalse();
  }

  @Test
  void erasesAParameterByItsLine() throws IOException {
    file.reload(fan("// list price\n", "// list price\nparam spare = 1\n"));
    EObject line = lines(piece(file.model(), "parameters")).get(1);

    assertThat(tools.isErasable(line)).isTrue();
    tools.erase(line);
    assertText(FAN);
  }

  @Test
  void aValueIsNeverTakenForItsWholePart() throws IOException {
    EObject swap = file.component().getActions().get(0);
    List<EObject> values = new ArrayList<>(lines(swap));
    values.addAll(lines(file.component()));
    values.addAll(lines(file.model().getStudies().get(0)));
    values.addAll(lines(piece(file.component(), "heading")));
    values.addAll(List.of(file.model(), piece(file.state("Worn"), "cost")));

    assertThat(tools.isErasable(swap)).isTrue();
    assertThat(values).noneMatch(tools::isErasable);
    values.forEach(tools::erase);
    assertText(FAN);
  }

  @Test
  void buildsASystemFromNothing() throws IOException {
    tools.addSystem(file.model());
    tools.addPart(file.system());
    tools.addPartOf(file.system(), file.component());
    tools.addStudy(file.part());

    assertThat(file.desk().refusals).isEmpty();
    assertThat(file.saved())
        .contains("system System {\n  part Fan1: Fan\n  part Fan2: Fan\n  setup cost 500\n}\n")
        .contains(" of System {\n  minimize average cost\n");
  }

  @Test
  void aNewPartIsOfTheSameComponentAsTheLastAndCanBeDeleted() throws IOException {
    String text = SIGN.replace("component Bulb", "component Pole { state Up }\ncomponent Bulb");
    file.reload(text);
    tools.addPart(file.system());
    assertText(text.replace("ones\n", "ones\n  part Bulb1: Bulb\n"));

    tools.erase(file.system().getParts().get(1));
    assertText(text);
  }

  @Test
  void aPartNeedsAComponentWithStates() {
    file.reload("time unit day\nsystem Sign { setup cost 1 }\n");
    tools.addPart(file.system());

    assertThat(file.desk().refusals)
        .containsExactly("A part needs a component with states. Add one in the model overview.");
  }
}
