package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The system diagram, and systems in the overview. */
class SystemTest {
  private static final String CONVEYOR = Models.example("conveyor");
  private static final String HUB = "Shared set-up cost";

  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("overview/AddSystem")
  void addsASystem() {
    Drawing overview = project.with(CONVEYOR).overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.create("System"),
        """
        +system System {
        +  setup cost 500
        +}
        +
        =study Together of Line {
        """);
    project.system("System").assertTidy();
  }

  @Test
  @Applies("overview/AddPart")
  void anArrowFromASystemToAComponentAddsAPart() {
    Drawing overview = project.with(CONVEYOR).overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.apply("Part", "system Line", "component Roller"),
        """
        =  part Band: Belt
        +  part Roller1: Roller
        """);
  }

  @Test
  @Applies("overview/OpenSystem")
  void aDoubleClickOpensTheSystem() {
    project.with(CONVEYOR).overview().doubleClick("system Line");
    var diagram = new Drawing(project, active());
    assertThat(diagram.labels())
        .contains("Head", "Head / 1 × / Roller", "Band / Frayed", "study Together")
        .doesNotContain("study LastTwoYears");
    diagram.assertTidy();
    project.assertSaves("");
  }

  @Test
  @Applies("system/Open")
  void aDoubleClickOnAPartOpensItsComponentIfThereIsOne() {
    Drawing diagram = project.with(CONVEYOR.replace("Tail: Roller", "Tail: Rolla")).system("Line");
    IEditorPart own = active();
    assertThat(diagram.decorations("Tail")).contains("Errors");
    diagram.doubleClick("Tail");
    assertThat(active()).isSameAs(own);
    diagram.doubleClick("Band / Frayed");
    assertThat(new Drawing(project, active()).labels()).contains("Frayed > Torn p = 0.12");
  }

  @Test
  @Applies("system/AddPart")
  void addsAPart() {
    Drawing diagram = line();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Part"),
        """
        =  part Band: Belt
        +  part Belt1: Belt
        """);
    assertThat(diagram.labels()).contains("Belt1 / Torn");
  }

  @Test
  @Applies("system/AddStudy")
  void addsAStudy() {
    Drawing diagram = line();
    diagram.create("Study");
    project.save();
    assertThat(project.text()).contains("study Plan of Line {");
    assertThat(diagram.labels()).contains("study Plan");
  }

  @Test
  @Applies("system/AddParameter")
  void addsAParameter() {
    line().create("Parameter");
    project.assertSaves("=param stopping = 400\n+param parameter = 1\n");
  }

  @Test
  @Applies("system/Type")
  void typesOverNameCountComponentAndSetUpCost() {
    Drawing diagram = line();
    assertThat(diagram.type("Tail", "Idlers")).isEqualTo("Tail");
    diagram.type("Idlers / 1 ×", "8");
    assertThat(diagram.type("Idlers / 8 × / Roller", "Belt")).isEqualTo("Roller");
    assertThat(diagram.type(HUB, "250")).isEqualTo("stopping");
    project.assertSaves(
        """
        -  part Tail: Roller
        +  part Idlers: 8 of Belt
        =  part Band: Belt
        -  setup cost stopping
        +  setup cost 250
        """);
    assertThat(diagram.labels()).contains("Idlers / Frayed").doesNotContain("Idlers / Rough");
    diagram.assertTidy();
  }

  @Test
  @Applies("system/Delete")
  void deletesAPart() {
    Drawing diagram = line();
    project.assertUndoable(diagram::labels, () -> diagram.delete("Tail"), "-  part Tail: Roller\n");
  }

  @Test
  @Applies("system/Keep")
  void neitherTheHubNorALineNorAStateCanBeDeleted() {
    Drawing diagram = line();
    assertThat(List.of(HUB, HUB + " stopping = 400 EUR per stop > Head", "Head / Worn"))
        .noneMatch(diagram::canDelete);
  }

  @Test
  @Applies("system/Arrange")
  void arrangingPutsAMovedPartBack() {
    Drawing diagram = line();
    Map<String, Point> first = diagram.places();
    diagram.move("Head", 120, -40);
    assertThat(diagram.places()).isNotEqualTo(first);
    diagram.choose("Arrange as Patina Does");
    assertThat(diagram.places()).isEqualTo(first);
  }

  @Test
  @Applies("system/Solve")
  void solvingMarksEachStateAndTheDiagramOpensAgainAsItWas() {
    Drawing diagram = line();
    diagram.apply("Solve", "Head");
    assertThat(project.dialogs.take()).singleElement().asString().contains("Grouping saves");
    List<String> labels = diagram.labels();
    assertThat(labels).anyMatch(it -> it.matches("Head / Stuck / .*must.*"));
    diagram.assertTidy();
    diagram.toggleLayer("Policy");
    assertThat(diagram.labels()).noneMatch(it -> it.matches("Head / Stuck / .*|Stored.*"));
    diagram.toggleLayer("Policy");
    diagram.assertTidy();
    Map<String, Point> places = diagram.places();
    project.save();
    project.close();
    project.open();
    Drawing again = project.system("Line");
    assertThat(again.labels()).containsExactlyInAnyOrderElementsOf(labels);
    assertThat(again.places()).isEqualTo(places);
  }

  @Test
  @Applies("system/menu/Solve")
  void solvingFromTheMenuLeavesTheComponentsStudies() {
    line().choose("Solve");
    assertThat(project.dialogs.take()).singleElement().asString().doesNotContain("LastTwoYears");
    project.save();
    assertThat(project.text()).containsOnlyOnce("@solved");
  }

  @Test
  @Applies("system/ShowPolicy")
  void aDoubleClickShowsAnotherStoredPolicy() {
    String both =
        "strategy grouped_maintenance\n}\n\nstudy Later of Line {\n"
            + "  minimize discounted cost at 5% per year\n  strategy grouped_maintenance";
    Drawing diagram =
        project.with(CONVEYOR.replace("strategy grouped_maintenance", both)).system("Line");
    diagram.choose("Solve");
    assertThat(project.dialogs.take()).hasSize(1);
    diagram.doubleClick("Stored policies / ○ Later");
    assertThat(diagram.labels()).contains("GroupedMaintenance in study Later");
  }

  private Drawing line() {
    return project.with(CONVEYOR).system("Line");
  }

  private static IEditorPart active() {
    return Ui.get(() -> Ui.page().getActiveEditor());
  }
}
