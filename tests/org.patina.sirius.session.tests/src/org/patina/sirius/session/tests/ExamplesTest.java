package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.Transition;

class ExamplesTest {
  @RegisterExtension final Project project = new Project();

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Models.EXAMPLES)) {
      return files
          .map(it -> it.getFileName().toString())
          .filter(it -> it.endsWith(".patina"))
          .map(it -> it.replace(".patina", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyRepresentationOpensTidyAndSavingChangesNothing(String example) throws IOException {
    byte[] bytes = Files.readAllBytes(Models.EXAMPLES.resolve(example + ".patina"));
    Drawing overview = project.with(bytes).overview();
    overview.assertTidy();
    for (Study study : project.model().getStudies()) {
      assertThat(overview.labels()).anyMatch(it -> it.startsWith("study " + study.getName()));
    }
    for (Component component : project.model().getComponents()) {
      List<String> states = component.getStates().stream().map(State::getName).toList();
      Drawing diagram = project.diagram(component.getName());
      diagram.assertTidy();
      assertThat(diagram.labels()).contains(component.getName()).containsAll(states);
      for (Transition line : component.getTransitions()) {
        String ends = line.getSource().getName() + " > " + line.getTarget().getName();
        assertThat(diagram.labels()).anyMatch(it -> it.startsWith(ends));
      }
      assertThat(project.kinds(component)).hasSize(states.isEmpty() ? 1 : 2);
      if (!states.isEmpty()) {
        assertThat(project.table(component.getName()).lines()).isEqualTo(states);
      }
    }
    for (Assembly system : project.model().getAssemblies()) {
      Drawing diagram = project.system(system.getName());
      diagram.assertTidy();
      system.getParts().forEach(it -> assertThat(diagram.labels()).contains(it.getName()));
    }
    project.save();
    assertThat(project.bytes()).isEqualTo(bytes);
    assertThat(project.isDirty()).isFalse();
  }

  @Test
  void theStoredDiagramsOfTheExampleProjectStillOpen() {
    project.become(
        Models.EXAMPLES.resolve("modelling-project"),
        "pump.patina",
        "crane.patina",
        "representations.aird");
    int stored = DialectManager.INSTANCE.getAllRepresentationDescriptors(project.session()).size();
    assertThat(project.model().getComponents()).hasSize(1);
    project.overview().assertTidy();
    project.diagram(project.model().getComponents().get(0).getName()).assertTidy();
    assertThat(DialectManager.INSTANCE.getAllRepresentationDescriptors(project.session()))
        .as("none had to be made anew")
        .hasSize(stored);
  }

  @Test
  void thePumpIsLabelledAsItIsWritten() {
    assertThat(project.pump().labels())
        .contains(
            "Pump / Cooling water pump",
            "Worn / 8 EUR per day",
            "Broken / failed",
            "Good > Worn 0.0150",
            "Broken > New Overhaul",
            "component Pump / downtime cost: 400",
            "inspect Check / takes: 1.2 hours",
            "replace Overhaul / cost in Broken: breakdown",
            "replace Overhaul / cost otherwise: 3000",
            "Parameters / check_cost = 60",
            "study Compare / minimize average cost",
            "No policy is stored yet");
    assertThat(project.overview().labels())
        .contains(
            "Cooling water pump",
            "component Pump / 5 states, 7 transitions",
            "study Compare > component Pump");
    Sheet table = project.table("Pump");
    assertThat(table.cell("Poor", "Running cost")).isEqualTo("12");
    assertThat(table.cell("Broken", "Overhaul cost")).isEqualTo("breakdown");
    assertThat(table.cell("Good", "Overhaul takes")).isEqualTo("0.5");
  }
}
