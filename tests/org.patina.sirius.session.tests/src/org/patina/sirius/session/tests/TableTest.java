package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The cost table. */
class TableTest {
  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("costs/AddState")
  void addsAState() {
    Sheet table = table();
    project.assertUndoable(
        table::lines,
        () -> table.choose("Add State", "New"),
        """
        =  state Poor { running cost 12 }
        +  state Worn2
        """);
    assertThat(table.lines()).contains("Worn2");
  }

  @Test
  @Applies("costs/AddFailedState")
  void addsAFailedState() {
    Sheet table = table();
    project.assertUndoable(
        table::lines,
        () -> table.choose("Add Failed State", "Good"),
        """
        =  failed state Broken
        +  failed state Failed
        """);
    assertThat(table.lines()).contains("Failed");
  }

  @Test
  @Applies("costs/Delete")
  void deletesALine() {
    Sheet table = table();
    project.assertUndoable(
        table::lines,
        () -> table.delete("Poor"),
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
    assertThat(table.lines()).noneMatch(it -> it.contains("Poor"));
  }

  @Test
  @Applies("costs/Cell")
  void aCellGivesItsStateACostOfItsOwn() {
    Sheet table = table();
    project.assertUndoable(
        () -> List.of(table.cell("Good", "Overhaul cost")),
        () -> table.type("Good", "Overhaul cost", "3050"),
        """
        -    cost by state { Worn: 3100, Poor: 3300, Broken: breakdown, else: 3000 }
        +    cost by state { Good: 3050, Worn: 3100, Poor: 3300, Broken: breakdown, else: 3000 }
        """);
    assertThat(table.cell("Good", "Overhaul cost")).isEqualTo("3050");
    assertThat(table.cell("New", "Overhaul cost")).isEqualTo("3000");
  }

  @Test
  void anEmptiedCellFallsBackAndTheDiagramFollows() {
    Drawing diagram = project.pump();
    Sheet table = project.table("Pump");
    table.type("Poor", "Overhaul takes", "");
    table.type("Poor", "Running cost", "14");
    assertThat(table.cell("Poor", "Overhaul takes")).isEqualTo("0.5");
    assertThat(diagram.labels()).contains("Poor / 14 EUR per day");
    project.assertSaves(
        """
        -  state Poor { running cost 12 }
        +  state Poor { running cost 14 }
        ...
        -    takes by state { Worn: 0.6, Poor: 0.8, Broken: 6, else: 0.5 }
        +    takes by state { Worn: 0.6, Broken: 6, else: 0.5 }
        """);
  }

  @Test
  void aBadFormulaIsRefusedAndThePolicyCannotBeTypedOver() {
    Sheet table = table();
    table.type("Poor", "Running cost", "3 +");
    assertThat(project.dialogs.take()).hasSize(1);
    assertThat(table.cell("Poor", "Running cost")).isEqualTo("12");
    assertThat(table.opensField("Poor", "Stored policy")).isFalse();
    project.assertSaves("");
  }

  private Sheet table() {
    return project.with(Models.PUMP).table("Pump");
  }
}
