package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gestures that cannot be done change nothing, and say why. */
class RefusalsTest {
  @RegisterExtension final Project project = new Project();
  private Drawing diagram;

  @BeforeEach
  void openThePump() {
    diagram = project.pump();
  }

  @Test
  void transitions() {
    assertRefused("another state", () -> diagram.apply("Transition", "Good", "Good / 6"));
    assertRefused("already", () -> diagram.apply("Transition", "Good", "Worn"));
    assertRefused("failed state", () -> diagram.apply("Repair arrow", "Poor", "Broken"));
  }

  @Test
  void movingAnEnd() {
    assertRefused("already", () -> diagram.reconnect("Good > Worn", false, "Broken"));
  }

  @Test
  void movingAStart() {
    assertRefused("already", () -> diagram.reconnect("Good > Broken", true, "New"));
    var heard = new AtomicInteger();
    Ui.run(
        () ->
            Ui.page()
                .getActiveEditor()
                .getSite()
                .getSelectionProvider()
                .addSelectionChangedListener(event -> heard.incrementAndGet()));
    diagram.select("Poor");
    assertThat(heard).as("changes of the selection that other views hear of").hasPositiveValue();
  }

  @Test
  void typing() {
    assertRefused("formula", () -> diagram.type("Good > Worn", "0.1 *"));
    assertRefused("formula", () -> diagram.type("Worn / 8", "8 } state X {"));
    assertRefused("cannot be empty", () -> diagram.type("Good > Worn", ""));
    assertRefused("empty", () -> diagram.type("Good", ""));
    assertRefused("name", () -> diagram.type("Good", "\"{0}'"));
    assertRefused("Worn", () -> diagram.type("Good", "Worn"));
    assertRefused("breakdown", () -> diagram.type("Parameters / check", "breakdown = 75"));
  }

  @Test
  void deleting() {
    assertRefused("still used", () -> diagram.delete("Parameters / check_cost"));
    assertRefused("still used", () -> diagram.delete("New > Good", "Parameters / check_cost"));
    assertThat(diagram.canDelete("Worn / 8")).isFalse();
    assertThat(diagram.canDelete("Pump")).isFalse();
  }

  @Test
  void undoAfterARefusalTakesBackTheGestureBeforeIt() {
    diagram.type("Worn / 8", "9");
    diagram.type("Worn / 9", "9 +");
    assertThat(project.dialogs.take()).hasSize(1);
    project.undo();
    project.assertSaves("");
  }

  @Test
  void aRefusedToolLeavesNoPlaceForTheNextFigure() throws CoreException {
    project.writeOutside(Models.example("bearing").replace("Bearing", "Pump"));
    diagram.create("State");
    assertThat(project.dialogs.take()).singleElement().asString().contains("in place of states");
    project.writeOutside(Models.PUMP);
    diagram.assertTidy();
  }

  private void assertRefused(String reason, Runnable gesture) {
    List<String> labels = diagram.labels();
    Map<String, Point> places = diagram.places();
    Map<String, String> routes = diagram.routes();
    gesture.run();
    assertThat(project.dialogs.take()).singleElement().asString().contains(reason);
    assertThat(diagram.labels()).containsExactlyInAnyOrderElementsOf(labels);
    assertThat(diagram.places()).isEqualTo(places);
    assertThat(diagram.routes()).isEqualTo(routes);
    assertThat(project.isDirty()).as("dirty").isFalse();
    project.assertSaves("");
  }
}
