package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The tools of the model overview. */
class OverviewTest {
  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("overview/AddStates")
  void addsAComponentWithStates() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.create("With states"),
        """
        =  }
        =}
        +
        +component Component {
        +}
        =
        =study Compare of Pump {
        """);
    assertThat(overview.labels()).contains("component Component");
  }

  @Test
  @Applies("overview/AddWear")
  void addsAComponentWithWear() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.create("With wear"),
        """
        =  }
        =}
        +
        +component Component {
        +  wear gamma(shape = 0.1 * age, scale = 1)
        +  fails at 10
        +  levels 10
        +
        +  failure {
        +    cost 4000
        +  }
        +
        +  inspect Check {
        +    cost 50
        +  }
        +
        +  replace Renew {
        +    cost 1000
        +  }
        +}
        =
        =study Compare of Pump {
        """);
    assertThat(overview.labels()).contains("component Component");
  }

  @Test
  @Applies("overview/AddLifetime")
  void addsAComponentWithALifetime() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.create("With a lifetime"),
        """
        =  }
        =}
        +
        +component Component {
        +  lifetime weibull(shape = 2.5, scale = 1000)
        +
        +  failure {
        +    cost 4000
        +  }
        +
        +  replace Renew {
        +    cost 1000
        +  }
        +}
        =
        =study Compare of Pump {
        """);
    assertThat(overview.labels()).contains("component Component");
  }

  @Test
  @Applies("overview/AddStudy")
  void addsAStudy() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.apply("Study", "component Pump"),
        """
        =    otherwise: Overhaul
        =  }
        =}
        +
        +study Plan of Pump {
        +  minimize average cost
        +}
        """);
    assertThat(overview.labels()).contains("study Plan > component Pump");
  }

  @Test
  @Applies("overview/AddParameter")
  void addsAParameter() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.create("Parameter"),
        """
        =param check_cost = 60 in [20, 200]
        +param parameter = 1
        """);
    assertThat(overview.labels()).contains("Parameters / parameter = 1");
  }

  @Test
  @Applies("overview/Delete")
  void deletesAPolicy() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.delete("study Compare / policy: Today"),
        """
        -
        -  policy Today {
        -    in New, Good: Check after 90
        -    otherwise: Overhaul
        -  }
        """);
    assertThat(overview.labels()).noneMatch(it -> it.contains("Today"));
  }

  @Test
  @Applies("overview/Keep")
  void theArrowOfAStudyCannotBeDeleted() {
    assertThat(overview().canDelete("study Compare > component Pump")).isFalse();
  }

  @Test
  @Applies("overview/Open")
  void aDoubleClickOpensTheComponentAndMakesItsDiagramOnce() {
    Drawing overview = overview();
    overview.doubleClick("component Pump");
    IEditorPart opened = Ui.get(() -> Ui.page().getActiveEditor());
    var diagram = new Drawing(project, opened);
    assertThat(diagram.labels()).contains("New > Good 0.010");
    diagram.assertTidy();
    overview.select();
    overview.doubleClick("component Pump / 5 states");
    assertThat(Ui.get(() -> Ui.page().getActiveEditor())).isSameAs(opened);
    project.assertSaves("");
  }

  @Test
  @Applies("overview/Arrange")
  void arrangingPutsAMovedCardBack() {
    Drawing overview = overview();
    Map<String, Point> first = overview.places();
    overview.move("study Compare", 80, 90);
    assertThat(overview.places()).isNotEqualTo(first);
    overview.choose("Arrange as Patina Does");
    assertThat(overview.places()).isEqualTo(first);
  }

  @Test
  void deletingAComponentWhoseDiagramIsOpenCanBeUndone() {
    Drawing diagram = project.pump();
    Map<String, Point> places = diagram.places();
    project.overview().delete("component Pump");
    assertThat(project.dialogs.take()).singleElement().asString().contains("editor will close");
    project.save();
    assertThat(project.text()).doesNotContain("Pump").contains("param breakdown");
    project.undo();
    project.assertSaves("");
    assertThat(project.diagram("Pump").places()).isEqualTo(places);
  }

  private Drawing overview() {
    return project.with(Models.PUMP).overview();
  }
}
