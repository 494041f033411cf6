package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Typing over labels. */
class TypingTest {
  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("deterioration/Type")
  void aStateIsRenamedEverywhere() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("Good", "Fair"),
        """
        -  state Good { running cost 6 }
        +  state Fair { running cost 6 }
        ...
        -  New -> Good rate 0.010
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        +  New -> Fair rate 0.010
        +  Fair -> Worn   rate 0.0150 // from the log book, café wing
        ...
        -  Good -> Broken rate 0.0002
        +  Fair -> Broken rate 0.0002
        ...
        -    in New, Good: Check after 90
        +    in New, Fair: Check after 90
        """);
    assertThat(diagram.labels()).contains("New > Fair 0.010");
    assertThat(diagram.labels()).noneMatch(it -> it.contains("Good"));
  }

  @Test
  @Applies("deterioration/Type")
  void aRate() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("Good > Worn", "1 / 50"),
        """
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        +  Good -> Worn   rate 1 / 50 // from the log book, café wing
        """);
    assertThat(diagram.labels()).contains("Good > Worn 1 / 50");
  }

  @Test
  @Applies("deterioration/Type")
  void theSameRateInOtherDigits() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("Good > Worn", "0.015"),
        """
        -  Good -> Worn   rate 0.0150 // from the log book, café wing
        +  Good -> Worn   rate 0.015 // from the log book, café wing
        """);
    assertThat(diagram.labels()).contains("Good > Worn 0.015");
  }

  @Test
  @Applies("deterioration/Type")
  void aRunningCost() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("Worn / 8", "9.5"),
        """
        -  state Worn { running cost 8 } // it rattles
        +  state Worn { running cost 9.5 } // it rattles
        """);
    assertThat(diagram.labels()).contains("Worn / 9.5 EUR per day");
  }

  @Test
  @Applies("deterioration/Type")
  void emptyTextTakesALineAway() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("inspect Check / takes", ""),
        """
        -    takes 1.2 hours
        """);
    assertThat(diagram.labels()).noneMatch(it -> it.contains("1.2 hours"));
  }

  @Test
  @Applies("deterioration/Type")
  void aCostWithBraces() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("inspect Check / cost", "by state { New: 1, else: 2 }"),
        """
        -    cost check_cost
        +    cost by state { New: 1, else: 2 }
        """);
    assertThat(diagram.labels()).contains("inspect Check / cost in New: 1");
  }

  @Test
  @Applies("deterioration/Type")
  void aParameterAndItsName() {
    Drawing diagram = project.pump();
    project.assertUndoable(
        diagram::labels,
        () -> diagram.type("Parameters / check_cost", "fee = 75"),
        """
        -param check_cost = 60 in [20, 200]
        +param fee = 75 in [20, 200]
        ...
        -    cost check_cost
        +    cost fee
        """);
    assertThat(diagram.labels()).contains("inspect Check / cost: fee");
  }

  @Test
  @Applies("overview/Type")
  void aTitleWithBracesAndQuotes() {
    Drawing overview = overview();
    project.assertUndoable(
        overview::labels,
        () -> overview.type("Cooling water pump", "Jo's \"{0}\" pump"),
        """
        -model "Cooling water pump"
        +model "Jo's ""{0}"" pump"
        """);
    assertThat(overview.labels()).contains("Jo's \"{0}\" pump");
  }

  @Test
  void theFieldHoldsTheValueAsItIsWritten() {
    Drawing diagram = project.pump();
    assertThat(diagram.type("Good > Worn", "0.0150")).isEqualTo("0.0150");
    assertThat(diagram.type("Worn / 8", "8")).isEqualTo("8");
    assertThat(diagram.type("inspect Check", "Check")).isEqualTo("Check");
    assertThat(diagram.type("Parameters / check", "check_cost = 60")).isEqualTo("check_cost = 60");
    assertThat(diagram.opensField("Pump / Time unit")).isFalse();
    project.assertSaves("");
  }

  @Test
  void aRenamedStateStaysInItsPlace() {
    Drawing diagram = project.pump();
    diagram.move("Good", 30, 40);
    Point place = diagram.places().get("Good");
    diagram.type("Good", "Fair");
    assertThat(diagram.places()).containsEntry("Fair", place);
    project.save();
    project.close();
    project.open();
    assertThat(project.diagram("Pump").places()).containsEntry("Fair", place);
  }

  private Drawing overview() {
    return project.with(Models.PUMP).overview();
  }
}
