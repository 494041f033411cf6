package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The palette and the menus of the deterioration diagram. */
class DiagramToolsTest {
  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("deterioration/AddState")
  void addsAState() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("State"),
        """
        =  state Poor { running cost 12 }
        +  state Worn2
        """);
    assertThat(diagram.labels()).contains("Worn2");
  }

  @Test
  @Applies("deterioration/AddFailedState")
  void addsAFailedState() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Failed state"),
        """
        =  failed state Broken
        +  failed state Failed
        """);
    assertThat(diagram.labels()).contains("Failed / failed");
  }

  @Test
  @Applies("deterioration/AddInspection")
  void addsAnInspection() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Inspection"),
        """
        =    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        =  }
        +
        +  inspect Check2 {
        +    cost 50
        +  }
        """);
    assertThat(diagram.labels()).contains("inspect Check2");
  }

  @Test
  @Applies("deterioration/AddRepair")
  void addsARepair() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Repair"),
        """
        =    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        =  }
        +
        +  repair Mend {
        +    to New
        +    cost 300
        +  }
        """);
    assertThat(diagram.labels()).contains("repair Mend");
  }

  @Test
  @Applies("deterioration/AddReplacement")
  void addsAReplacement() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Replacement"),
        """
        =    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        =  }
        +
        +  replace Renew {
        +    cost 1000
        +  }
        """);
    assertThat(diagram.labels()).contains("replace Renew");
  }

  @Test
  @Applies("deterioration/AddStudy")
  void addsAStudy() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Study"),
        """
        =    otherwise: Overhaul
        =  }
        =}
        +
        +study Plan of Pump {
        +  minimize average cost
        +}
        """);
    assertThat(diagram.labels()).contains("study Plan");
  }

  @Test
  @Applies("deterioration/AddParameter")
  void addsAParameter() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.create("Parameter"),
        """
        =param check_cost = 60 in [20, 200]
        +param parameter = 1
        """);
    assertThat(diagram.labels()).contains("Parameters / parameter = 1");
  }

  @Test
  @Applies("deterioration/Connect")
  void connectsTwoStates() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.apply("Transition", "New", "Poor"),
        """
        =  Poor -> Broken rate 0.03
        +  New -> Poor rate 0.01
        """);
    assertThat(diagram.labels()).contains("New > Poor 0.01");
  }

  @Test
  @Applies("deterioration/Connect")
  void connectsTheInnerRegionsOfStates() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.apply("Transition", "New / 5", "Poor / 12"),
        """
        =  Poor -> Broken rate 0.03
        +  New -> Poor rate 0.01
        """);
    assertThat(diagram.labels()).contains("New > Poor 0.01");
  }

  @Test
  @Applies("deterioration/DrawRepair")
  void drawsARepair() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.apply("Repair arrow", "Poor / 12", "Good"),
        """
        =    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        =  }
        +
        +  repair Mend {
        +    from Poor
        +    to Good
        +    cost 300
        +  }
        """);
    assertThat(diagram.labels()).contains("Poor > Good Mend");
  }

  @Test
  @Applies("deterioration/MoveStart")
  void movesTheStartOfATransition() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.reconnect("Good > Worn", true, "New"),
        """
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        +  New -> Worn   rate 0.0150 // from the log book, café wing
        """);
    assertThat(diagram.labels()).contains("New > Worn 0.0150");
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Good > Worn"));
  }

  @Test
  @Applies("deterioration/MoveEnd")
  void movesTheEndOfATransition() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.reconnect("Good > Worn", false, "Poor"),
        """
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        +  Good -> Poor   rate 0.0150 // from the log book, café wing
        """);
    assertThat(diagram.labels()).contains("Good > Poor 0.0150");
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Good > Worn"));
  }

  @Test
  @Applies("deterioration/MoveEnd")
  void movesAnEndToAnInnerRegion() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.reconnect("New > Good", false, "Poor / 12"),
        """
        -  New -> Good rate 0.010
        +  New -> Poor rate 0.010
        """);
    assertThat(diagram.labels()).contains("New > Poor 0.010");
  }

  @Test
  @Applies("deterioration/Delete")
  void deletesAStateWithWhatRefersToIt() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.delete("Poor"),
        """
        -  state Poor { running cost 12 }
        ...
        -  Worn -> Poor rate 0.022
        ...
        -  Poor -> Broken rate 0.03
        ...
        -    cost by state { Worn: 3100, Poor: 3300, Broken: breakdown, else: 3000 }
        -    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        +    cost by state { Worn: 3100, Broken: breakdown, else: 3000 }
        +    takes by state { Worn: 0.6, Broken: 6, else: 0.5 }
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Poor"));
  }

  @Test
  @Applies("deterioration/Delete")
  void deletesATransitionWithItsComment() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.delete("Good > Worn"),
        """
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Good > Worn"));
  }

  @Test
  @Applies("deterioration/Delete")
  void deletesSeveralAtOnce() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.delete("Poor", "Worn > Poor", "New > Broken"),
        """
        -  state Poor { running cost 12 }
        ...
        -  Worn -> Poor rate 0.022
        ...
        -  Poor -> Broken rate 0.03
        ...
        -    cost by state { Worn: 3100, Poor: 3300, Broken: breakdown, else: 3000 }
        -    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        +    cost by state { Worn: 3100, Broken: breakdown, else: 3000 }
        +    takes by state { Worn: 0.6, Broken: 6, else: 0.5 }
        ...
        -  New -> Broken rate 0.0001
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Poor"));
  }

  @Test
  @Applies("deterioration/Delete")
  void deletesAParameterWithItsOnlyUser() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.delete("Parameters / check_cost", "inspect Check"),
        """
        -param check_cost = 60 in [20, 200]
        ...
        -  inspect Check {
        -    cost check_cost
        -    takes 1.2 hours
        -  }
        -
        ...
        -    in New, Good: Check after 90
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("check_cost"));
  }

  @Test
  @Applies("deterioration/StartHere")
  void startsInAnotherState() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.choose("Start in This State", "Good"),
        """
        -  state New { running cost 5 }
        =  state Good { running cost 6 }
        +  state New { running cost 5 }
        """);
  }

  @Test
  @Applies("deterioration/MarkFailed")
  void marksAStateAsFailed() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.choose("Mark as Failed", "Poor / 12"),
        """
        -  state Poor { running cost 12 }
        +  failed state Poor { running cost 12 }
        """);
  }

  @Test
  @Applies("deterioration/MarkWorking")
  void marksAStateAsWorking() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.choose("Mark as Working", "Broken"),
        """
        -  failed state Broken
        +  state Broken
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Broken / failed"));
  }

  @Test
  void aNewStateAppearsUnderTheMouse() {
    Drawing diagram = project.pump();
    Map<String, Point> before = diagram.places();
    Point clicked = diagram.create("State");
    assertThat(diagram.places()).containsAllEntriesOf(before);
    assertThat(diagram.places().get("Worn2").getDistance(clicked)).isLessThan(10);
  }

  @Test
  @Applies("deterioration/Arrange")
  void arrangingPutsAMovedStateBack() {
    Drawing diagram = project.pump();
    diagram.choose("Arrange as Patina Does");
    Map<String, Point> arranged = diagram.places();
    diagram.move("Worn", 60, 70);
    Map<String, Point> moved = diagram.places();
    assertThat(moved).isNotEqualTo(arranged);
    diagram.choose("Arrange as Patina Does");
    assertThat(diagram.places()).isEqualTo(arranged);
    diagram.assertTidy();
    project.undo();
    assertThat(diagram.places()).isEqualTo(moved);
    project.assertSaves("");
  }

  @Test
  void redoPutsANewFigureWhereItWas() {
    Drawing diagram = project.pump();
    diagram.apply("Repair arrow", "Poor", "Good");
    Map<String, Point> places = diagram.places();
    Map<String, String> routes = diagram.routes();
    diagram.assertTidy();
    project.undo();
    project.redo();
    assertThat(diagram.places()).isEqualTo(places);
    assertThat(diagram.routes()).isEqualTo(routes);
  }
}
